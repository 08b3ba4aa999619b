package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Behaviour that users of java.util rely on, in every class that it applies to. */
class ScenariosTest {
  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @MethodSource("io.unihash.collections.Variant#all")
  @interface EveryClass {}

  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @MethodSource("io.unihash.collections.Variant#maps")
  @interface EveryMap {}

  private static List<Collection<?>> views(Object table) {
    return table instanceof Map<?, ?> map
        ? List.of(map.keySet(), map.values(), map.entrySet())
        : List.of(Variant.keys(table));
  }

  @EveryClass
  void noKeyIsReservedAndOtherTypesAreAbsent(Variant variant) {
    Object table = variant.create();
    for (int number = 0; number < 40; number++) {
      assertFalse(Variant.keys(table).contains(variant.key(number)));
      variant.add(table, number);
      assertTrue(Variant.keys(table).contains(variant.key(number)));
    }
    assertTrue(Variant.keys(table).remove(variant.key(0)));
    assertFalse(Variant.keys(table).contains(variant.key(0)));
    for (Object other : List.of((short) -2, 'c', Map.entry('c', 'd'))) {
      for (Collection<?> view : views(table)) {
        assertFalse(view.contains(other) || view.remove(other));
      }
      if (table instanceof Map<?, ?> map) {
        assertFalse(map.containsKey(other) || map.containsValue(other) || map.remove(other, other));
        assertNull(map.get(other));
        assertNull(map.remove(other));
      }
    }
  }

  @EveryClass
  void badSizesAndLoadFactorsAreRefusedAsByHashMap(Variant variant) {
    assertThrows(IllegalArgumentException.class, () -> variant.create(-1, 0.75f));
    for (float load : new float[] {0, -1, Float.NaN}) {
      assertThrows(IllegalArgumentException.class, () -> variant.create(16, load));
    }
    for (float load : new float[] {Float.MIN_VALUE, 0.3f, 1, 2, Float.POSITIVE_INFINITY}) {
      assertEquals(variant.fill(variant.create(), 999), variant.fill(variant.create(0, load), 999));
    }
  }

  @EveryMap
  void aFunctionThatChangesTheMapOrThrowsLeavesItConsistent(Variant variant) {
    for (int size : new int[] {1, 6, 24}) {
      var map = variant.fill(variant.newMap(), size);
      Object present = variant.key(0);
      Object absent = variant.key(99);
      List<Consumer<Supplier<Object>>> calls =
          List.of(
              function -> map.computeIfAbsent(absent, key -> function.get()),
              function -> map.computeIfPresent(present, (key, old) -> function.get()),
              function -> map.compute(absent, (key, old) -> function.get()),
              function -> map.merge(present, variant.value(5), (old, given) -> function.get()),
              function -> map.replaceAll((key, old) -> function.get()));
      Map<Object, Object> expected = new HashMap<>(map);
      for (var call : calls) {
        assertThrows(
            ArithmeticException.class,
            () ->
                call.accept(
                    () -> {
                      throw new ArithmeticException();
                    }));
        int next = map.size();
        assertThrows(
            ConcurrentModificationException.class,
            () ->
                call.accept(
                    () -> {
                      variant.add(map, next);
                      return variant.value(7);
                    }));
        variant.add(expected, next);
        assertEquals(expected, map);
      }
    }
  }

  @EveryClass
  void removingInsideALoopOverAViewFailsFast(Variant variant) {
    Object table = variant.fill(variant.create(), 50);
    Runnable removal = () -> Variant.keys(table).remove(Variant.keys(table).iterator().next());
    for (Collection<?> view : views(table)) {
      assertThrows(
          ConcurrentModificationException.class,
          () -> view.iterator().forEachRemaining(element -> removal.run()));
      assertThrows(
          ConcurrentModificationException.class, () -> view.forEach(element -> removal.run()));
    }
    if (table instanceof Map<?, ?> map) {
      assertThrows(
          ConcurrentModificationException.class, () -> map.forEach((key, value) -> removal.run()));
    }
  }

