package io.unihash.perfect;

import static io.unihash.perfect.Variant.call;
import static io.unihash.perfect.Variant.keysOf;
import static io.unihash.perfect.Variant.statsOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.KeyHasher;
import io.unihash.core.KeySink;
import io.unihash.perfect.internal.index.IndexStats;
import io.unihash.testing.CountingKey;
import io.unihash.testing.Floods;
import io.unihash.testing.Ranked;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keys that share hash codes, content or everything. */
class SharedHashCodesTest {
  private static final String OBJECT_KEYED = "io.unihash.perfect.Variant#objectKeyed";

  private final CountingKey.Calls calls = new CountingKey.Calls();

  @Property(seed = "2", tries = 300)
  void anyKeysAreFoundExactlyWithOneEqualsCallUnlessTheyOverflow(
      @ForAll @Size(max = 80) List<@IntRange(max = 119) Integer> ids,
      @ForAll @IntRange(min = 1, max = 150) int hashCodes,
      @ForAll long seed) {
    IntFunction<CountingKey> keyOf = id -> new CountingKey(id, id % hashCodes, calls);
    List<CountingKey> keys = ids.stream().map(keyOf::apply).toList();
    List<Integer> distinct = ids.stream().distinct().toList();
    int[] sharers = new int[hashCodes];
    distinct.forEach(id -> sharers[id % hashCodes]++);
    FksSet<CountingKey> fks = FksSet.<CountingKey>builder().seed(seed).addAll(keys).build();
    assertTrue(fks.stats().slots() <= 4 * distinct.size());
    for (ObjectStaticSet<CountingKey> set :
        List.of(fks, QuadraticSet.<CountingKey>builder().seed(seed).addAll(keys).build())) {
      assertEquals(
          Arrays.stream(sharers).filter(count -> count > 1).sum(), set.stats().overflowKeys());
      for (int id = 0; id < 240; id++) {
        calls.reset();
        assertEquals(distinct.indexOf(id), set.indexOf(keyOf.apply(id)));
        assertTrue(calls.equalities <= Math.max(1, sharers[id % hashCodes]));
      }
    }
  }

  @Test
  void stringsAndListsWithOneHashCodeAreSeparatedByContent() {
    for (List<?> flood : List.of(Floods.strings(16), Floods.lists(50_000))) {
      List<?> stored = flood.subList(1, flood.size());
      FksSet<Object> set = FksSet.copyOf(stored);
      assertPositions(stored, set);
      assertFalse(set.contains(flood.get(0)));
      assertEquals(0, set.stats().overflowKeys());
      assertTrue(set.stats().slots() < 1.1 * stored.size());
    }
  }

  private record Point(int x, int y) {}

  @Test
  void plainRecordsAreSeparatedByContentWithNoOptions() {
    List<Point> grid =
        IntStream.range(0, 250_000).mapToObj(at -> new Point(at / 500, at % 500)).toList();
    FksSet<Point> set = FksSet.copyOf(grid);
    assertPositions(grid, set);
    assertEquals(0, set.stats().overflowKeys());
  }

  @Test
  void aFewKeysWithOneHashCodeAreFoundAfterTheirOrderHasChanged() {
    for (List<? extends Ranked> keys :
        List.of(
            List.of(new Ranked.Job("Aa"), new Ranked.Job("BB")),
            IntStream.range(0, 40_000)
                .mapToObj(at -> new Ranked.Cell(at / 200, at % 200))
                .toList())) {
      Ranked.shuffle(keys, 1);
      FksSet<Ranked> set = FksSet.copyOf(keys);
      Ranked.shuffle(keys, 2);
      assertPositions(keys, set);
    }
  }

  @Test
  void aDeepKeyInAFloodOverflowsNoStack() {
    List<Object> keys = new ArrayList<>(Floods.strings(6));
    keys.add(Floods.nestedSets(3_000, keys.get(0)));
    assertPositions(keys, FksSet.copyOf(keys));
  }

