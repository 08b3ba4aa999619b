package io.unihash.core;

import io.unihash.core.internal.math.Modulus;
import io.unihash.core.internal.math.Primes;
import io.unihash.core.internal.math.UniformDraws;
import java.util.Objects;
import java.util.random.RandomGenerator;

/**
 * The p values (ai + b) mod p, for a prime p and i from 0 to p - 1. Over uniform a and b they are
 * uniform and pairwise independent, so an argument that needs no more than that can try all p^2
 * seeds. Immutable.
 */
public final class PairwiseValues {
  private final Modulus prime;
  private final long multiplier;
  private final long addend;

  private PairwiseValues(long prime, long multiplier, long addend) {
    this.prime = new Modulus(prime);
    this.multiplier = multiplier;
    this.addend = addend;
  }

  /**
   * Returns the values of one seed (a, b).
   *
   * @throws IllegalArgumentException if {@code prime} is not prime, or a or b is not from 0 to p -
   *     1
   */
  public static PairwiseValues of(long prime, long multiplier, long addend) {
    checkPrime(prime);
    if (multiplier < 0 || multiplier >= prime || addend < 0 || addend >= prime) {
      throw new IllegalArgumentException(
          "The multiplier and the addend must be from 0 to %s, not %s and %s"
              .formatted(prime - 1, multiplier, addend));
    }
    return new PairwiseValues(prime, multiplier, addend);
  }

  /**
   * Returns the values of a uniform seed.
   *
   * @throws IllegalArgumentException if {@code prime} is not prime
   */
  public static PairwiseValues draw(long prime, RandomGenerator random) {
    checkPrime(prime);
    return new PairwiseValues(
        prime, UniformDraws.drawBelow(prime, random), UniformDraws.drawBelow(prime, random));
  }

  /** Returns p, which is the number of values and exceeds each. */
  public long size() {
    return prime.value();
  }

  /**
   * Returns (a * index + b) mod p, in constant time.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}
   */
  public long get(long index) {
    return prime.multiplyAdd(multiplier, Objects.checkIndex(index, size()), addend);
  }

  /** Returns the formula, such as {@code (3i + 4) mod 7}. */
  @Override
  public String toString() {
    return "(" + multiplier + "i + " + addend + ") mod " + size();
  }

  private static void checkPrime(long prime) {
    Primes.require("The modulus of PairwiseValues", prime);
  }
}