  @EveryClass
  void afterRemovalsForEachRemainingVisitsTheRestOnce(Variant variant) {
    Collection<?> keys = Variant.keys(variant.fill(variant.seeded(1), 3_000));
    var all = new HashSet<>(keys);
    List<Object> visited = new ArrayList<>();
    var iterator = keys.iterator();
    while (visited.size() < 2_000) {
      visited.add(iterator.next());
      if (visited.size() % 2 == 0) {
        iterator.remove();
      }
    }
    iterator.forEachRemaining(visited::add);
    assertEquals(3_000, visited.size());
    assertEquals(all, new HashSet<>(visited));
    assertEquals(2_000, keys.size());
  }

  @EveryMap
  void anEntryOutlivesItsRemovalAndWritesToItsOwnKey(Variant variant) {
    var map = variant.fill(variant.newMap(), 200);
    Map<Object, Object> before = new HashMap<>(map);
    List<Map.Entry<Object, Object>> kept = new ArrayList<>();
    int count = 0;
    for (var entries = map.entrySet().iterator(); entries.hasNext(); ) {
      var entry = entries.next();
      if (++count % 50 == 0) {
        kept.add(entry);
      } else {
        entries.remove();
        assertFalse(map.containsKey(entry.getKey()));
        assertEquals(before.get(entry.getKey()), entry.getValue());
        assertEquals(before.get(entry.getKey()), entry.setValue(variant.value(777)));
      }
    }
    IntStream.range(200, 700).forEach(number -> variant.add(map, number));
    Map<Object, Object> expected = new HashMap<>(map);
    for (var entry : kept) {
      map.put(entry.getKey(), variant.value(888));
      assertEquals(variant.value(888), entry.getValue());
      assertEquals(variant.value(888), entry.setValue(variant.value(999)));
      expected.put(entry.getKey(), variant.value(999));
    }
    assertEquals(expected, map);
    assertFalse(map.containsValue(variant.value(777)));
  }

  @EveryMap
  void copiedEntriesAreDistinct(Variant variant) {
    var map = variant.fill(variant.newMap(), 30);
    List<Object> visited = new ArrayList<>();
    map.entrySet().forEach(visited::add);
    assertEquals(map.entrySet(), new HashSet<>(new ArrayList<>(map.entrySet())));
    assertEquals(map.entrySet(), new HashSet<>(visited));
  }

  @EveryMap
  void equalityHashCodeAndTextAreThoseOfJavaUtil(Variant variant) {
    var map = variant.fill(variant.newMap(), 30);
    var plain = new LinkedHashMap<>(map);
    assertEquals(variant.fill(new HashMap<>(), 30), plain);
    for (Map<?, ?> other :
        List.of(plain, new UniversalHashMap<>(plain), variant.fill(variant.newMap(), 30))) {
      assertEquals(other, map);
      assertEquals(map, other);
      assertEquals(other.hashCode(), map.hashCode());
    }
    assertEquals(plain.toString(), map.toString());
    assertEquals(views(plain).toString(), views(map).toString());
  }

  @EveryMap
  void removingValuesRemovesEveryOccurrence(Variant variant) {
    var map = variant.newMap();
    IntStream.range(0, 30)
        .forEach(number -> map.put(variant.key(number), variant.value(number % 3)));
    map.values().removeAll(variant.fill(variant.newMap(), 2).values());
    assertEquals(10, map.size());
    assertFalse(map.containsValue(variant.value(0)));
  }

