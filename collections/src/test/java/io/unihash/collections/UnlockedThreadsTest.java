package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertFalse;

import io.unihash.collections.ScenariosTest.EveryClass;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Phaser;
import java.util.function.IntConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Threads that share a table without a lock may lose entries or get an exception, but finish. */
class UnlockedThreadsTest {
  /** Only tells a hang from an end: a trial takes milliseconds. */
  private static final long PATIENCE_MILLIS = 60_000;

  @EveryClass
  void twoThreadsThatAddAndRemoveBothFinish(Variant variant) throws InterruptedException {
    for (int trial = 0; trial < 12; trial++) {
      Object table = variant.create();
      boolean removes = trial % 3 == 2;
      race(
          20_000,
          number -> {
            variant.add(table, number);
            if (removes && number % 3 == 0) {
              Variant.keys(table).remove(Variant.keys(table).iterator().next());
            }
          });
    }
  }

  @ParameterizedTest
  @EnumSource
  void soDoTwoInEveryMode(Mode mode) throws InterruptedException {
    for (int trial = 0; trial < 12; trial++) {
      Map<Object, Integer> map =
          new UniversalLinkedHashMap<>(mode.<Integer>mapOptions(trial), trial % 2 == 0);
      race(
          2_000,
          number -> {
            map.put(mode.key(number), number);
            map.get(mode.key(number / 2));
            if (number > 100) {
              map.remove(mode.key(number / 3));
            }
            if (number % 1_000 == 999) {
              map.clear();
            }
          });
    }
  }

  private static void race(int steps, IntConsumer step) throws InterruptedException {
    Phaser start = new Phaser(2);
    for (Thread thread : List.of(runner(start, 0, steps, step), runner(start, 1, steps, step))) {
      thread.join(PATIENCE_MILLIS);
      assertFalse(thread.isAlive(), () -> List.of(thread.getStackTrace()).toString());
    }
  }

  private static Thread runner(Phaser start, int parity, int steps, IntConsumer step) {
    Thread thread =
        new Thread(
            () -> {
              start.arriveAndAwaitAdvance();
              int failures = 0;
              for (int number = 0; number < steps && failures < 100; number++) {
                try {
                  step.accept(2 * number + parity);
                } catch (RuntimeException allowed) {
                  failures++;
                }
              }
            });
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
