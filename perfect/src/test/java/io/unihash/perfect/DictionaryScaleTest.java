package io.unihash.perfect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.testing.CountingKey;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jol.info.GraphLayout;

/** Sizes and patterns of keys. */
class DictionaryScaleTest {
  @Test
  void thousandsOfSmallSetsUnderManySeedsHoldExactlyTheirKeys() {
    Random random = new Random(1);
    double draws = 0;
    int builds = 5_000;
    for (int seed = 0; seed < builds; seed++) {
      List<Integer> keys = random.ints(0, 100).distinct().limit(2 + seed % 63).boxed().toList();
      IntFksSet fks = IntFksSet.builder().seed(seed).addAll(keys).build();
      IntQuadraticSet quadratic = IntQuadraticSet.builder().seed(seed).addAll(keys).build();
      for (int key = -10; key < 110; key++) {
        assertEquals(keys.indexOf(key), fks.indexOf(key));
        assertEquals(keys.indexOf(key), quadratic.indexOf(key));
      }
      assertTrue(fks.stats().slots() <= 4 * keys.size());
      assertEquals(keys.size() * keys.size(), quadratic.stats().slots());
      draws += quadratic.stats().draws();
    }
    assertTrue(draws / builds > 1 && draws / builds <= 2, "draws: " + draws / builds);
  }

  @Property(seed = "3", tries = 300)
  void anyStringsAreFoundExactlyWithinTheSpaceBound(
      @ForAll List<String> keys, @ForAll List<String> queries) {
    List<String> distinct = keys.stream().distinct().toList();
    FksMap<String, Integer> map = FksMap.toMap(keys, distinct::indexOf);
    for (String query : Stream.concat(keys.stream(), queries.stream()).toList()) {
      assertEquals(distinct.indexOf(query), map.getOrDefault(query, -1));
    }
    assertTrue(map.stats().slots() <= 4 * distinct.size());
    assertEquals(0, map.stats().overflowKeys());
  }

  @Test
  void patternedKeysBuildAsRandomOnesDo() {
    List<long[]> patterns = new ArrayList<>();
    for (long step : new long[] {1, 100, 4_096, 1L << 32, 1L << 45}) {
      patterns.add(LongStream.range(0, 20_000).map(i -> i * step).toArray());
    }
    patterns.add(
        LongStream.range(0, 401 * 401)
            .map(i -> ((i / 401 - 200) << 32) | ((i % 401 - 200) & 0xffffffffL))
            .toArray());
    for (long[] keys : patterns) {
      for (int seed = 0; seed < 3; seed++) {
        DictionaryStats unboxed =
            LongFksSet.builder().seed(seed).addAll(LongList.of(keys)).build().stats();
        DictionaryStats boxed =
            FksSet.<Long>builder().seed(seed).addAll(LongList.of(keys)).build().stats();
        assertTrue(unboxed.draws() <= 2 && unboxed.slots() < 1.1 * keys.length, unboxed::toString);
        assertEquals(unboxed, boxed);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {100_000, 1_000_000})
  void drawsAndSlotsForEachKeyDoNotGrow(int size) {
    IntFksSet set =
        IntFksSet.builder()
            .seed(size)
            .addAll(IntList.of(IntStream.range(0, size).map(i -> 37 * i).toArray()))
            .build();
    assertTrue(
        set.stats().draws() <= 2 && set.stats().slots() < 1.05 * size, set.stats()::toString);
    assertEquals((size + 1) / 2, set.stats().buckets());
    for (int position = 0; position < size; position++) {
      assertEquals(position, set.indexOf(37 * position));
      assertEquals(37 * position, set.keyAt(position));
      assertFalse(set.contains(37 * position + 1));
    }
  }

  @Tag("large")
  @ParameterizedTest
  @ValueSource(ints = {10_000_000, 20_000_000})
  void norDoTheyPastSixteenMillionKeys(int size) {
    drawsAndSlotsForEachKeyDoNotGrow(size);
  }

  @Test
  void eachKeyIsHashedOnceAndNeverComparedWhileBuilding() {
    CountingKey.Calls calls = new CountingKey.Calls();
    FksSet<CountingKey> set =
        IntStream.range(0, 100_000)
            .mapToObj(id -> new CountingKey(id, id, calls))
            .collect(FksSet.collector());
    assertEquals(set.size(), calls.hashCodes);
    assertEquals(0, calls.equalities);
  }

  @ParameterizedTest
  @ValueSource(ints = {1_000, 70_000})
  void anEntryTakesAtMost16BytesOr24WithAColumnOfNumbers(int size) {
    Object[] keys = IntStream.range(0, size).mapToObj(number -> "key " + number).toArray();
    long entries = GraphLayout.parseInstance(keys).totalSize();
    long objects =
        GraphLayout.parseInstance(FksMap.toMap(Arrays.asList(keys), key -> key)).totalSize();
    assertTrue(objects - entries <= 16L * size, objects - entries + " bytes");
    for (Object[] scattered :
        List.of(
            new Random(1).longs(size).boxed().toArray(),
            new Random(1).ints().distinct().limit(size).boxed().toArray())) {
      long boxes = GraphLayout.parseInstance(scattered).totalSize();
      var map = FksMap.toMap(Arrays.asList(scattered), key -> key);
      assertTrue(GraphLayout.parseInstance(map).totalSize() - boxes <= 24L * size);
    }
    long[] longs = new Random(2).longs(size).toArray();
    long primitives = GraphLayout.parseInstance(Long2LongFksMap.copyOf(longs, longs)).totalSize();
    assertTrue(primitives <= 24L * size, primitives + " bytes");
  }

  @Test
  void aTinyMapTakesNoMoreThanAHashMap() {
    for (int size = 0; size <= 24; size++) {
      for (Function<Integer, ?> kind :
          List.<Function<Integer, ?>>of(
              i -> "key " + i, i -> i, i -> -3L * i, i -> 1_000 * i, i -> 1_000L * i)) {
        Map<Object, Object> entries = new HashMap<>();
        IntStream.range(0, size).boxed().map(kind).forEach(key -> entries.put(key, key));
        long theirs = GraphLayout.parseInstance(entries).totalSize();
        long ours =
            GraphLayout.parseInstance(FksMap.builder().seed(size).putAll(entries).build())
                .totalSize();
        assertTrue(ours <= theirs, entries + ": " + ours + " bytes against " + theirs);
      }
    }
  }
}
