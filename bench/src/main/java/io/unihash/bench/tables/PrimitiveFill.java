package io.unihash.bench.tables;

import io.unihash.bench.keys.KeyArray;
import io.unihash.bench.keys.Queries;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The time to fill a whole mutable primitive map from empty, or to build a static one. */
public class PrimitiveFill extends PrimitiveBenchmark {
  private KeyArray stored;

  @Setup
  public void setUp() {
    stored = keyArray(Queries.stored(size));
    TableBenchmark.settleHeap();
  }

  @Benchmark
  public Object fill() {
    return PrimitiveMaps.of(type, subject, stored).map();
  }
}
