package io.unihash.perfect;

import static io.unihash.perfect.Variant.call;
import static io.unihash.perfect.Variant.keysOf;
import static io.unihash.perfect.Variant.statsOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.HashFamilies;
import io.unihash.core.HashFamily;
import io.unihash.core.HashFunction;
import io.unihash.core.KeyHasher;
import io.unihash.perfect.internal.index.IndexStats;
import io.unihash.testing.CountingKey;
import io.unihash.testing.RiggedFamily;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.LongUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The textbook constructions from a user's family. */
class DictionaryFamilyTest {
  private static Stream<Variant> sets() {
    return Variant.sets().filter(variant -> !variant.isPrimitive());
  }

  private static List<Long> longs(int count) {
    return new Random(count).longs(count).boxed().toList();
  }

  private static Object build(Variant variant, HashFamily<?> family, List<?> keys) {
    return variant.build(call(call(variant.builder(), "seed", 5L), "family", family), keys);
  }

  @Test
  void carterWegmanAveragesAtMostTwoDrawsAndTwoSlotsAKey() {
    int builds = 400;
    List<Long> keys = longs(100);
    double draws = 0;
    double slots = 0;
    for (int seed = 0; seed < builds; seed++) {
      DictionaryStats quadratic =
          QuadraticSet.<Long>builder()
              .family(HashFamilies.carterWegman())
              .seed(seed)
              .addAll(keys)
              .build()
              .stats();
      DictionaryStats fks =
          FksSet.<Long>builder()
              .family(HashFamilies.carterWegman())
              .seed(seed)
              .addAll(keys)
              .build()
              .stats();
      assertEquals(
          new DictionaryStats(100, new IndexStats(1, 100 * 100, quadratic.draws(), 0)), quadratic);
      assertEquals(100, fks.buckets());
      draws += quadratic.draws();
      slots += fks.slots();
    }
    assertTrue(draws / builds > 1.2 && draws / builds <= 2, "draws: " + draws / builds);
    // The sum of squares has mean 2n - 1 and a standard deviation near 14: this is four errors.
    assertEquals(2 * 100 - 1, slots / builds, 2.8);
  }

