package io.unihash.collections;

import static io.unihash.collections.Engines.capacity;
import static io.unihash.collections.Engines.storage;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.collections.ScenariosTest.EveryClass;
import io.unihash.collections.internal.primitives.SlotCursor;
import io.unihash.collections.internal.primitives.SlotTable;
import io.unihash.collections.internal.primitives.SlotTables;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a table allocates and keeps, and how much of it an operation passes. */
class MemoryTest {
  @EveryClass
  void aHugeExpectedSizeAllocatesNothingBeforeTheFirstEntry(Variant variant) {
    for (int expected : new int[] {1 << 30, Integer.MAX_VALUE}) {
      Object table = variant.create(expected, 2f);
      assertFalse(Variant.keys(table).contains(variant.key(0)));
      assertTrue(capacity(table) <= 2);
    }
  }

  @Test
  void aHugeExpectedSizeIsTrustedOnlyInPart() {
    var set = new UniversalHashSet<Integer>(Integer.MAX_VALUE);
    var primitive = new IntUniversalHashSet(Integer.MAX_VALUE);
    assertTrue(set.add(1) && primitive.add(1));
    assertEquals(1 << 22, capacity(set));
    assertEquals(1 << 23, capacity(primitive));
  }

  @EveryClass
  void aSizedTableIsFilledAndEmptiedWithoutReallocation(Variant variant) {
    Object table = variant.fill(variant.create(10_000, 0.75f), 1);
    Object storage = storage(table);
    for (int round = 0; round < 4; round++) {
      Collection<?> keys = Variant.keys(variant.fill(table, 10_000));
      if (round % 2 == 0) {
        keys.clear();
      } else {
        IntStream.range(0, 10_000).forEach(number -> keys.remove(variant.key(number)));
      }
    }
    assertSame(storage, storage(table));
  }

  @EveryClass
  void bucketsDoubleWhenHashMapsDo(Variant variant) {
    Object table = variant.fill(variant.create(), 3_072);
    assertEquals(4_096, Variant.stats(table).buckets());
    variant.add(table, 3_072);
    assertEquals(8_192, Variant.stats(table).buckets());
    assertEquals(16_384, Variant.stats(variant.fill(variant.create(0, 0.25f), 3_072)).buckets());
  }

  @Test
  void entryArraysGrowByLessThanHalf() {
    var set = new UniversalHashSet<Integer>();
    for (int key = 1; key < 50_000; key++) {
      set.add(key);
      assertTrue(key < 500 || capacity(set) < 1.45 * key);
    }
  }

  @EveryClass
  void aSlidingWindowStaysSmall(Variant variant) {
    Object table = variant.fill(variant.seeded(1), 500);
    for (int number = 500; number < 100_000; number++) {
      variant.add(table, number);
      assertTrue(Variant.keys(table).remove(variant.key(number - 500)));
    }
    assertTrue(capacity(table) <= 1_024);
  }

  @EveryClass
  void removingTheFirstKeyOverAndOverPassesFewEmptyPlaces(Variant variant) {
    Object table = variant.fill(variant.seeded(1), 12_000);
    long passed = 0;
    for (int number = 12_000; number < 60_000; number++) {
      if (!variant.hasObjectKeys()) {
        SlotTable slots = Engines.slotted(table);
        passed +=
            Math.floorMod(
                new SlotCursor(slots).advance() - SlotTables.start(slots), capacity(table));
      }
      var first = Variant.keys(table).iterator();
      first.next();
      first.remove();
      variant.add(table, number);
    }
    assertTrue(passed < 2 * 48_000, passed + " passed");
    assertEquals(0, Variant.stats(table).redraws());
  }

  @EveryClass
  void copyingInIterationOrderUnderOneSeedLeavesShortChains(Variant variant) {
    Object source = variant.fill(variant.seeded(1), 50_000);
    Object copy = variant.seeded(1);
    for (Object key : Variant.keys(source)) {
      variant.addKey(copy, key, 0);
      assertTrue(Engines.pairs(copy) < 4L * Variant.keys(copy).size() + 50);
    }
    assertTrue(Variant.stats(copy).redraws() <= 2 && Variant.stats(copy).longestChain() <= 9);
  }

  @Test
  void clearingAnEmptyPrimitiveTableTouchesNothing() {
    var set = LongUniversalHashSet.of(1);
    set.remove(1);
    byte[] links = SlotTables.storage(Engines.slotted(set));
    links[0] = 1;
    set.clear();
    assertEquals(1, links[0]);
  }

  @Test
  void trimAndEnsureCapacityResizeAndKeepTheEntries() {
    for (Variant variant : Variant.primitiveMaps()) {
      var map = variant.fill(variant.newMap(), 100);
      Engines.ensureCapacity(map, 5_000);
      Object storage = storage(map);
      assertSame(storage, storage(variant.fill(map, 5_000)));
      IntStream.range(100, 5_000).forEach(number -> map.remove(variant.key(number)));
      Variant.call(map, "trim");
      assertNotSame(storage, storage(map));
      assertEquals(256, Variant.stats(map).buckets());
      assertEquals(variant.fill(variant.newMap(), 100), map);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HASH_CODES", "CONTENT", "ORDER", "SCAN"})
  void removedKeysAndValuesAreNotRetained(Mode mode) {
    Map<Object, Object> map = mode.newMap(1);
    var primitive = new Int2ObjectUniversalHashMap<Object>();
    List<WeakReference<Object>> removed = new ArrayList<>();
    for (int number = 0; number < 300; number++) {
      putWatched(
          map, primitive, mode.key(number), number, number % 30 == 0 ? new ArrayList<>() : removed);
    }
    for (int number = 0; number < 300; number++) {
      if (number % 30 != 0) {
        map.remove(mode.key(number));
        primitive.remove(number);
      }
    }
    System.gc();
    assertEquals(0, removed.stream().filter(reference -> reference.get() != null).count());
    assertEquals(20, map.size() + primitive.size());
  }

  private static void putWatched(
      Map<Object, Object> map,
      Map<Integer, Object> primitive,
      Object key,
      int number,
      List<WeakReference<Object>> watched) {
    Object value = new Object();
    map.put(key, value);
    primitive.put(number, value);
    watched.addAll(List.of(new WeakReference<>(key), new WeakReference<>(value)));
  }

  @Test
  void anExpectedSizeDoesNotOutliveATrim() {
    for (Variant variant : Variant.primitiveMaps()) {
      Object map = variant.fill(variant.create(100_000, 0.75f), 20);
      Variant.call(map, "trim");
      assertEquals(64, Variant.stats(variant.fill(map, 30)).buckets(), variant.toString());
    }
  }
}