  @Test
  void theStatisticsCoverBothIndexes() {
    List<String> keys = List.of("a", "b", "Aa", "BB");
    DictionaryStats fks = FksSet.copyOf(keys).stats();
    assertEquals(1 + 1, fks.buckets());
    assertTrue(fks.slots() >= 3 + 2 && fks.draws() >= 2, fks::toString);
    DictionaryStats quadratic = QuadraticSet.copyOf(keys).stats();
    assertEquals(
        new DictionaryStats(4, new IndexStats(2, quadratic.slots(), quadratic.draws(), 0)),
        quadratic);
    assertTrue(quadratic.slots() >= 3 * 3 + 2 && quadratic.draws() >= 2, quadratic::toString);
  }

  @Test
  void equalListsOfDifferentClassesAreOneKey() {
    FksSet<List<Integer>> set = FksSet.copyOf(Floods.lists(10));
    assertEquals(3, set.indexOf(Arrays.asList(3, -93)));
  }

  @Test
  void keysThatInheritAnOrderCostLogarithmicallyManyComparisons() {
    int count = 50_000;
    IntFunction<CountingKey> keyOf = id -> CountingKey.ordered(id, 42, calls);
    FksSet<CountingKey> set = IntStream.range(0, count).mapToObj(keyOf).collect(FksSet.collector());
    assertPositions(IntStream.range(0, count).mapToObj(keyOf).toList(), set);
    assertEquals(count, set.stats().overflowKeys());
    // Two searches to build and one to find, in a tree of height at most 2 log n.
    assertTrue(calls.comparisons <= 3L * 32 * count, calls.comparisons + " comparisons");
    // The first 257 keys are scanned as they arrive, since their order is only inherited.
    assertTrue(calls.equalities <= 3L * count + 257 * 256 / 2, calls.equalities + " equals calls");
    assertEquals(7, set.indexOf(new CountingKey(7, 42, calls)));
  }

  @Test
  void keysThatNothingSeparatesSlowNoOthersAndTakeNoSlots() {
    IntFunction<CountingKey> keyOf = id -> new CountingKey(id, id < 2_000 ? -1 : id, calls);
    List<CountingKey> keys = IntStream.range(0, 102_000).mapToObj(keyOf).toList();
    FksSet<CountingKey> set = FksSet.copyOf(keys);
    assertPositions(keys, set);
    assertEquals(2_000, set.stats().overflowKeys());
    assertTrue(set.stats().slots() < 1.05 * keys.size());
    for (int id = 2_000; id < 400_000; id++) {
      calls.reset();
      assertEquals(id < keys.size(), set.contains(keyOf.apply(id)));
      assertTrue(calls.equalities <= 1 && calls.comparisons == 0);
    }
  }

  @Test
  void mostMissesCallNoEquals() {
    FksSet<CountingKey> set =
        IntStream.range(0, 1_000)
            .mapToObj(id -> new CountingKey(id, id, calls))
            .collect(FksSet.collector());
    Random random = new Random(1);
    for (int query = 0; query < 10_000; query++) {
      assertFalse(set.contains(new CountingKey(-1, random.nextInt(), calls)));
    }
    assertTrue(calls.equalities < 100, calls.equalities + " equals calls");
  }

  @Test
  void aRepeatIsNamedAtWhicheverTierItShows() {
    List<IntFunction<Object>> kinds =
        List.of(
            id -> Floods.string(id, 2),
            id -> CountingKey.ordered(id, 1, calls),
            id -> new CountingKey(id, 1, calls));
    for (IntFunction<Object> keyOf : kinds) {
      FksMap.Builder<Object, Integer> builder = FksMap.<Object, Integer>builder().put("other", 9);
      builder
          .put(keyOf.apply(0), 0)
          .put(keyOf.apply(1), 1)
          .put(keyOf.apply(2), 2)
          .put(keyOf.apply(1), 3);
      assertEquals(
          "The key " + keyOf.apply(1) + " is repeated, with the values 1 and 3",
          assertThrows(IllegalArgumentException.class, builder::build).getMessage());
    }
  }

