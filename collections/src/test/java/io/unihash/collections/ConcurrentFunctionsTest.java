package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.collections.internal.concurrent.SharedTables;
import io.unihash.core.Hashable;
import io.unihash.core.KeySink;
import io.unihash.testing.ContentKind;
import io.unihash.testing.FailingAllocations;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a running function holds up, and what a failure leaves behind. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ConcurrentFunctionsTest {
  private final ExecutorService threads = Executors.newCachedThreadPool();

  @AfterEach
  void stopThreads() {
    threads.shutdownNow();
  }

  /** Returns each way to run a body as the function of a call, on a present or an absent key. */
  private static List<Consumer<LongSupplier>> functionsOn(Map<Object, Long> map, Object key) {
    List<Consumer<LongSupplier>> calls = new ArrayList<>();
    calls.add(body -> map.compute(key, (same, old) -> body.getAsLong()));
    if (!map.containsKey(key)) {
      calls.add(body -> map.computeIfAbsent(key, same -> body.getAsLong()));
      return calls;
    }
    calls.add(body -> map.computeIfPresent(key, (same, old) -> body.getAsLong()));
    calls.add(body -> map.merge(key, 1L, (old, more) -> body.getAsLong()));
    if ((Object) map instanceof Long2LongMap longs) {
      calls.add(body -> longs.mergeLong((Long) key, 1, (old, more) -> body.getAsLong()));
    }
    return calls;
  }

  @ParameterizedTest
  @EnumSource
  void aFunctionThatChangesItsOwnKeyFailsAndLeavesTheEntryUnlocked(SharedKind kind)
      throws Exception {
    Map<Object, Long> map = kind.filled(20);
    for (Object key : List.of(kind.key(0), kind.key(20))) {
      List<Runnable> changes =
          List.of(
              () -> map.put(key, 1L),
              () -> map.remove(key),
              () -> map.replace(key, 1L),
              () -> map.merge(key, 1L, Long::sum),
              () -> map.compute(key, (same, old) -> 1L));
      for (Consumer<LongSupplier> call : functionsOn(map, key)) {
        for (Runnable change : changes) {
          assertThrows(
              IllegalStateException.class,
              () ->
                  call.accept(
                      () -> {
                        change.run();
                        return 2;
                      }));
          assertEquals(kind.filled(20), map);
        }
      }
    }
    assertEquals(20, SharedTables.linked(SharedKind.tableOf(map)));
    threads.submit(map::clear).get();
    assertTrue(map.isEmpty());
  }

  @ParameterizedTest
  @EnumSource
  void aRunningFunctionHoldsUpOnlyWritersOfItsKey(SharedKind kind) throws Exception {
    for (int number : new int[] {0, 20}) {
      Object key = kind.key(number);
      Map<Object, Long> map = kind.filled(20);
      Long before = map.get(key);
      AtomicReference<Future<Long>> writer = new AtomicReference<>();
      map.compute(
          key,
          (same, old) -> {
            writer.set(threads.submit(() -> map.merge(key, 1L, Long::sum)));
            // Another thread makes the table grow, split and shrink around this entry.
            assertDoesNotThrow(() -> threads.submit(() -> comeAndGo(kind, map)).get());
            assertEquals(before, map.get(key));
            assertEquals(kind.filled(20), new HashMap<>(map));
            assertEquals(20, map.size());
            assertFalse(writer.get().isDone());
            return 100L;
          });
      assertEquals(101, writer.get().get());
      SharedKind.assertSound(map);
    }
  }

  /** Runs a call on another thread, and returns once that waits for a lock or has ended. */
  private static Thread startUntilBlocked(Runnable call) {
    Thread thread = new Thread(call);
    thread.start();
    while (thread.isAlive() && thread.getState() != Thread.State.BLOCKED) {
      Thread.onSpinWait();
    }
    return thread;
  }

  @Test
  void clearWaitsForALoadThatHasBegunUnlessItIsCalledByThat() throws Exception {
    Map<Object, Long> map = SharedKind.STRINGS.filled(3);
    AtomicReference<Thread> clearer = new AtomicReference<>();
    map.computeIfAbsent(
        "stale",
        key -> {
          map.clear();
          clearer.set(startUntilBlocked(map::clear));
          return 1L;
        });
    clearer.get().join();
    assertEquals(Map.of(), map);
  }

  private static void comeAndGo(SharedKind kind, Map<Object, Long> map) {
    IntStream.range(21, 1_500).forEach(number -> map.put(kind.key(number), 0L));
    IntStream.range(21, 1_500).forEach(number -> map.remove(kind.key(number)));
  }

  @ParameterizedTest
  @EnumSource
  void aFunctionMayFillTheMapThatCalledIt(SharedKind kind) {
    assertEquals(2_880_067_194_370_816_120L, fibonacci(kind, kind.newMap(SharedKind.LOW), 90));
  }

  private static long fibonacci(SharedKind kind, Map<Object, Long> known, int n) {
    return known.computeIfAbsent(
        kind.key(n),
        key -> n < 2 ? n : fibonacci(kind, known, n - 1) + fibonacci(kind, known, n - 2));
  }

  @Test
  void readsGoOnWhileAWriterHoldsTheSegmentsLock() {
    Map<Object, Integer> map = new ConcurrentUniversalHashMap<>();
    IntStream.range(0, 3).forEach(number -> map.put(new ContentKind.Fed(number), number));
    AtomicInteger reads = new AtomicInteger();
    // The fourth twin is first read for its content under that lock.
    map.put(
        new ContentKind.Fed(3) {
          @Override
          public void feed(KeySink sink) {
            Callable<String> read =
                () ->
                    map.get(new ContentKind.Fed(1))
                        + " "
                        + map.size()
                        + " "
                        + List.copyOf(map.values()).size();
            assertEquals("1 3 3", assertDoesNotThrow(() -> threads.submit(read).get()));
            reads.incrementAndGet();
            super.feed(sink);
          }
        },
        3);
    assertEquals(1, reads.get());
  }

  /** Its {@code equals} and {@code feed} throw when the calls that they share are used up. */
  private record Brittle(int number, AtomicInteger callsLeft) implements Hashable {
    @Override
    public void feed(KeySink sink) {
      use();
      sink.putInt(number / 2);
    }

    @Override
    public boolean equals(Object other) {
      use();
      return other instanceof Brittle that && number == that.number;
    }

    @Override
    public int hashCode() {
      return 0;
    }

    private void use() {
      if (callsLeft.getAndDecrement() == 0) {
        throw new ArithmeticException();
      }
    }
  }

  @Test
  void aKeyWhoseMethodThrowsLeavesTheEntriesAndNoLock() throws Exception {
    for (int calls = 0; calls < 150; calls++) {
      AtomicInteger callsLeft = new AtomicInteger(calls);
      Map<Object, Integer> map = new ConcurrentUniversalHashMap<>();
      Set<Integer> model = new HashSet<>();
      assertThrows(
          ArithmeticException.class,
          () -> {
            for (int number = 0; number < 100; number++) {
              map.put(new Brittle(number, callsLeft), number);
              model.add(number);
              map.computeIfAbsent(new Brittle(number + 1, callsLeft), key -> null);
              if (number % 3 == 2) {
                model.remove(map.remove(new Brittle(number - 1, callsLeft)));
              }
            }
          });
      assertEquals(model, Set.copyOf(map.values()));
      SharedKind.assertSound(map);
      threads
          .submit(() -> IntStream.range(0, 100).forEach(n -> map.put(new Brittle(n, callsLeft), n)))
          .get();
      assertEquals(100, map.size());
      assertEquals(100, SharedTables.linked(SharedKind.tableOf(map)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void eachAllocationMayFailInTurn(SharedKind kind) throws ReflectiveOperationException {
    assertTrue(
        new FailingAllocations()
                .<ToIntFunction<String>>newCopyOf(Trials.class)
                .applyAsInt(kind.name())
            > 50);
  }

  /** Runs a script once for each of its allocations, and returns their number. */
  public static final class Trials implements ToIntFunction<String> {
    @Override
    public int applyAsInt(String name) {
      SharedKind kind = SharedKind.valueOf(name);
      // The first run fails nothing, and lets every class initialize.
      fails(kind, -1);
      int allocations = 0;
      while (fails(kind, allocations)) {
        allocations++;
      }
      return allocations;
    }

    private static boolean fails(SharedKind kind, int allowed) {
      Map<Object, Long> map = kind.newMap(SharedKind.LOW);
      Map<Object, Long> model = new HashMap<>();
      int left = allowed;
      for (int step = 0; step < 64; step++) {
        FailingAllocations.failAfter(left);
        try {
          take(step, kind, map);
          left = FailingAllocations.failAfter(-1);
        } catch (OutOfMemoryError onPurpose) {
          left = -1;
          assertEquals(model, map);
          SharedKind.assertSound(map);
          take(step, kind, map);
        }
        take(step, kind, model);
      }
      assertEquals(model, map);
      SharedKind.assertSound(map);
      return left < 0;
    }

    /**
     * Adds 16 keys in three ways, loads nothing for 16 others, changes the first, and removes them.
     */
    private static void take(int step, SharedKind kind, Map<Object, Long> map) {
      Object key = kind.key(step < 32 ? step : step % 16);
      switch (step < 16 ? step % 3 : 2 + step / 16) {
        case 0 -> map.put(key, 1L);
        case 1 -> map.computeIfAbsent(key, same -> 2L);
        case 2, 4 -> map.merge(key, 3L, Long::sum);
        case 3 -> map.compute(key, (same, old) -> null);
        default -> map.remove(key);
      }
    }
  }

  private static Long endlessMemo(Map<Long, Long> map, long key, int padding) {
    return padding > 0
        ? endlessMemo(map, key, padding - 1)
        : map.computeIfAbsent(key, same -> endlessMemo(map, key + 1, 0));
  }

  /** Where the stack ends depends on the compiler, so it takes many runs to meet every place. */
  @Test
  void aFunctionThatOverflowsTheStackLeavesNoKeyBusy() throws Exception {
    FutureTask<Integer> runs =
        new FutureTask<>(
            () -> {
              int left = 0;
              for (int run = 0; run < 3_000; run++) {
                Map<Long, Long> map = new ConcurrentUniversalHashMap<>();
                int padding = run % 23;
                assertThrows(StackOverflowError.class, () -> endlessMemo(map, 0, padding));
                map.clear();
                left += map.size();
              }
              return left;
            });
    new Thread(null, runs, "shallow", 200_000).start();
    assertEquals(0, runs.get());
  }

  @Test
  void aLoadThatFailsIsUnlinkedEvenIfItsKeyHasChanged() {
    Map<Object, Long> map = SharedKind.TWINS_WITH_CONTENT.filled(8);
    List<Integer> key = new ArrayList<>(List.of(9, -31 * 9));
    map.computeIfAbsent(
        key,
        same -> {
          key.clear();
          return null;
        });
    map.clear();
    assertEquals(0, SharedTables.linked(SharedKind.tableOf(map)));
  }
}
