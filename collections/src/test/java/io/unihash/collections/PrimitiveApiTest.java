package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongMaps;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The members that fastutil's users know, and the places where java.util takes precedence. */
class PrimitiveApiTest {
  @ParameterizedTest
  @MethodSource("io.unihash.collections.Variant#primitiveMaps")
  void theMethodsOfMapNeverSeeTheDefaultReturnValue(Variant variant) throws Exception {
    var map = variant.newMap();
    Class<?> valueType = variant.type().getMethod("defaultReturnValue").getReturnType();
    variant.type().getMethod("defaultReturnValue", valueType).invoke(map, variant.value(7));
    Object key = variant.key(1);
    assertNull(map.get(key));
    assertNull(map.remove(key));
    assertNull(map.replace(key, variant.value(1)));
    assertFalse(
        map.remove(key, variant.value(7)) || map.replace(key, variant.value(7), variant.value(1)));
    assertEquals(variant.value(2), map.getOrDefault(key, variant.value(2)));
    assertNull(map.computeIfPresent(key, (unused, old) -> old));
    assertNull(map.compute(key, (unused, old) -> old));
    assertNull(map.computeIfAbsent(key, unused -> null));
    assertNull(map.putIfAbsent(key, variant.value(7)));
    assertNull(map.merge(key, variant.value(3), (old, given) -> null));
    assertNull(map.put(key, variant.value(7)));
    assertEquals(Map.of(key, variant.value(7)), map);
    assertEquals(variant.value(7), Variant.call(Variant.call(map, "clone"), "defaultReturnValue"));
  }

  @Test
  void aNullValueCountsAsAbsentAsInJavaUtil() {
    var map = new Long2ObjectUniversalHashMap<String>();
    map.put(1L, null);
    assertNull(map.putIfAbsent(1L, "a"));
    map.put(2L, null);
    assertEquals("b", map.computeIfAbsent(2L, (long key) -> "b"));
    assertNull(map.computeIfAbsent(3L, (long key) -> null));
    assertEquals(Map.of(1L, "a", 2L, "b"), map);
  }

  @Test
  void doublesCompareAsTheirBoxesDo() {
    Int2DoubleMap map =
        new Int2DoubleUniversalHashMap(new int[] {1, 2}, new double[] {Double.NaN, -0.0});
    double otherNan = Double.longBitsToDouble(0x7ff8000000000001L);
    assertTrue(map.containsValue(otherNan) && map.containsValue(-0.0));
    assertFalse(map.containsValue(0.0) || map.remove(2, 0.0) || map.values().rem(0.0));
    assertTrue(map.replace(1, otherNan, otherNan));
    assertEquals(Map.of(1, Double.NaN, 2, -0.0).hashCode(), map.hashCode());
  }

  @Test
  void aPrimitiveFunctionThatInsertsFailsFast() {
    Long2LongMap map = new Long2LongUniversalHashMap();
    LongUnaryOperator inserting = key -> map.put(key + map.size() + 1, 0);
    assertThrows(ConcurrentModificationException.class, () -> map.computeIfAbsent(0L, inserting));
    assertThrows(
        ConcurrentModificationException.class,
        () -> map.computeIfAbsent(0L, inserting::applyAsLong));
    assertThrows(
        ConcurrentModificationException.class,
        () -> map.mergeLong(1L, 5, (old, given) -> inserting.applyAsLong(old)));
    assertEquals(Map.of(1L, 0L, 2L, 0L, 3L, 0L), map);
  }

  @Test
  void onlyTheFastIteratorReusesItsEntry() {
    var map = new Long2LongUniversalHashMap(new long[] {1, 2}, new long[] {10, 20});
    var fast = Long2LongMaps.fastIterator(map);
    assertSame(fast.next(), fast.next());
    Long2LongMaps.fastForEach(
        map, entry -> entry.setValue(entry.getLongValue() + entry.getLongKey()));
    assertEquals(Map.of(1L, 11L, 2L, 22L), map);
    List<Long> sums = new ArrayList<>();
    map.forEach((long key, long value) -> sums.add(key + value));
    assertEquals(Set.of(12L, 24L), Set.copyOf(sums));
    assertEquals(33, map.values().longStream().sum());
  }

  @Test
  void mapsAreMadeFromArraysAndOtherMaps() {
    var expected = Map.of(1L, 30L, 2L, 20L);
    assertEquals(
        expected, new Long2LongUniversalHashMap(new long[] {1, 2, 1}, new long[] {10, 20, 30}));
    assertEquals(expected, new Long2LongUniversalHashMap(expected));
    assertEquals(expected, new Long2LongUniversalHashMap(new Long2LongOpenHashMap(expected), 0.5f));
    var error =
        assertThrows(
            IllegalArgumentException.class,
            () -> new Long2LongUniversalHashMap(new long[2], new long[3]));
    assertEquals("The arrays differ in length: 2 keys, 3 values", error.getMessage());
    Map<Long, Long> withNull = new HashMap<>();
    withNull.put(1L, null);
    assertThrows(NullPointerException.class, () -> new Long2LongUniversalHashMap(withNull));
  }

  @Test
  void aBulkCallWithOneNullAddsNothing() {
    var map = new Long2LongUniversalHashMap();
    for (Long[] last : new Long[][] {{2L, null}, {null, 2L}}) {
      Map<Long, Long> source = new UniversalHashMap<>(Map.of(1L, 1L));
      source.put(last[0], last[1]);
      assertThrows(NullPointerException.class, () -> map.putAll(source));
    }
    var set = new LongUniversalHashSet();
    assertThrows(NullPointerException.class, () -> set.addAll(Arrays.asList(1L, null)));
    assertEquals(0, map.size() + set.size());
  }

  @Test
  void setsAreMadeFromArraysIteratorsCollectionsAndStreams() {
    long[] elements = {1, 2, 1};
    for (var set :
        List.of(
            new LongUniversalHashSet(elements),
            new LongUniversalHashSet(elements, 0.5f),
            new LongUniversalHashSet(new long[] {9, 1, 2, 9}, 1, 2),
            new LongUniversalHashSet(LongArrayList.wrap(elements)),
            new LongUniversalHashSet(List.of(1L, 2L).iterator()),
            LongUniversalHashSet.of(2, 1),
            LongUniversalHashSet.toSet(LongStream.of(elements).parallel()))) {
      assertEquals(Set.of(1L, 2L), set);
      assertTrue(Arrays.asList("[1, 2]", "[2, 1]").contains(set.toString()));
    }
    assertThrows(IllegalArgumentException.class, () -> LongUniversalHashSet.of(elements));
    assertThrows(IndexOutOfBoundsException.class, () -> new LongUniversalHashSet(elements, 2, 2));
  }
}
