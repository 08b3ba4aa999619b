package io.unihash.core.internal.math;

/** Primality of longs, decided exactly. */
public final class Primes {
  /** The largest prime that is a long: 2^63 - 25. */
  public static final long LARGEST = Long.MAX_VALUE - 24;

  /** No composite below 2^64 passes the Miller-Rabin test for all of these bases. */
  private static final int[] BASES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

  /** The least composite that passes for the first four bases. Table sizes stay below it. */
  private static final long FOUR_BASES_LIMIT = 3_215_031_751L;

  /** The least composite that none of the bases divides. */
  private static final long TRIAL_DIVISION_LIMIT = 41 * 41;

  private Primes() {}

  /** Returns {@code number} if it is prime; {@code role} names it in the error. */
  public static long require(String role, long number) {
    if (!isPrime(number)) {
      throw new IllegalArgumentException(
          role + " must be a prime from 2 to 2^63 - 25, not " + number);
    }
    return number;
  }

  /** Returns the least prime of at least {@code minimum}, which must not exceed the largest. */
  public static long atLeast(long minimum) {
    long candidate = Math.max(minimum, 2);
    while (!isPrime(candidate)) {
      candidate++;
    }
    return candidate;
  }

  static boolean isPrime(long number) {
    if (number < 2) {
      return false;
    }
    for (int base : BASES) {
      if (number % base == 0) {
        return number == base;
      }
    }
    if (number < TRIAL_DIVISION_LIMIT) {
      return true;
    }
    Modulus modulus = new Modulus(number);
    int bases = number < FOUR_BASES_LIMIT ? 4 : BASES.length;
    for (int index = 0; index < bases; index++) {
      if (!passesMillerRabin(BASES[index], modulus)) {
        return false;
      }
    }
    return true;
  }

  private static boolean passesMillerRabin(long base, Modulus modulus) {
    long minusOne = modulus.value() - 1;
    int twos = Long.numberOfTrailingZeros(minusOne);
    long power = power(base, minusOne >> twos, modulus);
    if (power == 1) {
      return true;
    }
    for (int squarings = 1; squarings < twos && power != minusOne; squarings++) {
      power = modulus.multiplyAdd(power, power, 0);
    }
    return power == minusOne;
  }

  private static long power(long base, long exponent, Modulus modulus) {
    long result = 1;
    long square = base;
    for (long bits = exponent; bits != 0; bits >>= 1) {
      if ((bits & 1) != 0) {
        result = modulus.multiplyAdd(result, square, 0);
      }
      square = modulus.multiplyAdd(square, square, 0);
    }
    return result;
  }
}
