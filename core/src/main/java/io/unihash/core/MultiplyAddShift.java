package io.unihash.core;

import io.unihash.core.internal.families.Guarantees;
import io.unihash.core.internal.families.PowerOfTwoFamily;
import io.unihash.core.internal.math.WordArithmetic;
import java.util.Set;
import java.util.random.RandomGenerator;

/**
 * h(x) = the top M bits of (ax + b) mod 2^64 with a odd and b below 2^(64 - M) (Woelfel, 1999). The
 * addend moves the borders between values at random, which halves multiply-shift's bound to 1/m.
 */
enum MultiplyAddShift implements LongHashFamily, PowerOfTwoFamily<Long> {
  INSTANCE;

  @Override
  public LongHashFunction draw(long range, RandomGenerator random) {
    int bits = bits(range);
    return new Drawn(random.nextLong() | 1, random.nextLong() >>> bits, bits);
  }

  @Override
  public double collisionBound(Long x, Long y, long range) {
    return overRange(1, range);
  }

  @Override
  public Set<HashProperty> properties(long range) {
    bits(range);
    return Guarantees.implied(range, HashProperty.UNIVERSAL);
  }

  @Override
  public String toString() {
    return "multiplyAddShift()";
  }

  private static final class Drawn implements LongHashFunction {
    private final long multiplier;
    private final long addend;
    private final int bits;

    Drawn(long multiplier, long addend, int bits) {
      this.multiplier = multiplier;
      this.addend = addend;
      this.bits = bits;
    }

    @Override
    public long hash(long key) {
      return WordArithmetic.topBits(multiplier * key + addend, bits);
    }

    @Override
    public long range() {
      return 1L << bits;
    }
  }
}
