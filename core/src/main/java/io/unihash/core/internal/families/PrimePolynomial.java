package io.unihash.core.internal.families;

import io.unihash.core.LongHashFunction;
import io.unihash.core.internal.math.Modulus;
import org.jspecify.annotations.Nullable;

/** A polynomial modulo a prime of the user's choice, then modulo the range. */
public final class PrimePolynomial implements LongHashFunction {
  /** The leading coefficient comes first. */
  private final long[] coefficients;

  private final Modulus prime;
  private final long range;

  /** Takes residues modulo the prime, the leading coefficient first. */
  public PrimePolynomial(long[] coefficients, long prime, long range) {
    this.coefficients = coefficients;
    this.prime = new Modulus(prime);
    this.range = range;
  }

  /** Returns whether a key is in the domain. */
  public static boolean isResidue(@Nullable Object key, long prime) {
    return key instanceof Long number && number >= 0 && number < prime;
  }

  /** Refuses a key that is no residue: folded, it would always collide with the one that is. */
  public static void checkKey(long key, long prime) {
    if (key < 0 || key >= prime) {
      throw new IllegalArgumentException(
          "A family modulo the prime %s takes keys from 0 to %s, not %s"
              .formatted(prime, prime - 1, key));
    }
  }

  @Override
  public long hash(long key) {
    checkKey(key, prime.value());
    long sum = coefficients[0];
    for (int index = 1; index < coefficients.length; index++) {
      sum = prime.multiplyAdd(sum, key, coefficients[index]);
    }
    return sum % range;
  }

  @Override
  public long range() {
    return range;
  }
}
