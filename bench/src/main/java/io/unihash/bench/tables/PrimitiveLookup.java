package io.unihash.bench.tables;

import io.unihash.bench.keys.KeyArray;
import io.unihash.bench.keys.Queries;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** The time of one {@code get} on a mutable or static primitive map. */
public class PrimitiveLookup extends PrimitiveBenchmark {
  /** Which keys are asked for; see {@link Queries#numbers}. */
  @Param({"hit", "miss"})
  public String query;

  private PrimitiveMap.Getter getter;
  private KeyArray stream;
  private Queries cursor;

  @Setup
  public void setUp() {
    getter = PrimitiveMaps.of(type, subject, keyArray(Queries.stored(size))).getter();
    stream = keyArray(Queries.numbers(query, size));
    cursor = new Queries(stream.length());
    TableBenchmark.settleHeap();
  }

  @Benchmark
  @OperationsPerInvocation(Queries.BATCH)
  public long get() {
    long found = 0;
    int start = cursor.nextBatch();
    for (int index = start; index < start + Queries.BATCH; index++) {
      found += getter.get(stream, index);
    }
    return found;
  }

  @TearDown
  public void checkAnswers() {
    Queries.check(query, get());
  }
}
