package io.unihash.bench.plan;

import io.unihash.bench.plan.Target.Sides;
import io.unihash.bench.run.Cell;
import java.util.List;

/** The experiments and targets of the hash functions. */
public final class HashPlan {
  private static final Contest BYTES = Contest.of("bytes()", "Polymur");
  private static final Contest LONGS = Contest.of("multiplyShift()", "carterWegman()");

  private final Experiment bytes =
      new Experiment("A byte array", "HashBytes.hash", "size=16,64,1024")
          .comparing(BYTES)
          .beside("Murmur3", "SipHash");

  private final Experiment longs =
      new Experiment("A long", "HashLongs.hash", "range=1048576")
          .comparing(LONGS)
          .beside(
              "multiplyAddShift()",
              "runPreserving()",
              "carterWegman(p)",
              "dotProduct()",
              "tabulation()",
              "kIndependent(5)");

  private final Experiment words =
      new Experiment("An int array", "HashWords.hash", "size=256")
          .comparing(Contest.of("pairMultiply", "multilinear"))
          .beside("vectorMultiplyShift", "polynomial()");

  private final Experiment clock =
      new Experiment("One processor cycle, from a chain of additions", "ClockCycle.chain")
          .beside("cycle");

  HashPlan() {}

  /** Returns the experiment on arrays of 32-bit words, which has one row. */
  public Experiment words() {
    return words;
  }

  /** Returns the cell that measures a processor cycle. */
  public Cell cycle() {
    return clock.cells().get(0);
  }

  List<Target> targets() {
    return List.of(
        new Sides("bytes()", "hash4j's polymurHash2_0", BYTES).ratio("hash", 1.0, bytes),
        new Sides("multiplyShift()", "carterWegman()", LONGS).ratio("hash", 0.25, longs));
  }

  Section section() {
    return new Section(
        "families",
        "Hash functions",
        bytes,
        new Experiment("A string", "HashStrings.hash", "size=8,32,512")
            .comparing(Contest.of("strings()", "Polymur")),
        longs,
        new Experiment(
                "A long, into a range that is no power of two", "HashLongs.hash", "range=1000003")
            .beside("carterWegman()"),
        words,
        clock);
  }
}
