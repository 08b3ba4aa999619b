package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.HashFamilies;
import io.unihash.core.KeyHasher;
import io.unihash.testing.CountingKey;
import io.unihash.testing.Floods;
import io.unihash.testing.Ranked;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keys with equal hash codes, keys that throw, key hashers and families. */
class EqualHashCodesTest {
  private final CountingKey.Calls calls = new CountingKey.Calls();

  private record Point(int x, int y) {}

  private record Line(Point from) {}

  private static <T extends Map<Object, Integer>> T filled(T map, int count, IntFunction<?> keys) {
    IntStream.range(0, count).forEach(number -> assertNull(map.put(keys.apply(number), number)));
    IntStream.range(0, count).forEach(number -> assertEquals(number, map.get(keys.apply(number))));
    return map;
  }

  private static UniversalHashMap<Object, Integer> filled(int count, IntFunction<?> keys) {
    return filled(Mode.HASH_CODES.<Integer>newMap(1), count, keys);
  }

  static Stream<IntFunction<Object>> separableFloods() {
    return Stream.of(
        number -> Floods.string(number, 16),
        number -> List.of(number, -31 * number),
        number -> number * 0x100000001L,
        number -> new UUID(number, number),
        number -> Set.of(number + 1, -number - 1),
        number -> Map.of(number, number),
        number -> Map.entry(number, number),
        number -> Optional.of(List.of(Set.of(Floods.string(number, 16)))),
        number -> new Line(new Point(number, -31 * number)),
        number -> List.of(new Point(number, -31 * number)),
        number ->
            List.of(Duration.ofSeconds(number), Duration.ofSeconds(2_100_000 - 31L * number)));
  }

  @ParameterizedTest
  @MethodSource("separableFloods")
  void keysWithOneHashCodeAreSeparatedByContent(IntFunction<Object> keys) {
    assertEquals(keys.apply(1).hashCode(), keys.apply(2).hashCode());
    for (ChainStats stats :
        List.of(
            filled(65_536, keys).stats(),
            filled(Mode.HASH_CODES.newIntMap(1), 65_536, keys).stats())) {
      assertEquals(0, stats.redraws());
      assertEquals(131_072, stats.buckets());
      assertEquals(16_384, (double) stats.collisionPairs(), 1_000);
      assertTrue(stats.longestChain() <= 9, stats::toString);
    }
  }

  @Test
  void manySmallGroupsOfEqualHashCodesAreSeparatedToo() {
    ChainStats stats = filled(20_000, number -> number / 5 + Floods.string(number % 5, 3)).stats();
    assertEquals(0, stats.redraws());
    assertEquals(6_100, (double) stats.collisionPairs(), 500);
  }

  @Test
  void aFloodIsSeparatedEvenIfEarlierCollisionsUsedUpTheSavings() {
    var map = filled(5_000, number -> new CountingKey(number, number / 5, calls));
    Engines.spendSavings(map);
    filled(map, 100, number -> Floods.string(number, 8));
    assertTrue(map.stats().longestChain() <= 12, map.stats()::toString);
  }

  @Test
  void aCrowdIsNoHidingPlaceForKeysThatContentSeparates() {
    // Thirteen opaque twins at a time, each batch with another string beside them.
    var map =
        filled(
            2_600,
            number -> List.of(Floods.string(number / 13, 8), new CountingKey(number, 0, calls)));
    assertTrue(map.stats().longestChain() <= 4 * 13, map.stats()::toString);
  }

  @Test
  void aStoredKeyThatLeftTheFamilysDomainStopsGrowthAndLosesNothing() {
    var set =
        UniversalHashSet.<long[]>builder()
            .family(HashFamilies.carterWegman(101).compose((long[] key) -> key[0]))
            .build();
    List<long[]> keys = IntStream.range(0, 6).mapToObj(number -> new long[] {number}).toList();
    set.addAll(keys);
    keys.get(3)[0] = 101;
    assertThrows(IllegalArgumentException.class, () -> set.add(new long[] {6}));
    keys.get(3)[0] = 3;
    assertEquals(keys, List.copyOf(set));
    assertTrue(set.containsAll(keys));
  }

  @Test
  void equalListsOfDifferentClassesFindEachOtherInAFlood() {
    var map = filled(100, number -> List.of(number, -31 * number));
    assertEquals(7, map.get(new ArrayList<>(List.of(7, -217))));
  }

  @Test
  void keysThatInheritAnOrderCostLogarithmicComparisons() {
    int count = 50_000;
    var map = filled(count, number -> CountingKey.ordered(number, 7, calls));
    long perOperation = (calls.comparisons + calls.equalities) / (2L * count);
    assertTrue(perOperation <= 48, perOperation + " calls an operation");
    assertEquals(0, map.stats().redraws());
    assertEquals(99, map.get(new CountingKey(99, 7, calls)));
  }

