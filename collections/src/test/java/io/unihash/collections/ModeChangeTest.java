package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.testing.CountingKey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A table keeps its entries across each change in how it finds them, there and back. */
class ModeChangeTest {
  private static final int LARGE = 20_000;

  private Object2IntUniversalHashMap<Object> map =
      Object2IntUniversalHashMap.builder().seed(1).build();
  private final Map<Object, Integer> model = new LinkedHashMap<>();

  private void startAfresh() {
    map = Object2IntUniversalHashMap.builder().seed(1).build();
    model.clear();
  }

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

  @ParameterizedTest
  @EnumSource(names = {"INTEGER_IDS", "LONG_IDS"})
  void anyOtherKeyGivesARunItsChains(Mode ids) {
    boolean longs = ids == Mode.LONG_IDS;
    Object[] others = {
      "text", null, 1.5, longs ? (Object) 1_050 : (Object) 1_050L, ids.key(51), ids.key(-1)
    };
    for (Object other : others) {
      startAfresh();
      put(ids::key, 0, 50);
      assertMode("RUN");
      assertFalse(map.containsKey(other) || map.containsKey(ids.key(50)));
      put(number -> other, 0, 1);
      assertMode(other instanceof Integer && !longs ? "NATURALS" : "MIXED");
    }
  }

  private int subtracted(Mode ids) {
    KeyTable<?, ?> table = Engines.keyed(map);
    assertMode(Engines.mode(map));
    return table.fitsRun(ids.key(0)) ? (int) table.runLength() : 0;
  }

  @ParameterizedTest
  @EnumSource(names = {"INTEGER_IDS", "LONG_IDS"})
  void idsAreStillFoundBySubtractionWhileFewOtherKeysComeAndGo(Mode ids) {
    put(ids::key, 0, 1_000);
    put(Mode.CONTENT::key, 0, 4);
    put(ids::key, 1_000, 1_002);
    assertEquals(1_000, subtracted(ids));
    assertFalse(map.containsKey(ids.key(-1)) || map.containsKey(ids.key(1_002)));
    remove(Mode.CONTENT::key, 0, 4);
    Engines.keyed(map).reindex();
    assertEquals(1_000, subtracted(ids));
    remove(ids::key, 990, 991);
    assertEquals(990, subtracted(ids));
    assertFalse(map.containsKey(ids.key(990)));
    put(Mode.CONTENT::key, 0, 236);
    assertEquals(990, subtracted(ids));
    put(Mode.CONTENT::key, 236, 237);
    assertEquals(0, subtracted(ids));
  }

  @ParameterizedTest
  @EnumSource(names = {"INTEGER_IDS", "LONG_IDS"})
  void suchARunEndsWithAClearOrATrim(Mode ids) {
    put(ids::key, 0, 100);
    put(Mode.CONTENT::key, 0, 4);
    map.trim();
    assertEquals(0, subtracted(ids));
    startAfresh();
    put(ids::key, 0, 100);
    put(Mode.CONTENT::key, 0, 4);
    map.clear();
    model.clear();
    assertFalse(map.containsKey(ids.key(0)) || map.containsKey(0) || map.containsKey(0L));
    put(ids::key, 50, 60);
    assertEquals(0, subtracted(ids));
  }

  @ParameterizedTest
  @EnumSource(names = {"INTEGER_IDS", "LONG_IDS"})
  void aRunOutlastsGrowthClearAndTheRemovalOfItsNewestButNoOther(Mode ids) {
    put(ids::key, 0, 3_000);
    remove(ids::key, 2_999, 3_000);
    assertMode("RUN");
    assertFalse(map.containsKey(ids.key(2_999)));
    assertEquals(List.of(4_096, 1), List.of(map.stats().buckets(), map.stats().longestChain()));
    map.clear();
    model.clear();
    put(ids::key, 70, 700);
    assertMode("RUN");
    remove(ids::key, 70, 71);
    assertMode(ids == Mode.LONG_IDS ? "LONGS" : "NATURALS");
  }

