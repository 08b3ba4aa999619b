package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.reflect.TypeToken;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongMaps;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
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

  @ParameterizedTest
  @MethodSource("io.unihash.collections.Variant#all")
  void everyPublicMemberOfFastutilsClassIsThere(Variant variant) {
    if (variant.isPrimitive()) {
      Set<String> missing =
          members(variant.fastutil(variant.isMap() ? "OpenHashMap" : "OpenHashSet"));
      missing.removeAll(members(variant.type()));
      assertEquals(Set.of(), missing);
    }
  }

  /** Names the members by their generic types, with the class's own name left out. */
  private static Set<String> members(Class<?> type) {
    Set<String> members = new TreeSet<>();
    Stream.of(type.getFields()).forEach(field -> members.add(field.getName()));
    TypeToken.of(type)
        .getTypes()
        .interfaces()
        .rawTypes()
        .forEach(parent -> members.add(parent.getName()));
    Stream.of(type.getClasses()).forEach(nested -> members.add(nested.getSimpleName()));
    Stream.of(type.getConstructors())
        .forEach(
            constructor -> members.add(Arrays.toString(constructor.getGenericParameterTypes())));
    Stream.of(type.getMethods())
        .forEach(
            method ->
                members.add(
                    (Modifier.isStatic(method.getModifiers()) ? "static " : "")
                        + method.getName()
                        + Arrays.toString(method.getParameterTypes())));
    return members;
  }

  @Test
  void theFactoriesOfFastutilsSetsWork() {
    assertEquals(Set.of(), IntUniversalHashSet.of());
    assertEquals(Set.of(1), IntUniversalHashSet.of(1));
    assertThrows(IllegalArgumentException.class, () -> IntUniversalHashSet.of(1, 2, 1));
    for (LongStream stream : List.of(LongStream.range(0, 9), LongStream.range(0, 9).parallel())) {
      var set = LongUniversalHashSet.toSetWithExpectedSize(stream, 1_000);
      assertEquals(List.of(9, 2_048), List.of(set.size(), set.stats().buckets()));
    }
    assertEquals(Set.of(1L), LongUniversalHashSet.toSetWithExpectedSize(LongStream.of(1), -1));
  }

  @ParameterizedTest
  @MethodSource("io.unihash.collections.Variant#primitiveMaps")
  void nullIsAnAbsentKey(Variant variant) {
    var map = variant.fill(variant.newMap(), 3);
    Object value = variant.value(1);
    assertNull(map.computeIfPresent(null, (key, old) -> value));
    assertNull(map.computeIfAbsent(null, key -> null));
    assertNull(map.compute(null, (key, old) -> null));
    assertNull(map.replace(null, value));
    assertFalse(map.replace(null, value, value) || map.remove(null, value));
    assertEquals(3, map.size());
  }

  @ParameterizedTest
  @MethodSource("io.unihash.collections.Variant#all")
  void aNullFunctionOrCollectionIsRefusedByAnEmptyTableToo(Variant variant) {
    Object table = variant.create();
    List<Object> targets =
        table instanceof Map<?, ?> map
            ? List.of(map, map.keySet(), map.values(), map.entrySet())
            : List.of(table);
    for (Object target : targets) {
      for (Method method : target.getClass().getMethods()) {
        // The forEach that takes an unboxed pair is fastutil's own, since old versions lack its
        // type.
        if (method
                .getName()
                .matches("forEach|fastForEach|removeIf|(replace|remove|retain|contains|add|put)All")
            && !method.getParameterTypes()[0].getName().matches("it.unimi.*BiConsumer")) {
          method.setAccessible(method.getDeclaringClass().getName().startsWith("io.unihash"));
          var error =
              assertThrows(
                  InvocationTargetException.class,
                  () -> method.invoke(target, (Object) null),
                  method::toString);
          assertSame(NullPointerException.class, error.getCause().getClass());
        }
      }
    }
  }
}