  @Test
  void keysThatNothingSeparatesNeitherSlowOthersNorGrowTheTable() {
    var flood = new CountingKey.Calls();
    IntFunction<Object> keys =
        number ->
            number % 51 == 0
                ? new CountingKey(number, -1, flood)
                : new CountingKey(number, number, calls);
    var map = filled(102_000, keys);
    // One call for each hit, and a few for the pairs of keys whose 30 hash bits agree.
    assertTrue(calls.equalities <= 100_030, calls.equalities + " calls");
    assertEquals(filled(102_000, number -> number).stats().buckets(), map.stats().buckets());
    assertEquals(0, map.stats().redraws());
    assertTrue(map.stats().longestChain() >= 2_000);
    assertTrue(Engines.pairs(map) < 25_000);
  }

  @Test
  void growthAndRemovalThroughAnIteratorNeverCallAKey() {
    var map = new UniversalHashMap<Object, Integer>();
    IntStream.range(0, 5_000).forEach(id -> map.put(new CountingKey(id, id, calls), id));
    assertTrue(map.values().removeIf(id -> id % 100 != 0));
    assertEquals(5_000, calls.hashCodes);
    assertEquals(0, calls.equalities);
  }

  @Test
  void theComputeFamilyLooksUpOnce() {
    for (Map<Object, Integer> map :
        List.<Map<Object, Integer>>of(
            new UniversalHashMap<>(), new Object2IntUniversalHashMap<>())) {
      calls.reset();
      for (int id = 0; id < 100; id++) {
        map.computeIfAbsent(new CountingKey(id, id, calls), key -> 1);
        map.computeIfPresent(new CountingKey(id, id, calls), (key, old) -> 2);
        map.compute(new CountingKey(id, id, calls), (key, old) -> null);
        map.merge(new CountingKey(id, id, calls), 3, Integer::sum);
      }
      assertEquals(400, calls.hashCodes);
      assertEquals(200, calls.equalities);
    }
  }

  /** Throws from hashCode and equals once it is armed. */
  private static final class Bomb {
    boolean hashCodeThrows;
    boolean equalsThrows;

    @Override
    public int hashCode() {
      if (hashCodeThrows) {
        throw new ArithmeticException();
      }
      return 0;
    }

    @Override
    public boolean equals(Object other) {
      if (equalsThrows) {
        throw new ArithmeticException();
      }
      return this == other;
    }
  }

  @Test
  void aKeyThatThrowsLeavesTheMapAsItWasAtEverySize() {
    var map = new UniversalHashMap<Object, Integer>();
    for (int size = 1; size < 100; size++) {
      map.put(size - 1, size);
      var before = List.copyOf(map.keySet());
      Bomb bomb = new Bomb();
      bomb.equalsThrows = true;
      assertThrows(ArithmeticException.class, () -> map.put(bomb, 0));
      bomb.hashCodeThrows = true;
      assertThrows(ArithmeticException.class, () -> map.put(bomb, 0));
      assertEquals(before, List.copyOf(map.keySet()));
    }
  }

  @Test
  void aStoredKeyThatThrowsWhenItsContentIsReadLeavesTheMapAsItWas() {
    Bomb bomb = new Bomb();
    var map = filled(20, Mode.HASH_CODES::key);
    map.put(List.of(0, bomb), 0);
    map.put(List.of(1, -31), 1);
    map.put(List.of(2, -62), 2);
    var before = new ArrayList<>(map.keySet());
    bomb.hashCodeThrows = true;
    assertThrows(ArithmeticException.class, () -> map.put(List.of(3, -93), 3));
    bomb.hashCodeThrows = false;
    assertEquals(before, new ArrayList<>(map.keySet()));
    assertTrue(map.keySet().containsAll(before));
    Engines.assertSound(map);
  }

  /** Its first part counts the calls of the record's equals. */
  private record CountedPoint(CountingKey counter, int x, int y) {}

  @Test
  void aGridOfPlainRecordsCostsAboutOneComparisonAHit() {
    filled(250_000, at -> new CountedPoint(new CountingKey(0, 0, calls), at / 500, at % 500));
    assertTrue(calls.equalities < 1.5 * 250_000, calls.equalities + " calls to fill and read");
  }

  private record IgnoresCase(String name) {
    @Override
    public final boolean equals(Object other) {
      return other instanceof IgnoresCase that && name.equalsIgnoreCase(that.name);
    }

    @Override
    public final int hashCode() {
      return 0;
    }
  }

  @Test
  void aRecordWithItsOwnEqualsIsNeverHashedByItsComponents() {
    var map = filled(100, number -> new IgnoresCase("key" + number));
    IntStream.range(0, 100)
        .forEach(number -> assertEquals(number, map.get(new IgnoresCase("KEY" + number))));
  }

