package io.unihash.core;

import io.unihash.core.internal.families.Lengths;
import io.unihash.core.internal.families.VectorFamily;
import io.unihash.core.internal.math.UniformDraws;
import java.util.random.RandomGenerator;

/**
 * h(x) = the top M bits of the sum of a_i x_i mod 2^64, every a_i odd. A word in which two keys
 * differ makes the difference of their sums uniform on points at most 2^32 apart, and a collision
 * needs it within 2^(64 - M) of 0, on either side. So the bound is 2/m, and not 1/m.
 */
record VectorMultiplyShift(int maxLength) implements VectorFamily {
  private static final long serialVersionUID = 1;

  VectorMultiplyShift {
    Lengths.checkMaximum(maxLength);
  }

  @Override
  public HashFunction<int[]> draw(long range, RandomGenerator random) {
    int bits = bits(range);
    long[] multipliers = UniformDraws.drawWords(maxLength, random);
    for (int index = 0; index < maxLength; index++) {
      multipliers[index] |= 1;
    }
    return new Multilinear.Drawn(multipliers, random.nextLong() | 1, 0, bits);
  }

  @Override
  public boolean isPairwiseIndependent() {
    return false;
  }

  @Override
  public String toString() {
    return "vectorMultiplyShift(" + maxLength + ")";
  }
}
