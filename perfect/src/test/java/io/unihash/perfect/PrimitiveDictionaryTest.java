package io.unihash.perfect;

import static io.unihash.perfect.Variant.call;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongMaps;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrimitiveDictionaryTest {
  private static final String MAPS = "io.unihash.perfect.Variant#primitiveMaps";

  @ParameterizedTest
  @MethodSource(MAPS)
  void onlyThePrimitiveGetterShowsTheDefaultReturnValue(Variant variant) {
    Object fallback = variant.value().sample(77);
    Object builder = call(variant.builder(), "defaultReturnValue", fallback);
    Map<?, ?> map = (Map<?, ?>) variant.build(builder, variant.key().samples(5));
    String getter = variant.key() == Variant.Type.OBJECT ? "get" + variant.value().label : "get";
    Object missing = variant.key().sample(5);
    assertEquals(variant.value().sample(4), call(map, getter, variant.key().sample(4)));
    assertEquals(fallback, call(map, getter, missing));
    assertEquals(fallback, call(map, "defaultReturnValue"));
    assertEquals(
        variant.value().sample(9), call(map, "getOrDefault", missing, variant.value().sample(9)));
    assertNull(map.get(missing));
    assertNull(map.getOrDefault(missing, null));
    assertFalse(map.containsValue(fallback));
    assertFalse(map.entrySet().contains(Map.entry(missing, fallback)));
  }

  @ParameterizedTest
  @MethodSource(MAPS)
  void arraysAreCopiedAndMustBeOfOneLength(Variant variant) {
    Object keys = array(variant.key(), 5);
    Object values = array(variant.value(), 5);
    Object map = call(variant.type(), "copyOf", keys, values);
    Array.set(keys, 0, variant.key().sample(9));
    Array.set(values, 1, variant.value().sample(9));
    assertEquals(variant.model(5), map);
    assertEquals(
        "The arrays differ in length: 5 keys, 4 values",
        assertThrows(
                IllegalArgumentException.class,
                () -> call(variant.type(), "copyOf", keys, array(variant.value(), 4)))
            .getMessage());
  }

  private static Object array(Variant.Type type, int length) {
    Object array = Array.newInstance(type.erased, length);
    for (int i = 0; i < length; i++) {
      Array.set(array, i, type.sample(i));
    }
    return array;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 500, 100_000})
  void aBulkLookupAnswersAsSingleOnesDoEvenInPlace(int size) {
    Long2LongFksMap.Builder builder = Long2LongFksMap.builder().defaultReturnValue(-1);
    LongStream.range(0, size).forEach(number -> builder.put(2 * number + (number << 40), number));
    Long2LongFksMap map = builder.build();
    for (int length : new int[] {0, 1, 256, 3 * 256 + 1}) {
      long[] queries =
          new Random(length)
              .longs(length, 0, 2L * size + 1)
              .map(query -> query + ((query / 2) << 40))
              .toArray();
      long[] expected = Arrays.stream(queries).map(map).toArray();
      map.getAll(queries, queries);
      assertArrayEquals(expected, queries);
    }
    assertThrows(IllegalArgumentException.class, () -> map.getAll(new long[2], new long[1]));
  }

  @Test
  void doublesCompareAsTheirBoxesDo() {
    Int2DoubleMap map = Int2DoubleFksMap.copyOf(new int[] {1, 2}, new double[] {Double.NaN, -0.0});
    assertTrue(map.containsValue(Double.NaN));
    assertTrue(map.values().contains(-0.0));
    assertFalse(map.containsValue(0.0));
    assertEquals(map, Map.of(1, Double.NaN, 2, -0.0));
    assertNotEquals(map, Map.of(1, Double.NaN, 2, 0.0));
  }

  @Test
  void onlyTheFastIteratorReusesAnEntry() {
    Long2LongMap map = Long2LongFksMap.copyOf(new long[] {1, 2}, new long[] {3, 4});
    assertEquals("[1=3, 2=4]", new ArrayList<>(map.long2LongEntrySet()).toString());
    Iterator<Long2LongMap.Entry> fast = Long2LongMaps.fastIterator(map);
    assertSame(fast.next(), fast.next());
    assertThrows(NoSuchElementException.class, fast::next);
    assertThrows(
        UnsupportedOperationException.class,
        () -> map.long2LongEntrySet().iterator().next().setValue(0L));
  }

  @Property(seed = "4", tries = 200)
  void thePrimitiveInterfaceAnswersAsFastutilDoes(
      @ForAll Map<Long, Long> entries, @ForAll long[] queries) {
    Long2LongMap model = new Long2LongLinkedOpenHashMap(entries);
    for (Long2LongMap map :
        List.of(Long2LongFksMap.copyOf(model), Long2LongQuadraticMap.copyOf(model))) {
      for (long query :
          LongStream.concat(Arrays.stream(queries), model.keySet().longStream()).toArray()) {
        assertEquals(model.get(query), map.get(query));
        assertEquals(model.containsKey(query), map.keySet().contains(query));
        assertEquals(model.containsValue(query), map.values().contains(query));
      }
      assertArrayEquals(model.keySet().toLongArray(), map.keySet().longParallelStream().toArray());
      assertArrayEquals(model.values().toLongArray(), map.values().toLongArray());
      assertArrayEquals(model.values().toLongArray(), map.values().toArray(new long[0]));
      assertEquals(
          model.keySet().containsAll(LongList.of(queries)),
          map.keySet().containsAll(LongList.of(queries)));
      assertTrue(map.keySet().containsAll(model.keySet()));
      assertEquals(model, map);
      LongList expected = new LongArrayList();
      LongList pairs = new LongArrayList();
      LongList fast = new LongArrayList();
      model.forEach((long key, long value) -> expected.addAll(LongList.of(key, value)));
      map.forEach((long key, long value) -> pairs.addAll(LongList.of(key, value)));
      Long2LongMaps.fastForEach(
          map, entry -> fast.addAll(LongList.of(entry.getLongKey(), entry.getLongValue())));
      assertEquals(expected, pairs);
      assertEquals(expected, fast);
    }
  }

  @Test
  void keysBuiltToCollideInFastutilAreOrdinaryHere() {
    long[] keys = LongStream.range(0, 50_000).map(i -> HashCommon.invMix(i << 32)).toArray();
    LongFksSet.Builder builder = LongFksSet.builder().seed(1).addAll(LongList.of(keys));
    DictionaryStats stats = builder.build().stats();
    assertTrue(stats.draws() <= 2, stats::toString);
    assertTrue(stats.slots() < 1.05 * keys.length, stats::toString);
  }

  @Test
  void primitiveLookupsAndIterationAllocateNothingForEachKey() {
    long[] keys = LongStream.range(1_000, 4_000).toArray();
    Long2LongFksMap longs = Long2LongFksMap.copyOf(keys, keys);
    LongQuadraticSet set = LongQuadraticSet.copyOf(keys);
    Object2LongFksMap<String> names =
        Object2LongFksMap.copyOf(new String[] {"a"}, new long[] {1_000});
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = 0;
    // The first round loads classes and makes the table of positions.
    for (int round = 0; round < 2; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      long sum = 0;
      for (long key : keys) {
        sum +=
            longs.get(key) + longs.getOrDefault(-key, 0L) + longs.indexOf(key) - set.indexOf(key);
        sum +=
            names.getLong("a")
                - longs.keyAt(0)
                + (set.contains(key) && longs.containsKey(key) ? 0 : 1);
      }
      for (Long2LongMap.Entry entry : Long2LongMaps.fastIterable(longs)) {
        sum -= entry.getLongValue();
      }
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
      assertEquals(0, sum);
    }
    assertTrue(allocated < keys.length, allocated + " bytes");
  }

  @Test
  void repeatedLongsLeaveTheFirstOfEachInOrder() {
    assertEquals(List.of(5L, 900L, 70L), List.copyOf(LongFksSet.of(5, 900, 5, 70, 900)));
    assertEquals(List.of(5L, 900L, 70L), List.copyOf(LongQuadraticSet.of(5, 900, 5, 70, 900)));
  }
}
