package io.unihash.bench.tables;

import io.unihash.bench.keys.KeyKind;
import io.unihash.bench.keys.Queries;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** The time of one {@code get} on a mutable or static map. */
public class Lookup extends TableBenchmark {
  /** Which keys are asked for; see {@link Queries#numbers}. */
  @Param({"hit", "miss"})
  public String query;

  private KeyKind kind;
  private Map<Object, Object> map;
  private Object[] stream;
  private Queries cursor;

  @Setup
  public void setUp() {
    kind = KeyKind.named(keys);
    map = ObjectMaps.of(subject, size, kind::key);
    stream = kind.keys(Queries.numbers(query, size));
    cursor = new Queries(stream.length);
    settleHeap();
  }

  @Benchmark
  @OperationsPerInvocation(Queries.BATCH)
  public int get() {
    int found = 0;
    int start = cursor.nextBatch();
    for (int index = start; index < start + Queries.BATCH; index++) {
      if (map.get(kind.use(stream[index])) != null) {
        found++;
      }
    }
    return found;
  }

  @TearDown
  public void checkAnswers() {
    Queries.check(query, get());
  }
}
