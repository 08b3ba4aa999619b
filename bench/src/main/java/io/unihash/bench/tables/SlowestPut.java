package io.unihash.bench.tables;

import io.unihash.bench.keys.KeyKind;
import java.util.Map;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The longest that one {@code put} takes while a map is filled from empty, be it for growth or for
 * the collector. The result is the counter {@code slowestNanos} of a single call.
 */
public class SlowestPut extends TableBenchmark {
  private Object[] stored;

  @Setup
  public void setUp() {
    stored = KeyKind.named(keys).stored(size);
  }

  /** No fill pays for the garbage of the one before. */
  @Setup(Level.Iteration)
  public void collect() {
    settleHeap();
  }

  @Benchmark
  public Map<Object, Object> fill(Slowest result) {
    Map<Object, Object> map = ObjectMaps.factory(subject).get();
    long slowest = 0;
    long before = System.nanoTime();
    for (Object key : stored) {
      map.put(key, key);
      long after = System.nanoTime();
      slowest = Math.max(slowest, after - before);
      before = after;
    }
    result.slowestNanos = slowest;
    return map;
  }

  /** The result. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Slowest {
    public long slowestNanos;
  }
}
