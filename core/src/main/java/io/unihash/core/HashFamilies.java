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
 *
 * <p>A combinator refuses a family that lacks the {@linkplain HashFamily#properties property} it
 * needs: when called, judging by the family's least range above 1, and again for each range that is
 * drawn. Its bound follows from the family's, so keys that a {@linkplain HashFamily#compose
 * composed} family cannot tell apart keep the bound 1. Its result is serializable if the family is.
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
   * Returns the family (x + g(x >>> M)) mod 2^M with g 2-independent, for all longs and the ranges
   * 2^M. Its bound is 1/m. Keys that differ only in their low M bits never collide, so at most two
   * of any m consecutive keys share a value. A hash takes two multiplications.
   */
  public static LongHashFamily runPreserving() {
    return RunPreserving.INSTANCE;
  }

  /**
   * Returns the family that cuts a long into pieces below m and takes the sum of a_i x_i mod m, for
   * all longs and prime ranges. It has uniform difference, so keys collide with probability exactly
   * 1/m. A hash takes one multiplication for each log2(m) bits of the key, and one reduction.
   */
  public static LongHashFamily dotProduct() {
    return DotProduct.INSTANCE;
  }

  /**
   * Returns simple tabulation, the XOR of one random table entry for each byte, for all longs and
   * the ranges 2^M. It is 3-independent, but not 4. A hash takes eight reads. A draw fills 2 KB of
   * tables for each started byte of M.
   */
  public static LongHashFamily tabulation() {
    return Tabulation.INSTANCE;
  }

  /**
   * Returns the family of random polynomials of degree below k, modulo p = 2^89 - 1 and then modulo
   * m, for all longs, read as unsigned, and any range. The hashes of k keys are independent, and
   * together within statistical distance km/4p of uniform. That is tiny but not 0, so the family
   * reports no exact property. Its bound is 1/m + m/4p^2, or 1 if k is 1. A hash takes O(k) time.
   *
   * @throws IllegalArgumentException unless {@code k} is from 1 to 65,536
   */
  public static LongHashFamily kIndependent(int k) {
    return new KIndependent(k);
  }

  /**
   * Returns the family of random polynomials of degree below k, modulo p and then modulo m, for the
   * keys from 0 to p - 1 and any range. At m = p it is exactly k-independent. At other ranges it is
   * as {@link #kIndependent(int)} says, with this p. A hash takes O(k) time.
   *
   * @throws IllegalArgumentException unless {@code k} is from 1 to 65,536 and {@code prime} is
   *     prime
   */
  public static LongHashFamily kIndependent(int k, long prime) {
    return new KIndependent.WithPrime(k, prime);
  }

  /**
   * Returns the family of all functions, for the keys from 0 to {@code universe} - 1 and any range.
   * All keys get independent, uniform values, so it is the ideal to compare other families with.
   * Its bound is exactly 1/m. A hash takes one read; a draw fills a table of {@code universe}
   * longs.
   *
   * @throws IllegalArgumentException unless {@code universe} is from 1 to 2^24
   */
  public static LongHashFamily fullyRandom(int universe) {
    return new FullyRandom(universe);
  }

  /**
   * Returns the family of the top M bits of the sum of a_i x_i mod 2^64 with odd a_i, for arrays of
   * at most {@code maxLength} unsigned words and the ranges 2^M up to 2^32. Its bound is 2/m. A
   * hash takes one multiplication a word; a function holds {@code maxLength} longs.
   *
   * @throws IllegalArgumentException unless {@code maxLength} is from 0 to 2^24
   */
  public static HashFamily<int[]> vectorMultiplyShift(int maxLength) {
    return new VectorMultiplyShift(maxLength);
  }

  /**
   * Returns the family of the top M bits of a_0 + the sum of a_i x_i mod 2^64, for arrays of at
   * most {@code maxLength} unsigned words and the ranges 2^M up to 2^32. It is 2-independent. A
   * hash takes one multiplication a word; a function holds {@code maxLength} longs.
   *
   * @throws IllegalArgumentException unless {@code maxLength} is from 0 to 2^24
   */
  public static HashFamily<int[]> multilinear(int maxLength) {
    return new Multilinear(maxLength);
  }

  /**
   * Returns a family with the keys, ranges and guarantee of {@link #multilinear} at one
   * multiplication for two words: b + the sum of (x_2i + a_2i)(x_2i+1 + a_2i+1).
   *
   * @throws IllegalArgumentException unless {@code maxLength} is from 0 to 2^24
   */
  public static HashFamily<int[]> pairMultiply(int maxLength) {
    return new PairMultiply(maxLength);
  }

  /**
   * Returns the family that evaluates unsigned words as a polynomial at a random point modulo p =
   * 2^61 - 1, for arrays of any length and any range. Its bound is 1/m + (l + 1)/p, where l is the
   * longer key's length. A hash takes linear time; a function has constant size.
   */
  public static HashFamily<int[]> polynomial() {
    return Polynomial.INSTANCE;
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

  /**
   * Returns the family that hashes each of up to {@code maxLength} words with a function of its own
   * and adds the results mod m, along with a random constant for the key's length. It has the
   * ranges of {@code family} and is 2-independent. A hash costs one of {@code family} a word.
   *
   * @throws IllegalArgumentException unless the family has {@link HashProperty#UNIFORM_DIFFERENCE}
   *     and {@code maxLength} is from 0 to 2^24
   */
  public static HashFamily<long[]> sumOverPositions(HashFamily<Long> family, int maxLength) {
    return new OverPositions(family, Combination.SUM, maxLength);
  }

  /**
   * Returns {@link #sumOverPositions} with XOR in place of the sum, for ranges 2^M.
   *
   * @throws IllegalArgumentException unless the family is {@link HashProperty#XOR_UNIVERSAL} and
   *     {@code maxLength} is from 0 to 2^24
   */
  public static HashFamily<long[]> xorOverPositions(HashFamily<Long> family, int maxLength) {
    return new OverPositions(family, Combination.XOR, maxLength);
  }

  /**
   * Returns the family that adds a random constant mod m to each hash, in constant time. It is
   * 2-independent.
   *
   * @throws IllegalArgumentException unless the family has {@link HashProperty#UNIFORM_DIFFERENCE}
   */
  public static <K> HashFamily<K> addConstant(HashFamily<K> family) {
    return new DerivedFamily.OfObjects<>(family, new Derivation.RandomConstant(Combination.SUM));
  }

  /** Returns {@link #addConstant(HashFamily)} for unboxed keys, and throws as it does. */
  public static LongHashFamily addConstant(LongHashFamily family) {
    return new DerivedFamily.OfLongs(family, new Derivation.RandomConstant(Combination.SUM));
  }

  /**
   * Returns the family that XORs each hash with a random constant, in constant time, for ranges
   * 2^M. It is 2-independent.
   *
   * @throws IllegalArgumentException unless the family is {@link HashProperty#XOR_UNIVERSAL}
   */
  public static <K> HashFamily<K> xorConstant(HashFamily<K> family) {
    return new DerivedFamily.OfObjects<>(family, new Derivation.RandomConstant(Combination.XOR));
  }

  /** Returns {@link #xorConstant(HashFamily)} for unboxed keys, and throws as it does. */
  public static LongHashFamily xorConstant(LongHashFamily family) {
    return new DerivedFamily.OfLongs(family, new Derivation.RandomConstant(Combination.XOR));
  }

  /**
   * Returns the family that draws from {@code family} at the range {@code 2^bits} and keeps the low
   * M bits of each hash, for the ranges 2^M up to that. It is as independent as {@code family}. The
   * low bits of a function that is merely universal may be useless.
   *
   * @throws IllegalArgumentException unless {@code bits} is from 0 to 62 and the family is {@link
   *     HashProperty#PAIRWISE_INDEPENDENT} at the range {@code 2^bits}
   */
  public static <K> HashFamily<K> lowBits(HashFamily<K> family, int bits) {
    return new DerivedFamily.OfObjects<>(family, new Derivation.LowBits(bits));
  }

  /** Returns {@link #lowBits(HashFamily, int)} for unboxed keys, and throws as it does. */
  public static LongHashFamily lowBits(LongHashFamily family, int bits) {
    return new DerivedFamily.OfLongs(family, new Derivation.LowBits(bits));
  }

  /**
   * Returns the family restricted to one range. That lets a combinator take a family that has its
   * property only there, as {@code kIndependent(2, p)} does at p.
   *
   * @throws IllegalArgumentException if the family does not support the range
   */
  public static <K> HashFamily<K> withRange(HashFamily<K> family, long range) {
    return new DerivedFamily.OfObjects<>(family, new Derivation.OneRange(range));
  }

  /** Returns {@link #withRange(HashFamily, long)} for unboxed keys, and throws as it does. */
  public static LongHashFamily withRange(LongHashFamily family, long range) {
    return new DerivedFamily.OfLongs(family, new Derivation.OneRange(range));
  }
}
