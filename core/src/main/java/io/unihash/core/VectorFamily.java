package io.unihash.core;

import java.io.Serializable;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the families of bounded int arrays share. Each sums modulo 2^64 a term for every unsigned
 * word, and the length times a multiplier of its own so that added zeros count. The hash is the top
 * M bits of the sum.
 */
interface VectorFamily extends HashFamily<int[]>, Serializable {
  /** A difference of 32-bit words times a random long is uniform only in its top 33 bits. */
  int MAX_BITS = 32;

  int maxLength();

  /** Returns whether the family is 2-independent; if not, its bound is 2/m. */
  boolean isPairwiseIndependent();

  /** Returns the M of a supported range. */
  default int bits(long range) {
    return Ranges.bits(this, range, MAX_BITS);
  }

  @Override
  default long rangeAtLeast(long minimum) {
    return Ranges.powerOfTwoAtLeast(this, minimum, MAX_BITS);
  }

  @Override
  default double collisionBound(int[] x, int[] y, long range) {
    bits(range);
    Lengths.checkKey(Math.max(x.length, y.length), maxLength());
    return Math.min(1, (isPairwiseIndependent() ? 1.0 : 2.0) / range);
  }

  @Override
  default boolean accepts(@Nullable Object key) {
    return key instanceof int[] words && words.length <= maxLength();
  }

  @Override
  default Set<HashProperty> properties(long range) {
    bits(range);
    return Guarantees.ofIndependence(range, isPairwiseIndependent() ? 2 : 0);
  }
}
