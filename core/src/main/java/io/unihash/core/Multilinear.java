package io.unihash.core;

import io.unihash.core.internal.families.Lengths;
import io.unihash.core.internal.families.VectorFamily;
import io.unihash.core.internal.math.UniformDraws;
import io.unihash.core.internal.math.WordArithmetic;
import java.util.random.RandomGenerator;

/**
 * h(x) = the top M bits of a_0 + the sum of a_i x_i mod 2^64, which is 2-independent for 32-bit
 * words and M up to 32 (Dietzfelbinger, 1996; Lemire and Kaser, 2014).
 */
record Multilinear(int maxLength) implements VectorFamily {
  private static final long serialVersionUID = 1;

  Multilinear {
    Lengths.checkMaximum(maxLength);
  }

  @Override
  public HashFunction<int[]> draw(long range, RandomGenerator random) {
    int bits = bits(range);
    long[] multipliers = UniformDraws.drawWords(maxLength, random);
    return new Drawn(multipliers, random.nextLong(), random.nextLong(), bits);
  }

  @Override
  public boolean isPairwiseIndependent() {
    return true;
  }

  @Override
  public String toString() {
    return "multilinear(" + maxLength + ")";
  }

  static final class Drawn implements HashFunction<int[]> {
    private final long[] multipliers;
    private final long lengthMultiplier;
    private final long addend;
    private final int bits;

    Drawn(long[] multipliers, long lengthMultiplier, long addend, int bits) {
      this.multipliers = multipliers;
      this.lengthMultiplier = lengthMultiplier;
      this.addend = addend;
      this.bits = bits;
    }

    @Override
    public long hash(int[] key) {
      Lengths.checkKey(key.length, multipliers.length);
      long sum = addend + lengthMultiplier * key.length;
      for (int index = 0; index < key.length; index++) {
        sum += multipliers[index] * Integer.toUnsignedLong(key[index]);
      }
      return WordArithmetic.topBits(sum, bits);
    }

    @Override
    public long range() {
      return 1L << bits;
    }
  }
}