  @Test
  void onlyTheKeysOfAFloodHaveTheirContentRead() {
    Object watched = List.of(new CountingKey(1, 1, calls));
    Object deep = Floods.nestedSets(3_000, "core");
    var map =
        filled(
            66,
            number -> number == 0 ? deep : number == 1 ? watched : Floods.string(number - 2, 6));
    // One call to put the list and one to find it, each from its own hashCode.
    assertEquals(2, calls.hashCodes);
    assertEquals("SPECIAL", Engines.mode(map));
  }

  @Test
  void aDeepKeyInsideAFloodOverflowsNoStack() {
    Object deep = Floods.nestedSets(3_000, Floods.string(0, 6));
    assertTrue(
        filled(65, number -> number == 64 ? deep : Floods.string(number, 6)).stats().longestChain()
            <= 6);
  }

  @Test
  void keysAreFoundAfterTheirOrderHasChangedWhereHashMapWouldNotUseIt() {
    for (List<? extends Ranked> keys :
        List.of(
            IntStream.range(0, 1_000)
                .mapToObj(at -> new Ranked.Job(at / 10 + Floods.string(at % 10, 4)))
                .toList(),
            IntStream.range(0, 250_000)
                .mapToObj(at -> new Ranked.Cell(at / 500, at % 500))
                .toList())) {
      Ranked.shuffle(keys, 1);
      Set<Ranked> set = new UniversalHashSet<>(keys);
      Ranked.shuffle(keys, 2);
      assertTrue(set.containsAll(keys));
    }
  }

  @Test
  void aHasherDecidesMembershipAndKeepsTheFirstSpelling() {
    var map =
        UniversalHashMap.<String, Integer>builder().keyHasher(KeyHasher.caseInsensitive()).build();
    map.put("Title", 1);
    assertEquals(1, map.put("TITLE", 2));
    map.put(null, 3);
    assertEquals("{Title=2, null=3}", map.toString());
    assertEquals(("Title".hashCode() ^ 2) + 3, map.hashCode());
  }

  @Test
  void aKeyOfAnotherTypeIsAbsentAndRefusedUnderAHasherOrFamily() {
    for (Mode mode : List.of(Mode.HASHER, Mode.BLIND_HASHER, Mode.FAMILY, Mode.PRIME_FAMILY)) {
      var map = filled(mode.<Integer>newMap(1), 48, mode::key);
      ChainStats before = map.stats();
      assertNull(map.get(1.5));
      assertNull(map.remove(1.5));
      var error = assertThrows(RuntimeException.class, () -> map.put(1.5, 0));
      assertTrue(error.getMessage().matches(".*(java.lang.Double|key 1.5)"), error::getMessage);
      assertEquals(before, map.stats());
    }
  }

  @Test
  void aKeyOutsideTheFamilysDomainIsAbsentAndRefused() {
    var set = UniversalHashSet.<Long>builder().family(HashFamilies.carterWegman(101)).build();
    set.add(0L);
    assertFalse(set.contains(101L));
    assertThrows(IllegalArgumentException.class, () -> set.add(101L));
    assertEquals(Set.of(0L), set);
  }

  @Test
  void aBulkCallWithOneRefusedKeyAddsNothing() {
    Mode mode = Mode.PRIME_FAMILY;
    Map<Object, Integer> source = filled(3, number -> number < 2 ? mode.key(number) : "refused");
    for (Map<Object, Integer> map : List.of(mode.<Integer>newMap(1), mode.newIntMap(1))) {
      assertThrows(IllegalArgumentException.class, () -> map.putAll(source));
      assertEquals(0, map.size());
    }
    Set<Object> set = mode.newSet(1);
    assertThrows(IllegalArgumentException.class, () -> set.addAll(source.keySet()));
    assertEquals(0, set.size());
  }

  @Test
  void aHasherAndAFamilyWorkTogether() {
    var set =
        UniversalHashSet.<byte[]>builder()
            .keyHasher(KeyHasher.byteArrays())
            .family(HashFamilies.bytes())
            .build();
    IntStream.range(0, 1_000).forEach(number -> set.add(new byte[] {(byte) number}));
    assertEquals(256, set.size());
  }

  @Test
  void underAHasherNotEvenTheFirstKeyIsAskedForItsHashCode() {
    var hasher = KeyHasher.ofRecord(Unhashable.class);
    var map = UniversalHashMap.<Unhashable, Integer>builder().keyHasher(hasher).build();
    var set = UniversalHashSet.<Unhashable>builder().keyHasher(hasher).build();
    map.merge(new Unhashable(1), 1, Integer::sum);
    set.add(new Unhashable(1));
    assertEquals(1, ((Map<?, ?>) map.clone()).get(new Unhashable(1)));
    assertTrue(set.contains(new Unhashable(1)));
  }

  private record Unhashable(int id) {
    @Override
    public int hashCode() {
      throw new AssertionError("The hasher takes the place of this method");
    }
  }
}
