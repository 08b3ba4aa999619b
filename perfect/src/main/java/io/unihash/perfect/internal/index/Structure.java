package io.unihash.perfect.internal.index;

import java.util.random.RandomGenerator;

/** The two kinds of index. */
public enum Structure {
  FKS,
  QUADRATIC;

  /** Indexes words, and reports those that equal an earlier one. */
  public WordIndex index(long[] words, RandomGenerator random, Ties ties) {
    return this == FKS
        ? FksIndexer.index(words, random, ties)
        : QuadraticIndex.of(words, random, ties);
  }

  /** Returns the slots that are promised for this many keys. */
  public long maxSlots(int keys) {
    return (long) keys * (this == FKS ? TwoLevels.MAX_SLOTS_PER_KEY : keys);
  }
}
