package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Sums and counts stay exact while tables grow, split, shrink and redraw under readers. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@SuppressWarnings("ThreadPriorityCheck") // Virtual threads take turns only when they yield.
class ConcurrentStressTest {
  private static final int STEADY = 40;
  private static final int PASSING = 150;
  private static final int ROUNDS = Integer.getInteger("stress.rounds", 20);

  @ParameterizedTest
  @EnumSource
  void onPlatformThreads(SharedKind kind) throws Exception {
    stress(kind, kind.newMap(), 5, Executors.newCachedThreadPool());
    Map<Object, Long> restless = kind.newMap(SharedKind.LOW);
    stress(kind, restless, 3, Executors.newCachedThreadPool());
    assertTrue(
        kind == SharedKind.ORDERED_TWINS
            || kind == SharedKind.TWINS_WITH_CONTENT
            || SharedKind.tableOf(restless).census().redraws() > 0);
  }

  @ParameterizedTest
  @EnumSource
  @EnabledForJreRange(min = JRE.JAVA_21)
  void onVirtualThreads(SharedKind kind) throws Exception {
    Object threads = Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    stress(kind, kind.newMap(SharedKind.LOW), 20, (ExecutorService) threads);
  }

  private static void stress(
      SharedKind kind, Map<Object, Long> map, int writers, ExecutorService threads)
      throws Exception {
    IntStream.range(0, STEADY).forEach(number -> map.put(kind.key(number), 0L));
    AtomicBoolean isDone = new AtomicBoolean();
    try {
      Future<?> reader = threads.submit(() -> read(kind, map, isDone));
      List<Future<?>> writes = new ArrayList<>();
      for (int writer = 0; writer < writers; writer++) {
        int first = STEADY + writer * PASSING;
        writes.add(threads.submit(() -> write(kind, map, first)));
      }
      for (Future<?> write : writes) {
        write.get();
      }
      isDone.set(true);
      reader.get();
    } finally {
      isDone.set(true);
      threads.shutdownNow();
    }
    assertEquals(STEADY, map.size());
    assertEquals(
        3L * writers * ROUNDS * PASSING, map.values().stream().mapToLong(Long::longValue).sum());
    SharedKind.assertSound(map);
  }

  /** Lets keys of its own come and go, and counts each in three ways on keys that all share. */
  private static void write(SharedKind kind, Map<Object, Long> map, int first) {
    for (int round = 0; round < ROUNDS; round++) {
      for (int number = first; number < first + PASSING; number++) {
        assertEquals(-1, map.computeIfAbsent(kind.key(number), key -> -1L));
        Object counter = kind.key(number % STEADY);
        map.compute(counter, (key, old) -> old + 1);
        if ((Object) map instanceof ConcurrentLong2LongUniversalHashMap longs) {
          longs.addTo((Long) counter, 1);
        } else {
          map.merge(counter, 1L, Long::sum);
        }
        Long old;
        do {
          old = map.get(counter);
        } while (!map.replace(counter, old, old + 1));
      }
      for (int number = first; number < first + PASSING; number++) {
        assertEquals(-1, map.remove(kind.key(number)));
      }
      Thread.yield();
    }
  }

  private static void read(SharedKind kind, Map<Object, Long> map, AtomicBoolean isDone) {
    List<Object> steady = IntStream.range(0, STEADY).mapToObj(kind::key).toList();
    long[] last = new long[STEADY];
    do {
      for (int number = 0; number < STEADY; number++) {
        long value = map.get(steady.get(number));
        assertTrue(value >= last[number]);
        last[number] = value;
      }
      for (List<Object> seen :
          List.of(new ArrayList<>(map.keySet()), map.keySet().parallelStream().toList())) {
        Set<Object> distinct = new UniversalHashSet<>(seen);
        assertEquals(seen.size(), distinct.size());
        assertTrue(distinct.containsAll(steady));
      }
      assertTrue(map.size() >= STEADY);
      assertNotEquals("", map.keySet().hashCode() + " " + map.entrySet().hashCode() + map.values());
      Thread.yield();
    } while (!isDone.get());
  }

  @ParameterizedTest
  @EnumSource
  void threadsThatRaceToLoadAndRemoveAKeyEachWinOnce(SharedKind kind) {
    Map<Object, Long> map = kind.newMap(SharedKind.LOW);
    AtomicInteger loads = new AtomicInteger();
    AtomicInteger removals = new AtomicInteger();
    IntStream.range(0, 100_000)
        .parallel()
        .forEach(
            step -> {
              map.computeIfAbsent(kind.key(step % 7), key -> (long) loads.incrementAndGet());
              removals.addAndGet(map.remove(kind.key(step % 5)) == null ? 0 : 1);
            });
    assertEquals(loads.get() - removals.get(), map.size());
    SharedKind.assertSound(map);
  }
}
