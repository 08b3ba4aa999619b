package io.unihash.core;

import io.unihash.core.internal.families.Ranges;
import io.unihash.core.internal.math.WordArithmetic;
import java.util.Objects;
import java.util.random.RandomGenerator;

/**
 * 2^r - 1 bits made from a seed of r: the parities of the seed's non-empty subsets. Over a uniform
 * seed they are uniform and pairwise independent, so an argument that needs no more than that can
 * try all 2^r seeds. They are not 3-wise independent: bits 0, 1 and 2 always XOR to 0.
 *
 * @param seedBits r, from 0 to 62
 * @param seed from 0 to 2^r - 1
 */
public record PairwiseBits(int seedBits, long seed) {
  /**
   * Makes the bits of one seed.
   *
   * @throws IllegalArgumentException if either argument is outside its stated range
   */
  public PairwiseBits {
    if (seedBits < 0 || seedBits > Ranges.MAX_BITS) {
      throw new IllegalArgumentException(
          "seedBits must be from 0 to " + Ranges.MAX_BITS + ", not " + seedBits);
    }
    if (seed >>> seedBits != 0) {
      throw new IllegalArgumentException(
          "A seed of %s bits must be from 0 to %s, not %s"
              .formatted(seedBits, (1L << seedBits) - 1, seed));
    }
  }

  /**
   * Draws at least {@code count} bits from the shortest seed that gives so many.
   *
   * @throws IllegalArgumentException unless {@code count} is from 0 to 2^62 - 1
   */
  public static PairwiseBits draw(long count, RandomGenerator random) {
    int seedBits = seedBitsFor(count);
    return new PairwiseBits(seedBits, WordArithmetic.topBits(random.nextLong(), seedBits));
  }

  /**
   * Returns the least r with 2^r - 1 >= {@code count}.
   *
   * @throws IllegalArgumentException unless {@code count} is from 0 to 2^62 - 1
   */
  public static int seedBitsFor(long count) {
    if (count >>> Ranges.MAX_BITS != 0) {
      throw new IllegalArgumentException("count must be from 0 to 2^62 - 1, not " + count);
    }
    return Long.SIZE - Long.numberOfLeadingZeros(count);
  }

  /** Returns the number of bits, 2^r - 1. */
  public long size() {
    return (1L << seedBits) - 1;
  }

  /**
   * Returns, in constant time, the parity of those bits of the seed that {@code index + 1} has set.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}
   */
  public boolean get(long index) {
    return (Long.bitCount(seed & (Objects.checkIndex(index, size()) + 1)) & 1) != 0;
  }
}
