package io.unihash.bench.tables;

import io.unihash.bench.keys.KeyKind;
import io.unihash.bench.keys.Queries;
import io.unihash.collections.UniversalLinkedHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;

/**
 * The time of one request to a full cache that evicts the least recently used key. There are ten
 * keys for each place, and the r-th is asked for with a probability of about 1/r (Zipf's law).
 */
public class Cache extends TableBenchmark {
  private static final int KEYS_A_PLACE = 10;

  private KeyKind kind;
  private Map<Object, Object> cache;
  private Object[] stream;
  private Queries cursor;

  @Setup
  public void setUp() {
    kind = KeyKind.named(keys);
    cache = newCache(subject, size);
    double distinct = (double) KEYS_A_PLACE * size;
    // Long enough to hold more distinct keys than the cache does.
    int requests = Math.max(1 << 18, 8 * Integer.highestOneBit(size));
    stream =
        kind.keys(
            new SplittableRandom(1)
                .doubles(requests)
                .mapToInt(uniform -> (int) Math.pow(distinct, uniform))
                .toArray());
    cursor = new Queries(requests);
    for (int batch = 0; batch < requests / Queries.BATCH; batch++) {
      request();
    }
    if (cache.size() != size) {
      throw new IllegalStateException("The cache holds " + cache.size() + " of " + size + " keys");
    }
    settleHeap();
  }

  @Benchmark
  @OperationsPerInvocation(Queries.BATCH)
  public int request() {
    int misses = 0;
    int start = cursor.nextBatch();
    for (int index = start; index < start + Queries.BATCH; index++) {
      if (cache.get(kind.use(stream[index])) == null) {
        cache.put(kind.use(stream[index]), stream[index]);
        misses++;
      }
    }
    return misses;
  }

  @SuppressWarnings("serial") // Neither is written.
  private static Map<Object, Object> newCache(String subject, int limit) {
    return switch (subject) {
      case "LinkedHashMap" ->
          new LinkedHashMap<>(16, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<Object, Object> eldest) {
              return size() > limit;
            }
          };
      case "UniversalLinkedHashMap" ->
          new UniversalLinkedHashMap<>(16, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<Object, Object> eldest) {
              return size() > limit;
            }
          };
      default -> throw new IllegalArgumentException("No such cache: " + subject);
    };
  }
}
