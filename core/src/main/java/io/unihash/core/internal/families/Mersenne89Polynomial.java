package io.unihash.core.internal.families;

import io.unihash.core.LongHashFunction;
import io.unihash.core.internal.math.Modulus;
import io.unihash.core.internal.math.WordArithmetic;
import java.util.random.RandomGenerator;

/**
 * A random polynomial modulo p = 2^89 - 1, then modulo the range. That is the first Mersenne prime
 * above 2^64, so every key, read as unsigned, is a residue of its own.
 */
public final class Mersenne89Polynomial implements LongHashFunction {
  /** A residue is a high word of this many bits and a full low word. */
  private static final int HIGH_BITS = 89 - Long.SIZE;

  private static final long HIGH_MASK = (1L << HIGH_BITS) - 1;

  /** The high and the low word of each coefficient, the leading one first. */
  private final long[] coefficients;

  private final Modulus range;

  private Mersenne89Polynomial(long[] coefficients, long range) {
    this.coefficients = coefficients;
    this.range = new Modulus(range);
  }

  /** Draws {@code count} uniform coefficients. */
  public static Mersenne89Polynomial draw(int count, long range, RandomGenerator random) {
    long[] coefficients = new long[2 * count];
    for (int index = 0; index < coefficients.length; index += 2) {
      do {
        coefficients[index] = random.nextLong() & HIGH_MASK;
        coefficients[index + 1] = random.nextLong();
      } while (isAtLeastPrime(coefficients[index], coefficients[index + 1]));
    }
    return new Mersenne89Polynomial(coefficients, range);
  }

  /** Draws ax + b with a != 0. */
  public static Mersenne89Polynomial drawLine(long range, RandomGenerator random) {
    while (true) {
      Mersenne89Polynomial line = draw(2, range, random);
      if ((line.coefficients[0] | line.coefficients[1]) != 0) {
        return line;
      }
    }
  }

  @Override
  public long hash(long key) {
    long high = coefficients[0];
    long low = coefficients[1];
    // With != the compiler keeps a plain loop; preparing an unrolled one costs more than a step.
    for (int index = 2; index != coefficients.length; index += 2) {
      // The product with the key has 153 bits, in three words.
      long bottom = low * key;
      long spill = WordArithmetic.multiplyHigh(low, key);
      long middle = high * key + spill;
      long top = WordArithmetic.multiplyHigh(high, key) + WordArithmetic.carry(high * key, spill);

      // 2^89 is 1, so the bits above the 89th are added to those below, like the coefficient.
      long wrapped = (middle >>> HIGH_BITS) | (top << (Long.SIZE - HIGH_BITS));
      long partial = bottom + wrapped;
      high = (middle & HIGH_MASK) + coefficients[index] + WordArithmetic.carry(bottom, wrapped);
      high += WordArithmetic.carry(partial, coefficients[index + 1]);
      low = partial + coefficients[index + 1];

      long excess = high >>> HIGH_BITS;
      high = (high & HIGH_MASK) + WordArithmetic.carry(low, excess);
      low += excess;
      if (isAtLeastPrime(high, low)) {
        // Only p and p + 1 are left to reduce.
        high = 0;
        low++;
      }
    }
    return toRange(high, low);
  }

  @Override
  public long range() {
    return range.value();
  }

  private long toRange(long high, long low) {
    long modulus = range.value();
    if (WordArithmetic.isPowerOfTwo(modulus)) {
      return low & (modulus - 1);
    }
    return range.reduce(modulus > HIGH_MASK ? high : (int) high % (int) modulus, low);
  }

  private static boolean isAtLeastPrime(long high, long low) {
    return high >= HIGH_MASK && (high > HIGH_MASK || low == -1L);
  }
}