  @Test
  void onlyKeysOfOneClassThatCountUpFromTheFirstPositionAreARun() {
    List<IntFunction<Object>> nearRuns =
        List.of(
            number -> number == 9 ? (Object) 9L : (Object) number,
            number -> (short) number,
            number -> -number,
            number -> Integer.MAX_VALUE - 8 + number);
    for (IntFunction<Object> keys : nearRuns) {
      startAfresh();
      put(keys, 0, 40);
      assertNotEquals("RUN", Engines.mode(map));
      assertMode(Engines.mode(map));
    }
    startAfresh();
    put(number -> number, 0, 16);
    remove(number -> number, 3, 4);
    put(number -> number, 3, 40);
    assertMode("NATURALS");
  }

  @Test
  void aRunMayCrossTheEndsOfItsType() {
    put(number -> Long.MAX_VALUE - 20 + number, 0, 40);
    assertMode("RUN");
    startAfresh();
    put(number -> Integer.MAX_VALUE - 20 + number, 0, 21);
    assertMode("RUN");
    assertFalse(map.containsKey(Integer.MIN_VALUE));
    put(number -> Integer.MAX_VALUE - 20 + number, 21, 40);
    assertMode("INTEGERS");
  }

  @Test
  void integersGiveWayToOtherKeysAndReturnAfterAClear() {
    for (Object other : new Object[] {"text", null, 7L}) {
      put(number -> 3 * number, 0, 50);
      assertMode("NATURALS");
      put(number -> -1, 0, 1);
      assertMode("INTEGERS");
      put(number -> other, 0, 1);
      assertMode("MIXED");
      assertFalse(map.containsKey(7));
      map.clear();
      model.clear();
    }
  }

  @Test
  void aLargeTableKeepsTheValuesOfItsLongsUntilManyOtherKeysCome() {
    put(Mode.RANDOM_LONGS::key, 0, 384);
    assertMode("MIXED");
    put(Mode.RANDOM_LONGS::key, 384, 385);
    assertMode("LONGS");
    remove(Mode.RANDOM_LONGS::key, 100, 300);
    put(Mode.RANDOM_LONGS::key, 385, LARGE);
    assertMode("LONGS");
    put(number -> "text" + number, 0, 100);
    assertMode("LONGS");
    put(number -> "text" + number, 100, LARGE / 10);
    assertMode("MIXED");
    map.ensureCapacity(2 * LARGE);
    assertMode("MIXED");
    remove(number -> "text" + number, 0, LARGE / 10);
    map.trim();
    assertMode("LONGS");
  }

  @Test
  void anotherKeyAmongThoseLongsIsMistakenForNone() {
    for (Object other : new Object[] {0, 1, "", "\u0001", null}) {
      startAfresh();
      put(Mode.RANDOM_LONGS::key, 0, 600);
      // The other key takes a position in which the column has had a number with its hash code.
      long gone = (7L << 32) | (7 ^ Objects.hashCode(other));
      put(number -> gone, 0, 1);
      remove(number -> gone, 0, 1);
      put(number -> other, 0, 1);
      assertMode("LONGS");
      LongStream.of(0, 1, gone).forEach(number -> assertFalse(map.containsKey((Object) number)));
    }
  }

  @Test
  void anIntegerAmongTwinsIsNotMistakenForTheCodeOfItsContent() {
    Integer twin = 12_345;
    put(number -> twin, 0, 1);
    put(number -> 3 * number, 0, 50);
    put(number -> ((long) number << 32) | (number ^ twin), 1, 5);
    assertMode("SPECIAL");
    int code = Engines.keyed(map).index().codeAt(0);
    assertNotEquals(twin, code);
    assertFalse(map.containsKey(code));
  }

