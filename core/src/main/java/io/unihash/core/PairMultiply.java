package io.unihash.core;

import io.unihash.core.internal.families.Lengths;
import io.unihash.core.internal.families.VectorFamily;
import io.unihash.core.internal.math.UniformDraws;
import io.unihash.core.internal.math.WordArithmetic;
import java.util.random.RandomGenerator;

/**
 * h(x) = the top M bits of b + the sum of (x_2i + a_2i)(x_2i+1 + a_2i+1) mod 2^64 (Thorup, "High
 * Speed Hashing for Integers and Strings", 2015). For keys of one length the products a_2i a_2i+1
 * cancel, which leaves the multilinear family at half the multiplications. It is 2-independent only
 * with b, and with the a_i uniform rather than odd.
 */
record PairMultiply(int maxLength) implements VectorFamily {
  private static final long serialVersionUID = 1;

  PairMultiply {
    Lengths.checkMaximum(maxLength);
  }

  @Override
  public HashFunction<int[]> draw(long range, RandomGenerator random) {
    return new Drawn(maxLength, bits(range), random);
  }

  @Override
  public boolean isPairwiseIndependent() {
    return true;
  }

  @Override
  public String toString() {
    return "pairMultiply(" + maxLength + ")";
  }

  private static final class Drawn implements HashFunction<int[]> {
    private final int maxLength;
    private final int bits;

    /** Of even length: the last word of an odd key is paired with a zero. */
    private final long[] offsets;

    private final long lengthMultiplier;
    private final long addend;

    Drawn(int maxLength, int bits, RandomGenerator random) {
      this.maxLength = maxLength;
      this.bits = bits;
      this.offsets = UniformDraws.drawWords(maxLength + (maxLength & 1), random);
      this.lengthMultiplier = random.nextLong();
      this.addend = random.nextLong();
    }

    @Override
    public long hash(int[] key) {
      Lengths.checkKey(key.length, maxLength);
      long sum = addend + lengthMultiplier * key.length;
      int paired = key.length & ~1;
      for (int index = 0; index < paired; index += 2) {
        sum += shifted(key, index) * shifted(key, index + 1);
      }
      if (paired < key.length) {
        sum += shifted(key, paired) * offsets[paired + 1];
      }
      return WordArithmetic.topBits(sum, bits);
    }

    @Override
    public long range() {
      return 1L << bits;
    }

    private long shifted(int[] key, int index) {
      return Integer.toUnsignedLong(key[index]) + offsets[index];
    }
  }
}
