package io.unihash.core.internal.math;

/**
 * Exact arithmetic modulo any positive long. A remainder takes two multiplications by a reciprocal
 * that is computed once (Möller and Granlund, "Improved division by invariant integers", 2011).
 */
public final class Modulus {
  private static final long LOW_HALF = 0xffffffffL;

  private final long value;

  /** How far the modulus is shifted to set its top bit: from 1 to 63. */
  private final int shift;

  /** The floor of (2^128 - 1) / (value << shift), less 2^64. */
  private final long reciprocal;

  /** Prepares to divide by a positive number. */
  public Modulus(long value) {
    this.value = value;
    this.shift = Long.numberOfLeadingZeros(value);
    this.reciprocal = reciprocal(value << shift);
  }

  /** Returns the modulus. */
  public long value() {
    return value;
  }

  /**
   * Returns the remainder of the unsigned number {@code high * 2^64 + low}, for {@code high <
   * value}.
   */
  public long reduce(long high, long low) {
    long divisor = value << shift;
    long top = (high << shift) | (low >>> -shift);
    long bottom = low << shift;
    long product = reciprocal * top;
    long quotient =
        WordArithmetic.multiplyHigh(reciprocal, top)
            + top
            + WordArithmetic.carry(product, bottom)
            + 1;
    long remainder = bottom - quotient * divisor;
    // The quotient is often one too large, which shows as a remainder above the fraction's word.
    remainder += divisor & -WordArithmetic.carry(remainder, ~(product + bottom));
    if (Long.compareUnsigned(remainder, divisor) >= 0) {
      remainder -= divisor;
    }
    return remainder >>> shift;
  }

  /** Returns the remainder of {@code a * x + b}, for residues a and b and any x >= 0. */
  public long multiplyAdd(long a, long x, long b) {
    long low = a * x;
    return reduce(Math.multiplyHigh(a, x) + WordArithmetic.carry(low, b), low + b);
  }

  /** Returns the sum of two residues modulo {@code modulus}, without overflow. */
  public static long add(long a, long b, long modulus) {
    long difference = a - (modulus - b);
    return difference + ((difference >> 63) & modulus);
  }

  /** Divides 2^128 - 1 - divisor * 2^64 by the divisor: long division in two 32-bit digits. */
  private static long reciprocal(long divisor) {
    long upper = quotientDigit(~divisor, divisor);
    long remainder = ((~divisor << 32) | LOW_HALF) - upper * divisor;
    return (upper << 32) | quotientDigit(remainder, divisor);
  }

  /**
   * Divides {@code remainder}, followed by 32 one bits, by a larger divisor with its top bit set.
   */
  private static long quotientDigit(long remainder, long divisor) {
    long divisorHigh = divisor >>> 32;
    long digit = Long.divideUnsigned(remainder, divisorHigh);
    long rest = remainder - digit * divisorHigh;
    // The estimate from the divisor's leading digit is at most two too large.
    while (rest <= LOW_HALF
        && Long.compareUnsigned(digit * (divisor & LOW_HALF), (rest << 32) | LOW_HALF) > 0) {
      digit--;
      rest += divisorHigh;
    }
    return digit;
  }
}
