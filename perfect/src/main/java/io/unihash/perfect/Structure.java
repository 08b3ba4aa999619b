package io.unihash.perfect;

import java.util.random.RandomGenerator;

/** The two kinds of index. */
enum Structure {
  FKS,
  QUADRATIC;

  /** Indexes words, and reports those that equal an earlier one. */
  Placement<WordIndex> place(long[] words, RandomGenerator random, Ties ties) {
    return this == FKS
        ? FksIndex.place(words, random, ties)
        : QuadraticIndex.place(words, random, ties);
  }
}
