package io.unihash.core;

import io.unihash.core.internal.families.Guarantees;
import io.unihash.core.internal.math.Modulus;
import io.unihash.core.internal.math.Primes;
import io.unihash.core.internal.math.UniformDraws;
import io.unihash.core.internal.math.WordArithmetic;
import java.util.Set;
import java.util.random.RandomGenerator;

/**
 * h(x) = the sum of a_i x_i mod m, for a prime m, where the x_i are the key's pieces of floor(log2
 * m) bits, the lowest first. Distinct keys differ in some piece by a unit modulo m, whose a_i makes
 * the difference of the hashes uniform. Key 0 always goes to 0.
 */
enum DotProduct implements LongHashFamily {
  INSTANCE;

  @Override
  public LongHashFunction draw(long range, RandomGenerator random) {
    return new Drawn(checkRange(range), random);
  }

  @Override
  public long rangeAtLeast(long minimum) {
    if (minimum > Primes.LARGEST) {
      throw new IllegalArgumentException(
          "%s has no range of at least %s: its ranges are the primes up to 2^63 - 25"
              .formatted(this, minimum));
    }
    return Primes.atLeast(minimum);
  }

  @Override
  public double collisionBound(Long x, Long y, long range) {
    return 1.0 / checkRange(range);
  }

  @Override
  public Set<HashProperty> properties(long range) {
    return Guarantees.implied(checkRange(range), HashProperty.UNIFORM_DIFFERENCE);
  }

  @Override
  public String toString() {
    return "dotProduct()";
  }

  private static long checkRange(long range) {
    return Primes.require("The range of dotProduct()", range);
  }

  private static final class Drawn implements LongHashFunction {
    private final Modulus range;
    private final int pieceBits;
    private final long[] multipliers;

    Drawn(long range, RandomGenerator random) {
      this.range = new Modulus(range);
      this.pieceBits = Long.SIZE - 1 - Long.numberOfLeadingZeros(range);
      int pieces = (Long.SIZE + pieceBits - 1) / pieceBits;
      this.multipliers = UniformDraws.drawAllBelow(pieces, range, random);
    }

    @Override
    public long hash(long key) {
      long mask = (1L << pieceBits) - 1;
      long rest = key;
      // The pieces add up to less than 2^64, so the high word stays below m: one reduction does.
      long high = 0;
      long low = 0;
      for (long multiplier : multipliers) {
        long piece = rest & mask;
        high +=
            Math.multiplyHigh(multiplier, piece) + WordArithmetic.carry(low, multiplier * piece);
        low += multiplier * piece;
        rest >>>= pieceBits;
      }
      return range.reduce(high, low);
    }

    @Override
    public long range() {
      return range.value();
    }
  }
}
