package io.unihash.core.internal.math;

import java.util.random.RandomGenerator;

/** Arithmetic modulo the prime 2^61 - 1, where reduction is a shift and an addition. */
public final class Mersenne61 {
  /** The modulus. */
  public static final long PRIME = (1L << 61) - 1;

  private Mersenne61() {}

  /** Returns a uniformly random residue. */
  public static long draw(RandomGenerator random) {
    while (true) {
      long candidate = random.nextLong() >>> 3;
      if (candidate != PRIME) {
        return candidate;
      }
    }
  }

  /** Returns the least residue of {@code value}, read as unsigned. */
  public static long reduce(long value) {
    long folded = fold(value);
    return folded >= PRIME ? folded - PRIME : folded;
  }

  /** Returns a number below 2^61 + 8 that is congruent to {@code value}, read as unsigned. */
  public static long fold(long value) {
    return (value & PRIME) + (value >>> 61);
  }

  /**
   * Returns an unsigned number below 3 * 2^61 that is congruent to {@code a * b}, for {@code 0 <= a
   * < 2^62} and {@code 0 <= b < 2^61}. That leaves room to add another product and a residue before
   * a {@link #fold}.
   */
  public static long multiply(long a, long b) {
    long low = a * b;
    return (low & PRIME) + ((Math.multiplyHigh(a, b) << 3) | (low >>> 61));
  }

  /**
   * Scales a residue modulo p = 2^61 - 1 to the range m: the floor of {@code residue * m / 2^61}.
   * At most ceil(2^61 / m) residues share a value, so two independent, uniform ones collide with
   * probability at most 1/m + 1/p.
   */
  public static long scale(long residue, long range) {
    long fraction = residue << 3;
    return Math.multiplyHigh(fraction, range) + ((fraction >> 63) & range);
  }
}
