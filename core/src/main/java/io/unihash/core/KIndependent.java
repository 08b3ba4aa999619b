package io.unihash.core;

import io.unihash.core.internal.families.AnyRangeFamily;
import io.unihash.core.internal.families.Guarantees;
import io.unihash.core.internal.families.LargeFamily;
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
 * h(x) = (a random polynomial of degree below k, mod p) mod m (Wegman and Carter, 1981), here with
 * p = 2^89 - 1. One such polynomial passes through any k points, so the residues of k keys are
 * independent and uniform. They stay independent modulo m, but are uniform only if m divides p.
 */
record KIndependent(int k)
    implements LongHashFamily, AnyRangeFamily<Long>, LargeFamily, Serializable {
  private static final long serialVersionUID = 1;

  /** Keeps a function within a megabyte, whatever a serialized form claims. */
  private static final int MAX_K = 1 << 16;

  KIndependent {
    checkK(k);
  }

  @Override
  public LongHashFunction draw(long range, RandomGenerator random) {
    return Mersenne89Polynomial.draw(k, Ranges.positive(this, range), random);
  }

  @Override
  public double collisionBound(Long x, Long y, long range) {
    Ranges.positive(this, range);
    // The excess in WithPrime's formula is here below 2^-54 of 1/m: too little to change a double.
    return k == 1 ? 1 : 1.0 / range;
  }

  @Override
  public double drawnWords(long range) {
    return 2.0 * k;
  }

  @Override
  public String toString() {
    return "kIndependent(" + k + ")";
  }

  private static void checkK(int k) {
    if (k < 1 || k > MAX_K) {
      throw new IllegalArgumentException(
          "kIndependent needs a k from 1 to " + MAX_K + ", not " + k);
    }
  }

  /** The same modulo a chosen prime, for the keys below it. */
  record WithPrime(int k, long prime)
      implements LongHashFamily, AnyRangeFamily<Long>, LargeFamily, Serializable {
    private static final long serialVersionUID = 1;

    WithPrime {
      checkK(k);
      Primes.require("The modulus of kIndependent", prime);
    }

    @Override
    public LongHashFunction draw(long range, RandomGenerator random) {
      Ranges.positive(this, range);
      return new PrimePolynomial(UniformDraws.drawAllBelow(k, prime, random), prime, range);
    }

    /**
     * With p = qm + r, there are r values of probability (q + 1)/p and m - r of probability q/p.
     * Their squares add up to 1/m + r(m - r)/(m p^2).
     */
    @Override
    public double collisionBound(Long x, Long y, long range) {
      PrimePolynomial.checkKey(x, prime);
      PrimePolynomial.checkKey(y, prime);
      long remainder = prime % Ranges.positive(this, range);
      double excess = (double) remainder * (range - remainder) / range / prime / prime;
      return k == 1 ? 1 : 1.0 / range + excess;
    }

    @Override
    public boolean accepts(@Nullable Object key) {
      return PrimePolynomial.isResidue(key, prime);
    }

    @Override
    public Set<HashProperty> properties(long range) {
      return Guarantees.ofIndependence(range, independence(range));
    }

    @Override
    public int independence(long range) {
      return Ranges.positive(this, range) == prime ? k : 0;
    }

    @Override
    public double drawnWords(long range) {
      return k;
    }

    @Override
    public String toString() {
      return "kIndependent(" + k + ", " + prime + ")";
    }
  }
}
