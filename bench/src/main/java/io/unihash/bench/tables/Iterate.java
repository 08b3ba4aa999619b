package io.unihash.bench.tables;

import io.unihash.bench.keys.KeyKind;
import io.unihash.bench.run.WholeTable;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** The time of a loop over a whole {@code entrySet()}. */
public class Iterate extends TableBenchmark {
  private Map<Object, Object> map;

  @Setup
  public void setUp() {
    map = ObjectMaps.of(subject, KeyKind.named(keys).stored(size));
    settleHeap();
  }

  @Benchmark
  @WholeTable
  public void entries(Blackhole sink) {
    for (Map.Entry<Object, Object> entry : map.entrySet()) {
      sink.consume(entry.getKey());
      sink.consume(entry.getValue());
    }
  }
}
