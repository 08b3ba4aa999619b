package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import io.unihash.collections.ScenariosTest.EveryClass;
import io.unihash.testing.CountingKey;
import io.unihash.testing.Floods;
import io.unihash.testing.RiggedFamily;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openjdk.jol.info.GraphStats;

/** Bytes kept and bytes allocated, which are counts and repeat exactly. */
class FootprintTest {
  static {
    // JOL needs no agent for sizes.
    System.setProperty("jol.skipDynamicAttach", "true");
    System.setProperty("jol.skipHotspotSAAttach", "true");
  }

  /** Returns the bytes of one more such table, without its keys and whatever tables share. */
  private static long bytes(List<Object> keys, Function<List<Object>, Object> factory) {
    Object first = factory.apply(keys);
    return GraphStats.parseInstance(first, factory.apply(keys)).totalSize()
        - GraphStats.parseInstance(first).totalSize();
  }

  private static Object fill(Map<Object, Object> map, List<Object> keys) {
    keys.forEach(key -> map.put(key, key));
    return map;
  }

  private static Object fill(Collection<Object> set, List<Object> keys) {
    keys.forEach(set::add);
    return set;
  }

  @ParameterizedTest
  @EnumSource(names = {"HASH_CODES", "RANDOM_LONGS", "OPAQUE"})
  void noTableIsLargerThanTheLinkedCollectionOfItsSize(Mode mode) {
    List<Object> keys = new ArrayList<>();
    while (keys.size() < 100) {
      keys.add(mode.key(keys.size()));
      long map = bytes(keys, all -> fill(new UniversalHashMap<>(), all));
      assertTrue(
          map <= bytes(keys, all -> fill(new LinkedHashMap<>(), all)),
          map + " bytes for " + keys.size());
      long set = bytes(keys, all -> fill(new UniversalHashSet<>(), all));
      assertTrue(
          set <= bytes(keys, all -> fill(new LinkedHashSet<>(), all)),
          set + " bytes for " + keys.size());
    }
  }

  @Test
  void whatCrowdsTookIsGivenBackWhenTheyGo() {
    var calls = new CountingKey.Calls();
    double plain = (double) bytesAfterRemovingAllButTheLast(number -> "key" + number, 1);
    List<IntFunction<Object>> floods =
        List.of(
            number -> number / 8 + Floods.string(number % 8, 3),
            number -> new CountingKey(number, number / 8, calls));
    for (IntFunction<Object> flood : floods) {
      assertEquals(plain, (double) bytesAfterRemovingAllButTheLast(flood, 1), 1_000);
      // While any crowd is left, each position keeps a note beside its key, word, link and bucket.
      assertEquals(plain, (double) bytesAfterRemovingAllButTheLast(flood, 8), plain / 4.0);
    }
  }

  private static long bytesAfterRemovingAllButTheLast(IntFunction<Object> keys, int kept) {
    var set = UniversalHashSet.builder().seed(1).build();
    IntStream.range(0, 40_000).forEach(number -> set.add(keys.apply(number)));
    IntStream.range(0, 40_000 - kept).forEach(number -> set.remove(keys.apply(number)));
    return GraphStats.parseInstance(set).totalSize();
  }

  private static long allocatedBy(Runnable work) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  @EveryClass
  void trimmingAfterEveryChangeAllocatesLinearly(Variant variant) {
    Object table = variant.seeded(1);
    long bytes =
        allocatedBy(
            () -> {
              // It ends at a size from which one more key makes every table grow.
              for (int number = 0; number < 6_144 + 2_000; number++) {
                variant.add(table, Math.min(number, 6_144));
                Engines.trim(table);
                Variant.keys(table).remove(variant.key(6_144));
                Engines.trim(table);
              }
            });
    assertTrue(bytes < 20_000_000, bytes + " bytes");
  }

  @Test
  void aFloodThatComesAndGoesInALargeTableDoesNotAllocateByItsCapacity() {
    var set = new UniversalHashSet<String>(1 << 20);
    List<String> flood = Floods.strings(2);
    set.addAll(flood);
    // The first removal lists the positions, once.
    set.remove(flood.get(0));
    long bytes =
        allocatedBy(
            () -> {
              for (int round = 0; round < 200; round++) {
                set.clear();
                set.addAll(flood);
                flood.forEach(set::remove);
                set.addAll(flood);
              }
            });
    assertTrue(bytes < 4 << 20, bytes + " bytes");
  }

  @Test
  void redrawsThatCannotHelpDoNotAllocateByTheCapacityOfASparseTable() {
    var set =
        UniversalHashSet.<Long>builder()
            .family(RiggedFamily.hopeless())
            .expectedSize(1 << 20)
            .build();
    LongStream.range(0, 40).forEach(set::add);
    long bytes =
        allocatedBy(
            () ->
                IntStream.range(0, 500)
                    .forEach(round -> assertTrue(set.add(99L) && set.remove(99L))));
    assertTrue(bytes < 4 << 20, bytes + " bytes");
    int before = set.stats().redraws();
    LongStream.range(40, 400).forEach(set::add);
    assertEquals(before + 1, set.stats().redraws(), "long chains still lead to one");
  }
}
