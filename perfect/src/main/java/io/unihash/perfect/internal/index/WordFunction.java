package io.unihash.perfect.internal.index;

/**
 * The family that both levels draw from: multiply a 64-bit word by an odd number, add another, and
 * scale the top 32 bits of the sum to any range m.
 *
 * <p>Two distinct words collide with probability at most (1 + m² / 2^66) / m, which is within 2% of
 * 1/m for every range up to 2^30. If the words first differ in bit s, the difference of their sums
 * is uniform over the odd multiples of 2^s, and the addend makes the first sum uniform and
 * independent of it. Summing over those differences, both land in a given interval that is a
 * fraction t of all sums with probability at most t². The small factor is there because scaling
 * makes intervals of two lengths.
 */
public final class WordFunction {
  private WordFunction() {}

  /** Returns the sum, which for an odd multiplier is a bijection of the word. */
  public static long hash(long word, long multiplier, long addend) {
    return word * multiplier + addend;
  }

  /** Scales a hash to {@code [0, range)}, or to 0 if the range is empty. */
  public static int scale(long hash, int range) {
    return (int) (((hash >>> 32) * range) >>> 32);
  }
}
