package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.HashFamily;
import io.unihash.core.HashFunction;
import io.unihash.testing.CountingKey;
import io.unihash.testing.RiggedFamily;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RedrawTest {
  private static UniversalHashSet<Long> filled(HashFamily<Long> family, int expected, int count) {
    var set =
        UniversalHashSet.<Long>builder().seed(1).family(family).expectedSize(expected).build();
    LongStream.range(0, count).forEach(set::add);
    assertTrue(LongStream.range(0, count).allMatch(set::contains));
    return set;
  }

  /** A family that claims a bound, and whose functions all map a key and a range in one way. */
  private record FixedFamily(double bound, LongBinaryOperator hash) implements HashFamily<Long> {
    @Override
    public HashFunction<Long> draw(long range, RandomGenerator random) {
      return new HashFunction<>() {
        @Override
        public long hash(Long key) {
          return hash.applyAsLong(key, range);
        }

        @Override
        public long range() {
          return range;
        }
      };
    }

    @Override
    public long rangeAtLeast(long minimum) {
      return minimum;
    }

    @Override
    public double collisionBound(Long x, Long y, long range) {
      return bound / range;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 5})
  void eachBadDrawIsReplacedOnce(int badDraws) {
    RiggedFamily family = new RiggedFamily(badDraws);
    ChainStats stats = filled(family, 2_000, 2_000).stats();
    assertEquals(badDraws, stats.redraws());
    assertEquals(badDraws + 1, family.draws());
    assertTrue(stats.longestChain() <= 8, stats::toString);
  }

  @Test
  void drawsForGrowthAreNotRedraws() {
    RiggedFamily family = new RiggedFamily(0);
    assertEquals(0, filled(family, 0, 5_000).stats().redraws());
    assertEquals(11, family.draws());
  }

  @Test
  void aHopelessFamilyCostsFewDrawsAndNoGrowth() {
    RiggedFamily family = RiggedFamily.hopeless();
    var set = filled(family, 0, 3_000);
    assertEquals(filled(new RiggedFamily(0), 0, 3_000).stats().buckets(), set.stats().buckets());
    assertEquals(3_000, set.stats().longestChain());
    assertEquals(set.stats().collisionPairs(), Engines.pairs(set));
    assertTrue(family.draws() <= 25, family.draws() + " draws");
  }

  @Test
  void underChurnEachRedrawWaitsForHalfAsManyChangesAsThereAreKeys() {
    var set = filled(RiggedFamily.hopeless(), 2_000, 500);
    int before = set.stats().redraws();
    for (long key = 0; key < 1_250; key++) {
      set.remove(key);
      set.add(key + 500);
    }
    assertEquals(10, set.stats().redraws() - before, 1);
  }

  @Test
  void shortChainsAreTooManyOnlyForAFamilyThatPromisesBetter() {
    LongBinaryOperator fiveToABucket = (key, range) -> key / 5;
    assertTrue(filled(new FixedFamily(1, fiveToABucket), 1_000, 1_000).stats().redraws() > 0);
    assertEquals(0, filled(new FixedFamily(300, fiveToABucket), 1_000, 1_000).stats().redraws());
  }

  @Test
  void oneOverlongChainAmongManyKeysCausesARedraw() {
    var family = new FixedFamily(1, (key, range) -> Math.min(key, 5_000));
    assertEquals(0, filled(family, 6_000, 5_012).stats().redraws());
    assertEquals(1, filled(family, 6_000, 5_013).stats().redraws());
  }

  @Test
  void aFunctionThatLeavesItsRangeIsNamed() {
    var error =
        assertThrows(
            IllegalStateException.class,
            () -> filled(new FixedFamily(1, (key, range) -> range), 0, 1));
    assertTrue(error.getMessage().contains("outside its range"), error::getMessage);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 1_000})
  void keysAimedAtALeakedFunctionCauseOneRedrawAndKeepTheirHashCodes(int keysPerBucket) {
    var set = UniversalHashSet.<Integer>builder().seed(3).expectedSize(1_500).build();
    set.add(-1);
    var table = Engines.keyed(set);
    int buckets = set.stats().buckets();
    int[] taken = new int[buckets];
    List<Integer> aimed = new ArrayList<>();
    for (int key = 0; aimed.size() < 400; key++) {
      int bucket = KeyTables.bucketOf(table, key);
      if (bucket < Math.max(1, 400 / keysPerBucket) && taken[bucket]++ < keysPerBucket) {
        aimed.add(key);
      }
    }
    aimed.sort(Comparator.comparing(key -> KeyTables.bucketOf(table, key)));
    set.addAll(aimed);
    assertEquals(1, set.stats().redraws());
    assertEquals(buckets, set.stats().buckets());
    assertTrue(set.stats().collisionPairs() < 100, set.stats()::toString);
    assertEquals("INTEGERS", Engines.mode(set));
  }

  @Test
  void primitiveKeysAimedAtALeakedFunctionCauseOneRedraw() {
    var set = LongUniversalHashSet.builder().seed(3).expectedSize(1_000).build();
    set.add(-1);
    int buckets = set.stats().buckets();
    var table = Engines.slotted(set);
    long[] aimed =
        LongStream.iterate(0, key -> key + 1)
            .filter(key -> table.hash(key) == 5)
            .limit(500)
            .toArray();
    LongStream.of(aimed).forEach(set::add);
    assertEquals(1, set.stats().redraws());
    assertEquals(buckets, set.stats().buckets());
    assertTrue(set.stats().longestChain() <= 6 && LongStream.of(aimed).allMatch(set::contains));
  }

  @Test
  void aPrimitiveTableRedrawsAtTheFirstInsertionPastItsThreshold() {
    var set = LongUniversalHashSet.builder().seed(3).expectedSize(700).build();
    set.ensureCapacity(1);
    var table = Engines.slotted(set);
    long key = 0;
    boolean overloaded = false;
    while (!overloaded) {
      assertEquals(0, table.redraws());
      int size = set.size();
      while (table.hash(key) != size / 4) {
        key++;
      }
      overloaded = isPastThreshold(set, size, size % 4, 1);
      set.add(key++);
    }
    assertEquals(1, table.redraws());
  }

  @ParameterizedTest
  @CsvSource({"0, 4", "0, 12", "100, 12", "200, 12", "300, 12"})
  void aTableWithObjectKeysRedrawsAtTheFirstInsertionPastItsThreshold(int singles, int group) {
    var set = UniversalHashSet.<Integer>builder().seed(3).expectedSize(700).build();
    var table = Engines.keyed(set);
    table.ensureCapacity(1);
    int key = 0;
    boolean overloaded = false;
    while (!overloaded) {
      assertEquals(0, table.redraws());
      int size = set.size();
      int length = chainBefore(size, singles, group);
      while (KeyTables.bucketOf(table, key) != size - length) {
        key++;
      }
      overloaded = isPastThreshold(set, size, length, 1);
      set.add(key++);
    }
    assertEquals(1, table.redraws());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100, 200, 300, 350, 400, 450})
  void soDoesOneWithAFamilyUnderThatFamilysBound(int singles) {
    var family = new FixedFamily(1.25, (key, range) -> key - chainBefore(key, singles, 12));
    var set = filled(family, 700, 1);
    boolean overloaded = false;
    while (!overloaded) {
      assertEquals(0, set.stats().redraws());
      overloaded =
          isPastThreshold(set, set.size(), chainBefore(set.size(), singles, 12), family.bound());
      set.add((long) set.size());
    }
    assertEquals(1, set.stats().redraws());
  }

  /** Returns the chain that a key meets if some keys come singly, and the later ones in groups. */
  private static int chainBefore(long rank, int singles, int group) {
    return (int) Math.max(0, rank - singles) % group;
  }

  /** Returns whether a key that joins a chain makes too many pairs for the bound factor/1,024. */
  private static boolean isPastThreshold(Object set, int size, int length, double factor) {
    double threshold = 4 * (factor / 1_024) * size * (size + 1) / 2 + 32;
    return length >= 2 && (double) Engines.pairs(set) + length > threshold;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theThirteenthKeyOfAChainCausesARedrawUnlessThereAreNoSavings(boolean primitive) {
    for (boolean savings : new boolean[] {true, false}) {
      Variant variant = new Variant(primitive ? "Int" : "Object", null);
      Object set = variant.seeded(1);
      Engines.ensureCapacity(set, 3_000);
      IntUnaryOperator bucket =
          key ->
              primitive
                  ? Engines.slotted(set).hash(key)
                  : KeyTables.bucketOf(Engines.keyed(set), key);
      IntStream.range(0, 2_000)
          .filter(key -> bucket.applyAsInt(key) != 5)
          .forEach(key -> variant.addKey(set, key, 0));
      int[] aimed =
          IntStream.iterate(0, key -> key + 1)
              .filter(key -> bucket.applyAsInt(key) == 5)
              .limit(13)
              .toArray();
      if (!savings) {
        Engines.spendSavings(set);
      }
      for (int key : aimed) {
        assertEquals(0, Variant.stats(set).redraws());
        variant.addKey(set, key, 0);
      }
      assertEquals(savings ? 1 : 0, Variant.stats(set).redraws());
      Engines.assertSound(set);
    }
  }

  @Test
  void theFirstKeysOfALargeSetsOrderChainAsAnyOthersOnceItIsTrimmed() {
    var set = LongUniversalHashSet.builder().seed(1).build();
    new SplittableRandom(1).longs(1_000_000).forEach(set::add);
    var keys = set.iterator();
    keys.skip(2_000);
    while (keys.hasNext()) {
      keys.nextLong();
      keys.remove();
    }
    set.trim();
    assertEquals(4_096, set.stats().buckets());
    assertEquals(2_000 * 1_999 / 2.0 / 4_096, (double) set.stats().collisionPairs(), 100);
  }

  @Test
  void aRunOfIdsMakesNoChainLongerThanTwo() {
    for (int seed = 0; seed < 20; seed++) {
      int first = -3_000 + 777 * seed;
      var boxed = UniversalHashSet.<Integer>builder().seed(seed).build();
      var ints = IntUniversalHashSet.builder().seed(seed).build();
      var longs = LongUniversalHashSet.builder().seed(seed).build();
      IntStream.range(first, first + 6_000)
          .forEach(id -> assertTrue(boxed.add(id) && ints.add(id) && longs.add((1L << 40) + id)));
      for (ChainStats stats : List.of(boxed.stats(), ints.stats(), longs.stats())) {
        assertTrue(stats.longestChain() <= 2 && stats.redraws() == 0, stats::toString);
      }
    }
  }

  @Test
  void twoKeysShareOneOfATables32BucketsInOneDrawOf32() {
    long[][] pairs = {{0, 32}, {0, Integer.MIN_VALUE}, {-1, 31}, {1 << 20, 3 << 20}, {7, 1L << 63}};
    for (long[] pair : pairs) {
      int[] collisions = new int[2];
      for (int seed = 0; seed < 16_000; seed++) {
        var boxed = UniversalHashSet.<Long>builder().seed(seed).expectedSize(17).build();
        var primitive = LongUniversalHashSet.builder().seed(seed).expectedSize(17).build();
        // Each key's hash code is then its low half, but for the last.
        boxed.addAll(
            List.of(pair[0] << 32 >>> 32, pair[1] == 1L << 63 ? pair[1] : pair[1] << 32 >>> 32));
        primitive.addAll(List.of(pair[0], pair[1]));
        collisions[0] += boxed.stats().longestChain() - 1;
        collisions[1] += primitive.stats().longestChain() - 1;
      }
      // Four standard deviations.
      assertEquals(500, collisions[0], 88);
      assertEquals(500, collisions[1], 88);
    }
  }

  @Test
  void smallGroupsThatNoFunctionSeparatesCauseNoRedraw() {
    var set = UniversalHashSet.builder().seed(1).build();
    var calls = new CountingKey.Calls();
    IntStream.range(0, 5_000).forEach(id -> set.add(new CountingKey(id, id / 5, calls)));
    assertEquals(0, set.stats().redraws());
  }

  static Stream<LongUnaryOperator> regularKeys() {
    return Stream.of(
        index -> index,
        index -> 4_096 * index,
        index -> 65_536 * index,
        index -> index << 32,
        index -> Double.doubleToLongBits((double) index),
        index -> HashCommon.invMix(index << 32));
  }

  /** The last keys all fall into one slot of fastutil's table. */
  @ParameterizedTest
  @MethodSource("regularKeys")
  void regularKeysChainAsRandomOnesDo(LongUnaryOperator keys) {
    for (int seed = 0; seed < 12; seed++) {
      var boxed = UniversalHashSet.<Long>builder().seed(seed).build();
      var primitive = LongUniversalHashSet.builder().seed(seed).build();
      LongStream.range(0, 20_000)
          .map(keys)
          .forEach(key -> assertTrue(boxed.add(key) && primitive.add(key)));
      assertEquals(0, primitive.stats().redraws());
      assertTrue(boxed.stats().redraws() <= 1);
      for (ChainStats stats : List.of(boxed.stats(), primitive.stats())) {
        double expected = 20_000 * 19_999 / 2.0 / stats.buckets();
        assertTrue(stats.collisionPairs() < 1.25 * expected, stats::toString);
        assertTrue(stats.longestChain() <= 9, stats::toString);
      }
    }
  }

  static Stream<LongUnaryOperator> keysInFewBlocks() {
    return Stream.of(
        index -> 100 * index,
        index -> ((index / 401 - 200) << 32) | ((index % 401 - 200) & 0xffffffffL));
  }

  /** Keys with one high part move together, so the count of pairs varies more between draws. */
  @ParameterizedTest
  @MethodSource("keysInFewBlocks")
  void keysThatShareHighPartsKeepTheBoundOnAverage(LongUnaryOperator keys) {
    List<ChainStats> draws = new ArrayList<>();
    for (int seed = 0; seed < 40; seed++) {
      var boxed = UniversalHashSet.<Long>builder().seed(seed).build();
      var primitive = LongUniversalHashSet.builder().seed(seed).build();
      LongStream.range(0, 20_000)
          .map(keys)
          .forEach(key -> assertTrue(boxed.add(key) && primitive.add(key)));
      draws.addAll(List.of(boxed.stats(), primitive.stats()));
    }
    double pairs = draws.stream().mapToLong(ChainStats::collisionPairs).average().orElseThrow();
    assertTrue(pairs < 1.05 * 20_000 * 19_999 / 2 / 32_768, pairs + " pairs");
    assertTrue(draws.stream().mapToInt(ChainStats::redraws).sum() <= 4);
    draws.forEach(stats -> assertTrue(stats.longestChain() <= 9, stats::toString));
  }

  @Test
  void intsBuiltToCollideInFastutilChainAsRandomOnesDo() {
    var map = Int2IntUniversalHashMap.builder().seed(1).build();
    IntStream.range(0, 30_000).forEach(index -> map.put(HashCommon.invMix(index << 16), index));
    assertEquals(30_000 * 29_999 / 2.0 / 65_536, (double) map.stats().collisionPairs(), 500);
  }

  @Test
  void eachTableAndEachCloneDrawsItsOwnFunction() {
    for (Variant variant : Variant.all()) {
      Object table = scattered(variant);
      for (Stream<Object> others :
          List.of(
              Stream.generate(() -> scattered(variant)),
              Stream.generate(() -> Variant.call(table, "clone")))) {
        assertNotEquals(
            1, others.limit(8).map(Variant::stats).distinct().count(), variant::toString);
      }
    }
  }

  /** Not a run of keys, which most draws spread alike. */
  private static Object scattered(Variant variant) {
    Object table = variant.create();
    IntStream.range(0, 3_000).forEach(number -> variant.add(table, number * 100_003));
    return table;
  }
}