  @EveryClass
  void spliteratorsAreSizedAndBindLate(Variant variant) {
    Object table = variant.create();
    var spliterators = views(table).stream().map(Collection::spliterator).toList();
    var streams = views(table).stream().map(Collection::parallelStream).toList();
    variant.fill(table, 3_000);
    for (Spliterator<?> spliterator : spliterators) {
      assertEquals(3_000, spliterator.getExactSizeIfKnown());
      assertEquals(variant.hasObjectKeys(), spliterator.hasCharacteristics(Spliterator.ORDERED));
    }
    streams.forEach(stream -> assertEquals(3_000, new HashSet<>(stream.toList()).size()));
  }

  @EveryClass
  void aCloneIsEqualAndIndependent(Variant variant) {
    Object table = variant.fill(variant.create(), 30);
    Collection<?> keys = Variant.keys(table);
    var views = views(table);
    Object clone = Variant.call(table, "clone");
    assertSame(table.getClass(), clone.getClass());
    assertEquals(table, clone);
    for (int view = 0; view < views.size(); view++) {
      assertSame(views.get(view), views(table).get(view));
      assertNotSame(views.get(view), views(clone).get(view));
    }
    Variant.keys(clone).clear();
    assertEquals(30, keys.size());
  }

  @EveryClass
  void aParallelStreamGivesEachOfEightThreadsAnEvenShare(Variant variant) {
    for (int size : new int[] {1_000, 3_000}) {
      for (Collection<?> view : views(variant.fill(variant.create(), size))) {
        List<Object> seen = new ArrayList<>();
        // A stream splits until a part has about a quarter of a thread's share.
        long largest = largestPart(view.spliterator(), size / 32, seen);
        assertTrue(largest <= size / 32, largest + " of " + size);
        assertEquals(new ArrayList<>(view), seen);
      }
    }
  }

  private static long largestPart(Spliterator<?> whole, int wanted, List<Object> seen) {
    long size = whole.estimateSize();
    Spliterator<?> first = size > wanted ? whole.trySplit() : null;
    if (first == null) {
      whole.forEachRemaining(seen::add);
      return size;
    }
    assertEquals(size, first.getExactSizeIfKnown() + whole.getExactSizeIfKnown());
    return Math.max(largestPart(first, wanted, seen), largestPart(whole, wanted, seen));
  }

  @EveryClass
  void aNewCollectionAsksAQueryNothingAsANewHashMapDoes(Variant variant) {
    Object broken =
        new Object() {
          @Override
          public int hashCode() {
            throw new IllegalStateException();
          }

          @Override
          public boolean equals(Object other) {
            throw new IllegalStateException();
          }
        };
    for (Object table : List.of(variant.create(), variant.create(100, 0.5f))) {
      assertFalse(Variant.keys(table).contains(broken));
      if (table instanceof Map<?, ?> map) {
        assertNull(map.get(broken));
        assertNull(map.getOrDefault(broken, null));
      }
      if (variant.isMap() && variant.hasObjectKeys()) {
        assertNull(variant.newMap().computeIfPresent(broken, (key, old) -> old));
      }
    }
  }

  @EveryClass
  void aSparseTableIsIteratedAndClearedRightly(Variant variant) {
    Object table = variant.create(300_000, 0.75f);
    for (int size : new int[] {1, 40, 3_000}) {
      variant.fill(table, 2 * size);
      IntStream.range(size, 2 * size)
          .forEach(number -> Variant.keys(table).remove(variant.key(number)));
      assertEquals(
          Set.copyOf(Variant.keys(variant.fill(variant.create(), size))),
          Set.copyOf(Variant.keys(table)));
      Engines.assertSound(table);
      Variant.keys(table).clear();
      Engines.assertSound(table);
      IntStream.range(0, size)
          .forEach(number -> assertFalse(Variant.keys(table).contains(variant.key(number))));
    }
  }

  @Test
  void anIteratorFromBeforeTheFirstElementFailsFast() {
    Set<Integer> set = new UniversalHashSet<>();
    Iterator<Integer> early = set.iterator();
    assertThrows(NoSuchElementException.class, early::next);
    set.add(1);
    assertThrows(ConcurrentModificationException.class, early::next);
  }
}