  @ParameterizedTest
  @MethodSource("sets")
  void familiesWithEveryKindOfRangeFindExactlyTheKeys(Variant variant) {
    for (HashFamily<Long> family :
        List.of(
            HashFamilies.carterWegman(),
            HashFamilies.multiplyShift(),
            HashFamilies.dotProduct(),
            new NoSmallRanges())) {
      for (int size : new int[] {0, 1, 2, 3, 7, 300}) {
        List<Long> keys = longs(size + 50);
        Object set = build(variant, family, keys.subList(0, size));
        for (int position = 0; position < keys.size(); position++) {
          assertEquals(position < size ? position : -1, call(set, "indexOf", keys.get(position)));
        }
        assertTrue(set instanceof QuadraticSet<?> || statsOf(set).slots() <= 4 * size);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("sets")
  void aBadDrawIsReplaced(Variant variant) {
    Object set = build(variant, new RiggedFamily(3), longs(50));
    assertEquals(new HashSet<>(longs(50)), set);
    assertTrue(statsOf(set).draws() >= 4);
  }

  @ParameterizedTest
  @MethodSource("sets")
  void aHopelessFamilyEndsInAClearErrorAfter64Draws(Variant variant) {
    for (int size : new int[] {2, 200}) {
      RiggedFamily family = RiggedFamily.hopeless();
      String message =
          assertThrows(IllegalArgumentException.class, () -> build(variant, family, longs(size)))
              .getMessage();
      assertTrue(message.contains("did not separate the keys in 64 draws"), message);
      assertEquals(2, longs(size).stream().filter(key -> message.contains(key + " ")).count());
      // Two keys pass the first level of FKS, and fail the second.
      assertEquals(size == 2 && variant.structure().equals("Fks") ? 65 : 64, family.draws());
    }
  }

  @ParameterizedTest
  @MethodSource("sets")
  void aKeyOutsideTheDomainIsRefusedWhenBuildingAndAbsentAsAQuery(Variant variant) {
    HashFamily<Long> family = HashFamilies.carterWegman(101);
    Set<?> set = keysOf(build(variant, family, List.of(1L, 2L)));
    for (Object stranger : Arrays.asList(102L, "1", null)) {
      assertFalse(set.contains(stranger));
    }
    String message =
        assertThrows(
                IllegalArgumentException.class, () -> build(variant, family, List.of(1L, 102L)))
            .getMessage();
    assertTrue(message.contains("does not accept the key 102"), message);
  }

  @ParameterizedTest
  @MethodSource("sets")
  void aFamilyReplacesTheTiers(Variant variant) {
    CountingKey.Calls calls = new CountingKey.Calls();
    IntFunction<CountingKey> keyOf = id -> new CountingKey(id % 500, 0, calls);
    HashFamily<CountingKey> byId = HashFamilies.carterWegman().compose(key -> (long) key.id);
    Object set = build(variant, byId, IntStream.range(0, 700).mapToObj(keyOf).toList());
    assertEquals(500, statsOf(set).size());
    assertTrue(calls.equalities < 5_000, calls.equalities + " equals calls");
    assertEquals(0, calls.hashCodes);
    calls.reset();
    IntStream.range(0, 500).forEach(id -> assertEquals(id, call(set, "indexOf", keyOf.apply(id))));
    assertEquals(500, calls.equalities);
  }

  @ParameterizedTest
  @MethodSource("sets")
  void eachHopelessDrawCostsAtMostLinearlyManyComparisons(Variant variant) {
    CountingKey.Calls calls = new CountingKey.Calls();
    List<CountingKey> keys =
        IntStream.range(0, 500).mapToObj(id -> new CountingKey(id, id, calls)).toList();
    HashFamily<CountingKey> family = RiggedFamily.hopeless().compose(key -> (long) key.id);
    assertThrows(IllegalArgumentException.class, () -> build(variant, family, keys));
    assertTrue(calls.equalities <= 64L * 2 * keys.size(), calls.equalities + " equals calls");
  }

  @Test
  void aFamilyAndAKeyHasherWorkTogether() {
    FksMap.Builder<byte[], String> builder =
        FksMap.<byte[], String>builder()
            .family(HashFamilies.bytes())
            .keyHasher(KeyHasher.byteArrays());
    assertEquals(
        "a", builder.put(new byte[] {1}, "a").put(new byte[] {2}, "b").build().get(new byte[] {1}));
    assertEquals(
        "The key [1] is repeated, with the values a and c",
        assertThrows(IllegalArgumentException.class, builder.put(new byte[] {1}, "c")::build)
            .getMessage());
  }

  @Test
  void aBucketTakesTheOfferedRangeUpToTwiceItsSquareAndALoneKeyOneSlot() {
    assertEquals(2, slotsOfZeroAnd(4, minimum -> minimum + 1));
    assertEquals(5, slotsOfZeroAnd(3, minimum -> minimum + 1));
    assertEquals(8, slotsOfZeroAnd(4, minimum -> 2 * minimum));
    assertEquals(4, slotsOfZeroAnd(5, minimum -> 2 * minimum + 1));
  }

  private static int slotsOfZeroAnd(long key, LongUnaryOperator ranges) {
    FksSet<Long> set =
        FksSet.<Long>builder().family(new Remainders(ranges)).add(0L).add(key).build();
    assertEquals(List.of(0, 1), List.of(set.indexOf(0L), set.indexOf(key)));
    return set.stats().slots();
  }

  /** Has one function for each range, the remainder, so that a test can choose the buckets. */
  private record Remainders(LongUnaryOperator ranges) implements HashFamily<Long> {
    @Override
    public HashFunction<Long> draw(long range, RandomGenerator random) {
      return new HashFunction<>() {
        @Override
        public long hash(Long key) {
          return key % range;
        }

        @Override
        public long range() {
          return range;
        }
      };
    }

    @Override
    public long rangeAtLeast(long minimum) {
      return ranges.applyAsLong(minimum);
    }

    @Override
    public double collisionBound(Long x, Long y, long range) {
      return 1;
    }
  }

  private static final class NoSmallRanges implements HashFamily<Long> {
    @Override
    public HashFunction<Long> draw(long range, RandomGenerator random) {
      return HashFamilies.carterWegman().draw(range, random);
    }

    @Override
    public long rangeAtLeast(long minimum) {
      return Math.max(101, minimum);
    }

    @Override
    public double collisionBound(Long x, Long y, long range) {
      return 1.0 / range;
    }
  }
}
