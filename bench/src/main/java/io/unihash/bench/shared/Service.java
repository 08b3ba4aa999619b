package io.unihash.bench.shared;

import static io.unihash.bench.keys.Queries.BATCH;

import io.unihash.bench.keys.KeyKind;
import io.unihash.bench.tables.ObjectMaps;
import io.unihash.collections.ConcurrentLong2LongUniversalHashMap;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A server's use of a table. Each thread has a stream of requests, which it serves in batches. */
interface Service {
  int THREADS = 2;
  int REQUESTS = 1 << 18;

  /** Serves the batch that begins at a place in a thread's stream, and returns a checksum. */
  int serve(int thread, int start);

  static Service named(String name, String subject, int size) {
    if (name.equals("counters") && subject.equals("ConcurrentLong2Long")) {
      return unboxedCounters(size);
    }
    Supplier<Map<Object, Object>> maps = ObjectMaps.factory(subject);
    return switch (name) {
      case "routes" -> routes(maps.get(), size);
      case "counters" -> counters(maps.get(), size);
      case "loading" -> loading(maps.get(), size);
      case "sessions" -> sessions(maps.get(), size);
      case "seen" -> new Seen(maps, size);
      default -> throw new IllegalArgumentException("No such service: " + name);
    };
  }

  /** Strings that are only read. */
  private static Service routes(Map<Object, Object> routes, int size) {
    for (int number = 0; number < size; number++) {
      routes.put(KeyKind.TEXT.key(number), number);
    }
    Object[][] paths = perThread(thread -> KeyKind.TEXT.keys(uniform(thread, size)));
    return (thread, start) -> {
      int sum = 0;
      for (int index = start; index < start + BATCH; index++) {
        sum += routes.get((String) paths[thread][index]) == null ? 0 : 1;
      }
      return sum;
    };
  }

  /** A count for each id. */
  private static Service counters(Map<Object, Object> counts, int size) {
    long[][] ids = ids(size);
    return (thread, start) -> {
      int sum = 0;
      for (int index = start; index < start + BATCH; index++) {
        Object count = counts.merge(ids[thread][index], 1L, (old, one) -> (Long) old + (Long) one);
        sum += ((Long) count).intValue();
      }
      return sum;
    };
  }

  private static Service unboxedCounters(int size) {
    var counts = new ConcurrentLong2LongUniversalHashMap();
    long[][] ids = ids(size);
    return (thread, start) -> {
      int sum = 0;
      for (int index = start; index < start + BATCH; index++) {
        sum += (int) counts.addTo(ids[thread][index], 1) + 1;
      }
      return sum;
    };
  }

  /** Strings that are asked for by Zipf's law. One request in 64 invalidates its entry. */
  private static Service loading(Map<Object, Object> cache, int size) {
    Object[][] names =
        perThread(
            thread ->
                new SplittableRandom(thread)
                    .doubles(REQUESTS)
                    .mapToObj(uniform -> KeyKind.TEXT.key((int) Math.pow(size, uniform)))
                    .toArray());
    return (thread, start) -> {
      int sum = 0;
      for (int index = start; index < start + BATCH; index++) {
        String name = (String) names[thread][index];
        sum += ((int[]) cache.computeIfAbsent(name, same -> new int[] {same.hashCode()}))[0];
        if (index % 64 == 0) {
          cache.remove(name);
        }
      }
      return sum;
    };
  }

  /** A request opens a session, reads two that are open, and closes its thread's oldest. */
  private static Service sessions(Map<Object, Object> open, int size) {
    int each = size / THREADS;
    Object[][] tokens =
        perThread(
            thread ->
                new SplittableRandom(thread)
                    .longs(REQUESTS)
                    .mapToObj(bits -> new UUID(bits, Long.reverse(bits) * 31))
                    .toArray());
    return (thread, start) -> {
      Object[] own = tokens[thread];
      int sum = 0;
      for (int index = start; index < start + BATCH; index++) {
        open.put((UUID) own[index], own[index]);
        sum += open.get((UUID) own[(index - each / 8) & (REQUESTS - 1)]) == null ? 0 : 1;
        sum += open.get((UUID) own[(index - each / 2) & (REQUESTS - 1)]) == null ? 0 : 1;
        open.remove((UUID) own[(index - each) & (REQUESTS - 1)]);
      }
      return sum;
    };
  }

  /**
   * A set of ids, which begins empty again when a thread has offered it about as many as there are.
   */
  final class Seen implements Service {
    private final Supplier<Map<Object, Object>> maps;
    private final long[][] ids;
    private final int lap;
    private volatile Map<Object, Object> seen;

    private Seen(Supplier<Map<Object, Object>> maps, int size) {
      this.maps = maps;
      ids = ids(size);
      lap = Math.max(BATCH, 2 * Integer.highestOneBit(size));
      seen = maps.get();
    }

    @Override
    public int serve(int thread, int start) {
      if (thread == 0 && start % lap == 0) {
        seen = maps.get();
      }
      int added = 0;
      for (int index = start; index < start + BATCH; index++) {
        added += seen.putIfAbsent(ids[thread][index], true) == null ? 1 : 0;
      }
      return added;
    }
  }

  private static Object[][] perThread(IntFunction<Object[]> stream) {
    return IntStream.range(0, THREADS).mapToObj(stream).toArray(Object[][]::new);
  }

  private static long[][] ids(int size) {
    return IntStream.range(0, THREADS)
        .mapToObj(
            thread -> Arrays.stream(uniform(thread, size)).mapToLong(KeyKind::randomLong).toArray())
        .toArray(long[][]::new);
  }

  private static int[] uniform(int thread, int size) {
    return new SplittableRandom(thread).ints(REQUESTS, 0, size).toArray();
  }
}
