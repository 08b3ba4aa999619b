package io.unihash.core.internal.math;

/** Operations on 64-bit words, read as unsigned, that Java 17 lacks. */
public final class WordArithmetic {
  private WordArithmetic() {}

  /** Returns the high word of the 128-bit product. */
  public static long multiplyHigh(long a, long b) {
    return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
  }

  /**
   * Returns the carry out of {@code a + b}, 0 or 1, without a branch that would be mispredicted.
   */
  public static long carry(long a, long b) {
    return ((a & b) | ((a | b) & ~(a + b))) >>> 63;
  }

  /** Returns the top bits of a word, from none to 63. One shift would take 64 to mean 0. */
  public static long topBits(long word, int bits) {
    return (word >>> 1) >>> (63 - bits);
  }

  /** Returns whether a number is 2^k for a k from 0 to 62. */
  public static boolean isPowerOfTwo(long number) {
    return number > 0 && (number & (number - 1)) == 0;
  }
}
