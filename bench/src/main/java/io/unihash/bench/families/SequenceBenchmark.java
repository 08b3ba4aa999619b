package io.unihash.bench.families;

import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The time to hash one array or string.
 *
 * @param <K> the type of keys
 */
@State(Scope.Thread)
public abstract class SequenceBenchmark<K> {
  /** At a kilobyte each, this many still fit the first-level cache. */
  private static final int KEYS = 16;

  private ToLongFunction<K> function;
  private Object[] keys;

  abstract ToLongFunction<K> function(RandomGenerator random);

  abstract K key(RandomGenerator random);

  @Setup
  public void setUp() {
    RandomGenerator random = new SplittableRandom();
    function = function(random);
    keys = new Object[KEYS];
    for (int index = 0; index < KEYS; index++) {
      keys[index] = key(random);
    }
  }

  @Benchmark
  @OperationsPerInvocation(KEYS)
  @SuppressWarnings("unchecked") // The keys come from key().
  public void hash(Blackhole sink) {
    for (Object key : keys) {
      sink.consume(function.applyAsLong((K) key));
    }
  }
}
