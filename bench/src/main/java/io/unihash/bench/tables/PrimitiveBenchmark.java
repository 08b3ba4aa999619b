package io.unihash.bench.tables;

import io.unihash.bench.keys.KeyArray;
import io.unihash.bench.keys.KeyKind;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The parameters that the benchmarks of primitive maps share. */
@State(Scope.Thread)
public abstract class PrimitiveBenchmark {
  /** Whose map it is, by a name from {@code PrimitiveMaps}. */
  @Param("fastutil")
  public String subject;

  /** {@code Long2Long}, {@code Int2Int} or {@code Object2Int}; the last takes text keys. */
  @Param("Long2Long")
  public String type;

  /** The kind of keys. */
  @Param({"random", "counting"})
  public String keys;

  /** The number of entries. */
  @Param({"1000", "100000", "1000000"})
  public int size;

  KeyArray keyArray(int[] numbers) {
    return new KeyArray(type, KeyKind.named(keys), numbers);
  }
}
