package io.unihash.core;

import static io.unihash.core.HashProperty.UNIFORM;
import static io.unihash.core.HashProperty.UNIVERSAL;

import io.unihash.core.internal.families.AnyRangeFamily;
import io.unihash.core.internal.families.Guarantees;
import io.unihash.core.internal.families.Mersenne89Polynomial;
import io.unihash.core.internal.families.PrimePolynomial;
import io.unihash.core.internal.families.Ranges;
import io.unihash.core.internal.math.Primes;
import io.unihash.core.internal.math.UniformDraws;
import java.io.Serializable;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * h(x) = ((ax + b) mod p) mod m with a != 0 (Carter and Wegman, 1979), here with p = 2^89 - 1.
 *
 * <p>Two keys go to a uniform pair of distinct residues, and at most (p - 1)/m of the other
 * residues agree with a given one modulo m. So they collide with probability at most 1/m.
 */
enum CarterWegman implements LongHashFamily, AnyRangeFamily<Long> {
  INSTANCE;

  @Override
  public LongHashFunction draw(long range, RandomGenerator random) {
    return Mersenne89Polynomial.drawLine(Ranges.positive(this, range), random);
  }

  @Override
  public double collisionBound(Long x, Long y, long range) {
    return 1.0 / Ranges.positive(this, range);
  }

  @Override
  public Set<HashProperty> properties(long range) {
    return Guarantees.implied(Ranges.positive(this, range), UNIVERSAL);
  }

  @Override
  public String toString() {
    return "carterWegman()";
  }

  /** The same modulo a chosen prime, for the keys below it. */
  record WithPrime(long prime) implements LongHashFamily, AnyRangeFamily<Long>, Serializable {
    private static final long serialVersionUID = 1;

    WithPrime {
      Primes.require("The modulus of carterWegman", prime);
    }

    @Override
    public LongHashFunction draw(long range, RandomGenerator random) {
      Ranges.positive(this, range);
      long multiplier = 1 + UniformDraws.drawBelow(prime - 1, random);
      long addend = UniformDraws.drawBelow(prime, random);
      return new PrimePolynomial(new long[] {multiplier, addend}, prime, range);
    }

    @Override
    public double collisionBound(Long x, Long y, long range) {
      PrimePolynomial.checkKey(x, prime);
      PrimePolynomial.checkKey(y, prime);
      return 1.0 / Ranges.positive(this, range);
    }

    @Override
    public boolean accepts(@Nullable Object key) {
      return PrimePolynomial.isResidue(key, prime);
    }

    @Override
    public Set<HashProperty> properties(long range) {
      return Ranges.positive(this, range) == prime
          ? Guarantees.implied(range, UNIVERSAL, UNIFORM)
          : Guarantees.implied(range, UNIVERSAL);
    }

    @Override
    public String toString() {
      return "carterWegman(" + prime + ")";
    }
  }
}
