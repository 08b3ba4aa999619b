package io.unihash.core.internal.math;

/**
 * The tables' own hash functions: multiply-shift behind a fixed bijection.
 *
 * <p>Multiply-shift meets its bound on average, but on an arithmetic progression most draws are
 * perfect and a few are very bad. A bijection keeps distinct keys distinct, and so keeps the bound,
 * while it breaks up the progressions that real keys form.
 */
public final class Mixing {
  private Mixing() {}

  /** A fixed bijection of 32-bit words. */
  public static int mix(int word) {
    // Without the first fold, multiples of a high power of two would stay a progression.
    int product = (word ^ (word >>> 16)) * 0x9e3779b9;
    return product ^ (product >>> 15);
  }

  /** A fixed bijection of 64-bit words. */
  public static long mix(long word) {
    long product = (word ^ (word >>> 32)) * 0x9e3779b97f4a7c15L;
    return product ^ (product >>> 32);
  }

  /**
   * Hashes a word to 32 bits. For a uniform multiplier and addend the result is 2-independent
   * (Dietzfelbinger, 1996), and so is any subset of its bits.
   */
  public static int multiplyAddShift(int word, long multiplier, long addend) {
    return (int) ((Integer.toUnsignedLong(word) * multiplier + addend) >>> 32);
  }

  /**
   * Hashes a word to {@code 64 - shift} bits, at most 32. For a uniform odd multiplier two words
   * collide with probability at most 2 over the range (Dietzfelbinger and others, 1997).
   */
  public static int multiplyShift(long word, long multiplier, int shift) {
    return (int) ((word * multiplier) >>> shift);
  }
}
