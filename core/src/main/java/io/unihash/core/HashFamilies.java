package io.unihash.core;

/**
 * The built-in hash families, and ways to combine families.
 *
 * <p>Below, m is the range, and a bound is on the probability that a draw gives two distinct keys
 * the same hash. Every range can be as small as 1 unless it must be prime. A key outside a family's
 * domain is refused with an {@link IllegalArgumentException}, never folded into it.
 *
 * <p>The families are immutable, equal when made by the same call, and serializable. Their
 * functions are not serializable, and allocate nothing when they hash.
 */
public final class HashFamilies {
  private HashFamilies() {}

  /**
   * Returns the family ((ax + b) mod p) mod m with a != 0 and p = 2^89 - 1, for all longs, read as
   * unsigned, and any range. Its bound is 1/m. A hash takes four multiplications, and a reduction
   * unless m is a power of two.
   */
  public static LongHashFamily carterWegman() {
    return CarterWegman.INSTANCE;
  }

  /**
   * Returns the family ((ax + b) mod p) mod m with a != 0, for the keys from 0 to p - 1 and any
   * range. Its bound is 1/m. A hash takes constant time.
   *
   * @throws IllegalArgumentException if {@code prime} is not prime
   */
  public static LongHashFamily carterWegman(long prime) {
    return new CarterWegman.WithPrime(prime);
  }

  /**
   * Returns the family of the top M bits of ax mod 2^64 with a odd, for all longs and the ranges
   * 2^M. Its bound is 2/m, which some pairs reach. A hash takes one multiplication and one shift.
   */
  public static LongHashFamily multiplyShift() {
    return MultiplyShift.INSTANCE;
  }

  /**
   * Returns the family of the top M bits of (ax + b) mod 2^64 with a odd and b below 2^(64 - M),
   * for all longs and the ranges 2^M. Its bound is 1/m. A hash takes one multiplication.
   */
  public static LongHashFamily multiplyAddShift() {
    return MultiplyAddShift.INSTANCE;
  }

  /**
   * Returns a family for character sequences of any length and any range. Sequences of the same
   * {@code char}s hash alike, whatever their class. Its bound is 1/m + (B + 1)/(2^61 - 1), where B
   * counts the blocks of 64 characters that the longer key starts. A hash takes linear time.
   */
  public static HashFamily<CharSequence> strings() {
    return CharStrings.INSTANCE;
  }

  /**
   * Returns a family for byte arrays of any length and any range. Its bound is 1/m + (B + 1)/(2^61
   * - 1), where B counts the blocks of 128 bytes that the longer key starts. A hash takes linear
   * time.
   */
  public static HashFamily<byte[]> bytes() {
    return ByteStrings.INSTANCE;
  }
}
