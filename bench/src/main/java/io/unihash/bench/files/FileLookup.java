package io.unihash.bench.files;

import io.unihash.bench.keys.Queries;
import io.unihash.bench.keys.TextKeys;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.ThreadParams;

/** The time from a string to its value, in a file that is in the page cache. */
public class FileLookup extends StoreBenchmark {
  /** Which keys are asked for; see {@link Queries#numbers}. */
  @Param({"hit", "miss"})
  public String query;

  private int[] numbers = {};
  private String[] stream = {};

  private Store.@Nullable Reader shared;

  private synchronized Store.Reader openReader() throws IOException {
    if (shared == null || !store.sharesReaders()) {
      shared = store.open(directory);
    }
    return shared;
  }

  @Override
  void prepare() throws IOException {
    store.write(directory, size, TextKeys::at);
    numbers = Queries.numbers(query, size);
    stream = new String[numbers.length];
    Arrays.setAll(stream, index -> TextKeys.at(numbers[index]));
    System.gc();
  }

  @Benchmark
  @OperationsPerInvocation(Queries.BATCH)
  public int get(Cursor cursor) throws IOException {
    Store.Getter getter = cursor.reader(this).getter();
    int right = 0;
    int start = cursor.nextBatch(stream.length);
    for (int index = start; index < start + Queries.BATCH; index++) {
      Long value = getter.get(stream[index]);
      if (value != null && value == numbers[index]) {
        right++;
      }
    }
    Queries.check(query, right);
    return right;
  }

  /** One thread's reader and its place in the stream. */
  @State(Scope.Thread)
  public static class Cursor {
    private Store.@Nullable Reader reader;
    private double start;
    private int batches;

    /** Threads start far apart, so that none finds the cache warmed by another. */
    @Setup
    public void spread(ThreadParams thread) {
      start = (double) thread.getThreadIndex() / thread.getThreadCount();
    }

    /** Opens on first use: JMH does not order this state's set-up after the benchmark's. */
    Store.Reader reader(FileLookup benchmark) throws IOException {
      if (reader == null) {
        reader = benchmark.openReader();
      }
      return reader;
    }

    int nextBatch(int length) {
      int count = length / Queries.BATCH;
      batches = (batches + 1) % count;
      return ((int) (start * count) + batches) % count * Queries.BATCH;
    }

    @TearDown
    public void close() throws IOException {
      if (reader != null) {
        reader.close();
      }
    }
  }
}
