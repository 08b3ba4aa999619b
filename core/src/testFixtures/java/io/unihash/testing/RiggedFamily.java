package io.unihash.testing;

import io.unihash.core.HashFamily;
import io.unihash.core.HashFunction;
import io.unihash.core.internal.math.Mixing;
import java.io.Serializable;
import java.util.random.RandomGenerator;

/** A family of longs, of only the three abstract methods, whose first draws send all keys to 0. */
public final class RiggedFamily implements HashFamily<Long>, Serializable {
  private static final long serialVersionUID = 1;

  private final int badDraws;
  private int draws;

  public RiggedFamily(int badDraws) {
    this.badDraws = badDraws;
  }

  public static RiggedFamily hopeless() {
    return new RiggedFamily(Integer.MAX_VALUE);
  }

  public int draws() {
    return draws;
  }

  @Override
  public HashFunction<Long> draw(long range, RandomGenerator random) {
    long multiplier = draws++ < badDraws ? 0 : random.nextLong() | 1;
    return new HashFunction<>() {
      @Override
      public long hash(Long key) {
        return (((Mixing.mix(key.longValue()) * multiplier) >>> 32) * range) >>> 32;
      }

      @Override
      public long range() {
        return range;
      }
    };
  }

  @Override
  public long rangeAtLeast(long minimum) {
    return minimum <= 1 ? 1 : Long.highestOneBit(minimum - 1) << 1;
  }

  @Override
  public double collisionBound(Long x, Long y, long range) {
    return 2.0 / range;
  }
}
