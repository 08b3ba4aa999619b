package io.unihash.core;

import io.unihash.core.internal.families.PowerOfTwoFamily;
import java.util.Set;
import java.util.random.RandomGenerator;

/**
 * h(x) = the top M bits of ax mod 2^64 with a odd (Dietzfelbinger, Hagerup, Katajainen and
 * Penttonen, 1997). Two keys collide with probability at most 2/m, and x = 2^(62 - M) and 3x do.
 */
enum MultiplyShift implements LongHashFamily, PowerOfTwoFamily<Long> {
  INSTANCE;

  @Override
  public LongHashFunction draw(long range, RandomGenerator random) {
    int bits = bits(range);
    long multiplier = random.nextLong() | 1;
    // A shift by 64 shifts nothing, so range 1 takes the multiplier 0 and hashing needs no mask.
    return new Drawn(bits == 0 ? 0 : multiplier, Long.SIZE - bits);
  }

  @Override
  public double collisionBound(Long x, Long y, long range) {
    return overRange(2, range);
  }

  @Override
  public Set<HashProperty> properties(long range) {
    bits(range);
    return Set.of();
  }

  @Override
  public String toString() {
    return "multiplyShift()";
  }

  private static final class Drawn implements LongHashFunction {
    private final long multiplier;
    private final int shift;

    Drawn(long multiplier, int shift) {
      this.multiplier = multiplier;
      this.shift = shift;
    }

    @Override
    public long hash(long key) {
      return (multiplier * key) >>> shift;
    }

    @Override
    public long range() {
      return 1L << (Long.SIZE - shift);
    }
  }
}
