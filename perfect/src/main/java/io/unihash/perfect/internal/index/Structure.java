package io.unihash.perfect.internal.index;

import java.util.random.RandomGenerator;

/** The two kinds of index. */
public enum Structure {
  FKS,
  QUADRATIC;

  /** Up to this many words, FKS is a single bucket. */
  public static final int MAX_SMALL = SmallIndex.MAX_WORDS;

  /** Indexes words, and reports those that equal an earlier one. */
  public WordIndex index(long[] words, RandomGenerator random, Ties ties) {
    if (this == QUADRATIC) {
      return QuadraticIndex.of(words, random, ties);
    }
    return words.length > 0 && words.length <= MAX_SMALL
        ? SmallIndex.of(words, random, ties)
        : FksIndexer.index(words, random, ties);
  }

  /** Indexes words that are the keys themselves, which if they are dense needs no draw. */
  public WordIndex indexNumbers(long[] words, RandomGenerator random, Ties ties) {
    WordIndex dense = this == FKS ? DenseIndex.of(words) : null;
    return dense != null ? dense : index(words, random, ties);
  }

  /** Returns the slots that are promised for this many keys. */
  public long maxSlots(int keys) {
    return (long) keys * (this == FKS ? TwoLevels.MAX_SLOTS_PER_KEY : keys);
  }
}
