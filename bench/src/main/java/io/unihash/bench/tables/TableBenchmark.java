package io.unihash.bench.tables;

import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The parameters that every table benchmark has. A fork runs one combination, so each call site in
 * it meets one class of table and one class of key.
 */
@State(Scope.Thread)
public abstract class TableBenchmark {
  /** The table, by a name from {@code ObjectMaps} or {@code PrimitiveMaps}. */
  @Param("HashMap")
  public String subject;

  /** The kind of keys. */
  @Param({"text", "random", "counting"})
  public String keys;

  /** The number of entries. */
  @Param({"1000", "100000", "1000000"})
  public int size;

  /**
   * Returns how many different key sets of a size take turns in a fill. On one set, the branch
   * predictor would learn what a fixed hash function does with it.
   */
  static int keySets(int size) {
    return Math.max(1, (1 << 17) / size);
  }

  /** Moves what the set-up made to the old generation, where a long-lived table would be. */
  static void settleHeap() {
    System.gc();
  }
}
