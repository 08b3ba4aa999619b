package io.unihash.bench.tables;

import io.unihash.bench.keys.KeyArray;
import io.unihash.bench.run.WholeTable;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The time to fill a whole mutable primitive map from empty, or to build a static one. */
public class PrimitiveFill extends PrimitiveBenchmark {
  private KeyArray[] keySets;
  private int turn;
  private Function<KeyArray, PrimitiveMap> filler;

  @Setup
  public void setUp() {
    keySets = new KeyArray[TableBenchmark.keySets(size)];
    Arrays.setAll(
        keySets, set -> keyArray(IntStream.range(set * size, (set + 1) * size).toArray()));
    filler = PrimitiveMaps.maker(type, subject);
    TableBenchmark.settleHeap();
  }

  @Benchmark
  @WholeTable
  public Object fill() {
    turn = turn + 1 == keySets.length ? 0 : turn + 1;
    return filler.apply(keySets[turn]).map();
  }
}
