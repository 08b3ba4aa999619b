package io.unihash.perfect;

import java.util.random.RandomGenerator;

/** The two kinds of index. */
enum Structure {
  FKS,
  QUADRATIC;

  /**
   * Indexes words, and reports those that equal an earlier one.
   *
   * @param tagged whether lookups will use {@link WordIndex#findLikely}
   */
  Placement<WordIndex> place(long[] words, boolean tagged, RandomGenerator random, Ties ties) {
    return this == FKS
        ? FksIndexer.place(words, tagged, random, ties)
        : QuadraticIndex.place(words, random, ties);
  }
}
