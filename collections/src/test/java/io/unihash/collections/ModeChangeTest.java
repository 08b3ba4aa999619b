package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.collections.internal.objects.KeyTables;
import io.unihash.testing.CountingKey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A table keeps its entries across each change in how it finds them, there and back. */
class ModeChangeTest {
  private static final int LARGE = 20_000;

  private final Object2IntUniversalHashMap<Object> map =
      Object2IntUniversalHashMap.builder().seed(1).build();
  private final Map<Object, Integer> model = new LinkedHashMap<>();

  private void put(IntFunction<Object> keys, int from, int to) {
    for (int number = from; number < to; number++) {
      map.put(keys.apply(number), number);
      model.put(keys.apply(number), number);
    }
  }

  private void remove(IntFunction<Object> keys, int from, int to) {
    for (int number = from; number < to; number++) {
      assertEquals(model.remove(keys.apply(number)), map.removeInt(keys.apply(number)));
    }
  }

  private void assertMode(String mode) {
    assertEquals(mode, Engines.mode(map));
    assertEquals(new ArrayList<>(model.keySet()), new ArrayList<>(map.keySet()));
    model.forEach((key, value) -> assertEquals(value, map.getOrDefault(key, -1)));
    Engines.assertSound(map);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = ".*(HASHER|FAMILY)")
  void aTableLeavesItsSmallFormAtSeventeenEntriesAndReturnsWhenTrimmed(Mode mode) {
    put(mode::key, 0, 16);
    assertMode("SMALL");
    put(mode::key, 16, 17);
    assertEquals(32, map.stats().buckets());
    put(mode::key, 17, 60);
    remove(mode::key, 3, 47);
    map.trim();
    assertMode("SMALL");
    put(mode::key, 3, 47);
    assertMode(Engines.mode(map));
    assertEquals(128, map.stats().buckets());
  }

  @Test
  void idsGiveWayToOtherKeysAndReturnWhenTheTableHasBeenEmpty() {
    for (Mode ids : List.of(Mode.INTEGER_IDS, Mode.LONG_IDS)) {
      for (Object other :
          new Object[] {"text", null, -1, 1.5, ids == Mode.LONG_IDS ? (Object) 7 : (Object) 7L}) {
        put(ids::key, 0, 50);
        assertMode("NARROW");
        assertFalse(map.containsKey(other));
        put(number -> other, 0, 1);
        assertMode("MIXED");
        remove(ids::key, 0, 50);
        remove(number -> other, 0, 1);
        assertMode("EMPTY");
      }
    }
  }

  @Test
  void longsAreHalvedInALargeTableAndWholeAgainBesideOtherKeys() {
    put(Mode.LONG_IDS::key, 0, 50);
    put(Mode.RANDOM_LONGS::key, 0, 50);
    assertMode("LONGS");
    put(Mode.RANDOM_LONGS::key, 50, LARGE);
    assertMode("HALVED_LONGS");
    remove(Mode.RANDOM_LONGS::key, 100, LARGE - 100);
    assertMode("HALVED_LONGS");
    put(number -> "text", 0, 1);
    assertMode("MIXED");
    map.clear();
    model.clear();
    put(Mode.LONG_IDS::key, 0, 50);
    assertMode("NARROW");
    put(Mode.RANDOM_LONGS::key, 0, 5);
    assertMode("HALVED_LONGS");
    remove(Mode.LONG_IDS::key, 0, 45);
    map.trim();
    assertMode("SMALL");
  }

  @Test
  void halvedLongsMayShareHashCodes() {
    put(Mode.RANDOM_LONGS::key, 0, LARGE);
    put(number -> number * 0x100000001L, 1, 4);
    assertMode("HALVED_LONGS");
    assertFalse(map.containsKey(4 * 0x100000001L));
    put(number -> number * 0x100000001L, 4, 40);
    assertMode("SPECIAL");
  }

  @Test
  void aSmallTableOfLongsIsHalvedWhenItIsGivenMuchRoom() {
    put(Mode.RANDOM_LONGS::key, 0, 10);
    map.ensureCapacity(LARGE);
    assertMode("HALVED_LONGS");
  }

  @ParameterizedTest
  @EnumSource(names = {"CONTENT", "RECORDS", "ORDER", "SCAN", "ORDER_AND_SCAN", "CONTENT_AND_SCAN"})
  void aFloodLeavesNoTraceOnceOneOfItsKeysIsLeft(Mode flood) {
    put(Mode.HASH_CODES::key, 0, 100);
    for (int survivor : new int[] {0, 150, 299}) {
      put(flood::key, 0, 300);
      assertMode("SPECIAL");
      remove(flood::key, 0, survivor);
      remove(flood::key, survivor + 1, 300);
      assertMode("MIXED");
      remove(flood::key, survivor, survivor + 1);
    }
    put(flood::key, 0, 300);
    map.clear();
    model.clear();
    put(flood::key, 0, 2);
    assertMode("MIXED");
  }

  @Test
  void theFourthTwinSplitsAHashCodeAndTheEighthOpaqueOneMakesACrowd() {
    put(Mode.HASH_CODES::key, 0, 20);
    put(Mode.CONTENT::key, 0, 3);
    put(Mode.SCAN::key, 0, 7);
    assertMode("MIXED");
    put(Mode.CONTENT::key, 3, 4);
    assertMode("SPECIAL");
    remove(Mode.CONTENT::key, 0, 3);
    assertMode("MIXED");
    put(Mode.SCAN::key, 7, 8);
    assertMode("SPECIAL");
  }

