package io.unihash.core;

import io.unihash.core.internal.families.AnyRangeFamily;
import io.unihash.core.internal.families.Ranges;
import io.unihash.core.internal.math.Mersenne61;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The unsigned words as coefficients after a leading 1, evaluated at a random point modulo p = 2^61
 * - 1; then (as + b) mod p of that value s, scaled to the range (Dietzfelbinger, Gil, Matias and
 * Pippenger, 1992). The leading 1 keeps keys of different lengths apart. Two keys of at most l
 * words agree at no more than l points, so they collide with probability at most 1/m + (l + 1)/p.
 */
enum Polynomial implements AnyRangeFamily<int[]> {
  INSTANCE;

  @Override
  public HashFunction<int[]> draw(long range, RandomGenerator random) {
    return new Drawn(Ranges.positive(this, range), random);
  }

  @Override
  public double collisionBound(int[] x, int[] y, long range) {
    double excess = (Math.max(x.length, y.length) + 1.0) / Mersenne61.PRIME;
    return Math.min(1, 1.0 / Ranges.positive(this, range) + excess);
  }

  @Override
  public boolean accepts(@Nullable Object key) {
    return key instanceof int[];
  }

  @Override
  public String toString() {
    return "polynomial()";
  }

  private static final class Drawn implements HashFunction<int[]> {
    private final long point;
    private final long pointSquared;
    private final long multiplier;
    private final long addend;
    private final long range;

    Drawn(long range, RandomGenerator random) {
      this.point = Mersenne61.draw(random);
      this.pointSquared = Mersenne61.reduce(Mersenne61.multiply(point, point));
      this.multiplier = Mersenne61.draw(random);
      this.addend = Mersenne61.draw(random);
      this.range = range;
    }

    @Override
    public long hash(int[] key) {
      int odd = key.length & 1;
      long sum = odd == 0 ? 1 : point + Integer.toUnsignedLong(key[0]);
      // Two steps of Horner's rule at a time, of which only one waits for the sum so far.
      for (int index = odd; index < key.length; index += 2) {
        long pair =
            Mersenne61.multiply(Integer.toUnsignedLong(key[index]), point)
                + Integer.toUnsignedLong(key[index + 1]);
        sum = Mersenne61.fold(Mersenne61.multiply(sum, pointSquared) + pair);
      }
      return Mersenne61.scale(
          Mersenne61.reduce(Mersenne61.multiply(sum, multiplier) + addend), range);
    }

    @Override
    public long range() {
      return range;
    }
  }
}
