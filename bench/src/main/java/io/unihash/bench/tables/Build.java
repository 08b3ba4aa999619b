package io.unihash.bench.tables;

import io.unihash.bench.keys.KeyKind;
import io.unihash.bench.run.WholeTable;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The time to copy a whole map into a static one. */
public class Build extends TableBenchmark {
  private Map<Object, Object> source;

  @Setup
  public void setUp() {
    // A HashMap would hand over its entries in bucket order, which suits only its own kind.
    source = ObjectMaps.of("LinkedHashMap", KeyKind.named(keys).stored(size));
    settleHeap();
  }

  @Benchmark
  @WholeTable
  public Map<Object, Object> copyOf() {
    return ObjectMaps.copyOf(subject, source);
  }
}
