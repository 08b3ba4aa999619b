package io.unihash.perfect.internal.index;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The index of up to eight words: a single bucket that needs no array. Its function takes each word
 * to a byte of its own, and one {@code long} holds those in order, so cells are positions.
 *
 * <p>The function is multiply-shift, whose bound is 2/256. So a draw separates the 28 pairs with
 * probability above 3/4.
 */
final class SmallIndex extends WordIndex {
  static final int MAX_WORDS = Long.BYTES;

  private static final long ONES = 0x0101010101010101L;

  private final long multiplier;

  /**
   * A byte for each position. The unused ones repeat the first, which a search meets before them.
   */
  private final long bytes;

  // Narrow, so that the object takes 32 bytes.
  private final short size;
  private final short draws;

  private SmallIndex(long[] words, long multiplier, int draws) {
    this.multiplier = multiplier;
    long packed = 0;
    for (int position = MAX_WORDS - 1; position >= 0; position--) {
      packed = (packed << Byte.SIZE) | hash(words[position < words.length ? position : 0]);
    }
    this.bytes = packed;
    this.size = (short) words.length;
    this.draws = (short) draws;
  }

  /** Indexes from one to eight words, and reports those that equal an earlier one. */
  static SmallIndex of(long[] words, RandomGenerator random, Ties ties) {
    for (int draws = 1; ; draws++) {
      SmallIndex index = new SmallIndex(words, random.nextLong() | 1, draws);
      if (Arrays.stream(words).allMatch(word -> words[index.find(word)] == word)) {
        for (int position = 0; position < words.length; position++) {
          if (index.find(words[position]) != position) {
            ties.add(index.find(words[position]), position);
          }
        }
        return index;
      }
    }
  }

  private long hash(long word) {
    return (word * multiplier) >>> (Long.SIZE - Byte.SIZE);
  }

  @Override
  public int find(long word) {
    long differences = bytes ^ (hash(word) * ONES);
    // The lowest byte whose top bit is set here is the lowest that is zero.
    long matches = (differences - ONES) & ~differences & (ONES << 7);
    return matches == 0 ? ABSENT : Long.numberOfTrailingZeros(matches) >>> 3;
  }

  @Override
  public int cellCount() {
    return size;
  }

  @Override
  public IndexStats stats() {
    return new IndexStats(1, size, draws, 0);
  }
}