  @Test
  void thoseLongsMayShareHashCodes() {
    put(Mode.RANDOM_LONGS::key, 0, LARGE);
    put(number -> number * 0x100000001L, 1, 4);
    assertMode("LONGS");
    assertFalse(map.containsKey(4 * 0x100000001L));
    put(number -> number * 0x100000001L, 4, 40);
    assertMode("SPECIAL");
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = ".*(HASHER|FAMILY)")
  void anEntryKeepsItsPositionAndRoomIsAddedWhateverHasBeenRemoved(Mode mode) {
    for (int size : new int[] {1, 10, 100}) {
      for (int removed : new int[] {0, size / 2, size}) {
        startAfresh();
        put(mode::key, 0, size);
        remove(mode::key, 0, removed);
        map.ensureCapacity(4 * size + 11);
        assertMode(Engines.mode(map));
        put(mode::key, size, 600);
        assertMode(Engines.mode(map));
        for (int number = removed; number < size; number++) {
          assertEquals(number, Engines.keyed(map).find(mode.key(number)));
        }
      }
    }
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
        int changes = Engines.keyed(map).modCount();
        put(mode::key, oldest + width, oldest + width + 1);
        remove(mode::key, oldest, oldest + 1);
        assertEquals(changes + 2, Engines.keyed(map).modCount());
      }
      assertSame(storage, Engines.storage(map));
      assertMode(Engines.mode(map));
      put(mode::key, 190 + width, 190 + 2 * width);
      assertMode(Engines.mode(map));
      remove(mode::key, 190, 190 + 2 * width);
      map.trim();
    }
  }

  @Test
  void aStackNeedsNoListOfPositions() {
    put(Mode.HASH_CODES::key, 0, 40);
    for (int newest = 39; newest >= 30; newest--) {
      remove(Mode.HASH_CODES::key, newest, newest + 1);
    }
    assertEquals(30, Engines.keyed(map).count());
    assertNull(Engines.keyed(map).order());
    assertMode("MIXED");
  }

  @Test
  void noNumberIsMistakenForOneThatDiffersInOneBitOrInItsClass() {
    SplittableRandom random = new SplittableRandom(1);
    for (int seed = 0; seed < 3_000; seed++) {
      var integers = UniversalHashMap.<Object, Object>builder().seed(seed).expectedSize(17).build();
      var longs = UniversalHashMap.<Object, Object>builder().seed(seed).expectedSize(17).build();
      var numbered =
          UniversalHashMap.<Object, Object>builder().seed(seed).expectedSize(512).build();
      int integer = random.nextInt() >>> 1;
      long number = random.nextLong();
      integers.put(integer, "found");
      KeyTables.index(integers);
      longs.put(number, "found");
      KeyTables.index(longs);
      numbered.put(number, "found");
      numbered.put(~number, "other");
      assertEquals(
          List.of("NATURALS", "MIXED", "LONGS"),
          List.of(Engines.mode(integers), Engines.mode(longs), Engines.mode(numbered)));
      assertNull(integers.get((long) integer));
      assertNull(longs.get(Long.hashCode(number)));
      IntStream.range(0, 32).forEach(bit -> assertNull(integers.get(integer ^ (1 << bit))));
      int lookalike = KeyTables.withOtherSignInSameBucket(integers, integer);
      assertNull(integers.get(lookalike));
      integers.remove(integer);
      integers.put(lookalike, "negative");
      assertNull(integers.get(integer));
      assertEquals("negative", integers.get(lookalike));
      for (var table : List.of(longs, numbered)) {
        assertEquals("found", table.get(number));
        IntStream.range(0, 64).forEach(bit -> assertNull(table.get(number ^ (1L << bit))));
        IntStream.range(0, 32)
            .forEach(bit -> assertNull(table.get(number ^ (0x100000001L << bit))));
        int hashCode = Long.hashCode(number);
        int flipped = hashCode ^ KeyTables.withOtherSignInSameBucket(table, hashCode);
        assertNull(table.get(number ^ Integer.toUnsignedLong(flipped)));
      }
    }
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
  void aQueryOfAnotherClassThatEqualsAKeyFindsItAsInHashMap() {
    List<IntFunction<Object>> kinds =
        List.of(
            Mode.HASH_CODES::key,
            number -> number - 4,
            number -> (7L << 32) - 4 + number,
            number -> number - 4L,
            Mode.RANDOM_INTEGERS::key,
            Mode.RANDOM_LONGS::key);
    for (IntFunction<Object> keys : kinds) {
      startAfresh();
      for (int size : new int[] {5, 50, 600}) {
        put(keys, 0, size);
        for (int number = 0; number <= size; number++) {
          assertEquals(
              number < size ? number : -1, map.getOrDefault(new Alias(keys.apply(number)), -1));
        }
      }
    }
  }

  private record Alias(Object key) {
    @Override
    public boolean equals(Object other) {
      return key.equals(other);
    }

    @Override
    public int hashCode() {
      return key.hashCode();
    }
  }
}