  @Test
  void keysWithContentAndOpaqueOnesMayShareAHashCodeInEitherOrder() {
    int shared = Mode.CONTENT.key(0).hashCode();
    IntFunction<Object> opaque = id -> new CountingKey(id, shared, new CountingKey.Calls());
    for (int early = 0; early <= 5; early++) {
      put(Mode.HASH_CODES::key, 0, 20);
      put(Mode.CONTENT::key, 0, early);
      put(opaque, 0, 30);
      put(Mode.CONTENT::key, early, 400);
      assertMode("SPECIAL");
      assertTrue(map.stats().longestChain() <= 35, map.stats()::toString);
      map.clear();
      model.clear();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HASH_CODES", "INTEGER_IDS", "RANDOM_LONGS", "CONTENT", "SCAN"})
  void aQueueGoesRoundWithoutMovingAnEntryAndThenGrowsInOrder(Mode mode) {
    for (int width : new int[] {7, 15, 47}) {
      put(mode::key, 0, width + 1);
      remove(mode::key, 0, 1);
      Object storage = Engines.storage(map);
      for (int oldest = 1; oldest < 190; oldest++) {
        int changes = Engines.of(map).modCount();
        put(mode::key, oldest + width, oldest + width + 1);
        remove(mode::key, oldest, oldest + 1);
        assertEquals(changes + 2, Engines.of(map).modCount());
      }
      assertSame(storage, Engines.storage(map));
      assertTrue(KeyTables.first(Engines.keyed(map)) + width > Engines.capacity(map));
      assertMode(Engines.mode(map));
      put(mode::key, 190 + width, 190 + 2 * width);
      assertMode(Engines.mode(map));
      remove(mode::key, 190, 190 + 2 * width);
      map.trim();
    }
  }

  @Test
  void aStackLeavesNoGaps() {
    put(Mode.HASH_CODES::key, 0, 40);
    remove(Mode.HASH_CODES::key, 30, 40);
    assertEquals(30, KeyTables.span(Engines.keyed(map)));
  }

  @Test
  void noNumberIsMistakenForOneThatDiffersInOneBitOrInItsClass() {
    SplittableRandom random = new SplittableRandom(1);
    for (int seed = 0; seed < 3_000; seed++) {
      var integers = UniversalHashMap.<Object, Object>builder().seed(seed).expectedSize(17).build();
      var longs = UniversalHashMap.<Object, Object>builder().seed(seed).expectedSize(17).build();
      var halved =
          UniversalHashMap.<Object, Object>builder().seed(seed).expectedSize(LARGE).build();
      int integer = random.nextInt() >>> 1;
      long number = random.nextLong();
      integers.put(integer, "found");
      longs.put(number, "found");
      halved.put(number, "found");
      halved.put(~number, "other");
      assertEquals(
          List.of("NARROW", "NARROW", "HALVED_LONGS"),
          List.of(Engines.mode(integers), Engines.mode(longs), Engines.mode(halved)));
      assertNull(integers.get((long) integer));
      assertNull(longs.get(Long.hashCode(number)));
      IntStream.range(0, 32).forEach(bit -> assertNull(integers.get(integer ^ (1 << bit))));
      assertNull(integers.get(withOtherSignInSameBucket(integers, integer)));
      for (var table : List.of(longs, halved)) {
        assertEquals("found", table.get(number));
        IntStream.range(0, 64).forEach(bit -> assertNull(table.get(number ^ (1L << bit))));
        IntStream.range(0, 32)
            .forEach(bit -> assertNull(table.get(number ^ (0x100000001L << bit))));
        int hashCode = Long.hashCode(number);
        int flipped = hashCode ^ withOtherSignInSameBucket(table, hashCode);
        assertNull(table.get(number ^ Integer.toUnsignedLong(flipped)));
      }
    }
  }

  /** Returns the one hash code that a link cannot tell from the given one. */
  private static int withOtherSignInSameBucket(UniversalHashMap<?, ?> map, int hashCode) {
    var table = Engines.keyed(map);
    int mask = KeyTables.buckets(table) - 1;
    int block = (hashCode ^ Integer.MIN_VALUE) & ~mask;
    return block
        | ((KeyTables.bucketOf(table, hashCode) - KeyTables.bucketOf(table, block)) & mask);
  }

  @Test
  void aSmallTableComparesOnlyKeysWithOneHashCode() {
    var calls = new CountingKey.Calls();
    for (IntFunction<Object> stored :
        List.<IntFunction<Object>>of(id -> id, id -> new CountingKey(id, id, calls))) {
      var set = new UniversalHashSet<>(IntStream.range(0, 16).mapToObj(stored).toList());
      IntStream.range(16, 5_000)
          .forEach(id -> assertFalse(set.contains(new CountingKey(id, id, calls))));
      assertEquals(0, calls.equalities);
    }
  }

  @Test
  void aQueryOfAnotherClassThatEqualsAStringFindsItAsInHashMap() {
    Object slice =
        new Object() {
          @Override
          public boolean equals(Object other) {
            return "key3".contentEquals(String.valueOf(other));
          }

          @Override
          public int hashCode() {
            return "key3".hashCode();
          }
        };
    for (int size : new int[] {5, 50}) {
      put(Mode.HASH_CODES::key, 0, size);
      assertEquals(3, map.getInt(slice));
    }
  }
}
