package io.unihash.bench.tables;

import io.unihash.bench.keys.KeyArray;
import io.unihash.bench.keys.KeyKind;
import io.unihash.bench.keys.Queries;
import io.unihash.perfect.Long2LongFksMap;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The time a key to fill an array with the values of random stored keys in a static map. */
@State(Scope.Thread)
public class BulkLookup {
  private final long[] batch = new long[Queries.BATCH];
  private final long[] values = new long[Queries.BATCH];

  /** One call of {@code getAll}, or a loop over {@code get}. */
  @Param({"getAll", "get"})
  public String subject;

  @Param({"100000", "1000000"})
  public int size;

  private boolean bulk;
  private Long2LongFksMap map;
  private long[] stream;
  private Queries cursor;

  @Setup
  public void setUp() {
    bulk = subject.equals("getAll");
    KeyArray stored = new KeyArray("Long2Long", KeyKind.RANDOM, Queries.stored(size));
    map = (Long2LongFksMap) PrimitiveMaps.of("Long2Long", "FksMap", stored).map();
    stream = new KeyArray("Long2Long", KeyKind.RANDOM, Queries.numbers("hit", size)).longs;
    cursor = new Queries(stream.length);
    TableBenchmark.settleHeap();
  }

  @Benchmark
  @OperationsPerInvocation(Queries.BATCH)
  public long[] values() {
    System.arraycopy(stream, cursor.nextBatch(), batch, 0, Queries.BATCH);
    if (bulk) {
      map.getAll(batch, values);
    } else {
      for (int index = 0; index < Queries.BATCH; index++) {
        values[index] = map.get(batch[index]);
      }
    }
    return values;
  }

  @TearDown
  public void checkAnswers() {
    Queries.check("hit", Arrays.stream(values()).sum());
  }
}
