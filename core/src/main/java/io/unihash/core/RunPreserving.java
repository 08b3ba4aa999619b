package io.unihash.core;

import io.unihash.core.internal.families.Guarantees;
import io.unihash.core.internal.families.PowerOfTwoFamily;
import io.unihash.core.internal.math.RunHash;
import java.util.Set;
import java.util.random.RandomGenerator;

/**
 * h(x) = (x + g(x >>> M)) mod 2^M with g 2-independent: the function of the mutable tables. {@link
 * RunHash} has the formula of g and the proof of the bound 1/m.
 */
enum RunPreserving implements LongHashFamily, PowerOfTwoFamily<Long> {
  INSTANCE;

  @Override
  public LongHashFunction draw(long range, RandomGenerator random) {
    return new Drawn(bits(range), random);
  }

  @Override
  public double collisionBound(Long x, Long y, long range) {
    return overRange(1, range);
  }

  @Override
  public Set<HashProperty> properties(long range) {
    bits(range);
    return Guarantees.implied(range, HashProperty.UNIVERSAL, HashProperty.UNIFORM);
  }

  @Override
  public String toString() {
    return "runPreserving()";
  }

  private static final class Drawn implements LongHashFunction {
    private final int bits;
    private final long multiplier;
    private final long addend;

    Drawn(int bits, RandomGenerator random) {
      this.bits = bits;
      this.multiplier = random.nextLong();
      this.addend = random.nextLong();
    }

    @Override
    public long hash(long key) {
      return RunHash.ofLong(key, bits, multiplier, addend) & (range() - 1);
    }

    @Override
    public long range() {
      return 1L << bits;
    }
  }
}