  @Test
  void aPlainRepeatCostsOneEqualsCallAndNoHashingOfContent() {
    FksMap.Builder<CountingKey, Integer> builder = FksMap.builder();
    builder.put(new CountingKey(1, 1, calls), 0).put(new CountingKey(1, 1, calls), 1);
    assertThrows(IllegalArgumentException.class, builder::build);
    assertEquals(List.of(2L, 1L), List.of(calls.hashCodes, calls.equalities));
  }

  @Test
  void equalByteArraysAreARepeatUnderTheirHasher() {
    FksMap.Builder<byte[], String> builder =
        FksMap.<byte[], String>builder().put(new byte[] {1, 2}, "a").put(new byte[] {1, 2}, "b");
    assertEquals(2, builder.build().size());
    assertEquals(
        "The key [1, 2] is repeated, with the values a and b",
        assertThrows(
                IllegalArgumentException.class, builder.keyHasher(KeyHasher.byteArrays())::build)
            .getMessage());
  }

  @ParameterizedTest
  @MethodSource(OBJECT_KEYED)
  void aKeyHasherDecidesMembershipAndSeesOnlyItsOwnType(Variant variant) {
    Object builder = call(variant.builder(), "keyHasher", KeyHasher.caseInsensitive());
    Object dictionary = variant.build(builder, List.of("Cat", "Dog"));
    assertEquals(1, call(dictionary, "indexOf", "DOG"));
    assertFalse(keysOf(dictionary).contains(7));
    assertThrows(ClassCastException.class, () -> variant.build(builder, List.of(7)));
  }

  @ParameterizedTest
  @MethodSource(OBJECT_KEYED)
  void keysThatAHasherFeedsAlikeAreAllKept(Variant variant) {
    List<String> keys = List.of("a", "bb", "cc", "ddd", "ee");
    Object dictionary =
        variant.build(call(variant.builder(), "keyHasher", new FeedsLength()), keys);
    keys.forEach(key -> assertEquals(keys.indexOf(key), call(dictionary, "indexOf", key)));
    assertFalse(keysOf(dictionary).contains("ff"));
    assertFalse(keysOf(dictionary).contains("f"));
    assertEquals(3, statsOf(dictionary).overflowKeys());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 6, 4_096})
  void aQuadraticTableKeepsItsStatedSizeWhenKeysShareHashCodes(int size) {
    // A long and its complement have one hash code.
    List<Long> keys = LongStream.range(-size / 2, size / 2).boxed().toList();
    QuadraticSet<Long> set = QuadraticSet.copyOf(keys);

    assertTrue(set.stats().slots() <= size * size, set.stats().toString());
    assertTrue(set.containsAll(keys));
  }

  @Test
  void anExceptionFromAKeyReachesTheCallerAndSparesTheDictionary() {
    Object broken =
        new Object() {
          @Override
          public boolean equals(Object other) {
            return other == this;
          }

          @Override
          public int hashCode() {
            throw new ArithmeticException();
          }
        };
    assertThrows(ArithmeticException.class, () -> FksSet.of("a", broken));
    FksSet<Object> set = FksSet.of("a");
    assertThrows(ArithmeticException.class, () -> set.contains(broken));
    assertTrue(set.contains("a"));
  }

  private static void assertPositions(List<?> keys, FksSet<?> set) {
    for (int position = 0; position < keys.size(); position++) {
      assertEquals(position, set.indexOf(keys.get(position)));
    }
  }

  private static class FeedsLength implements KeyHasher<String> {
    @Override
    public Class<?> keyType() {
      return String.class;
    }

    @Override
    public boolean equal(String first, String second) {
      return first.equals(second);
    }

    @Override
    public void feed(String key, KeySink sink) {
      sink.putInt(key.length());
    }
  }
}
