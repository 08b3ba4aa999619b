package io.unihash.core.internal.families;

import io.unihash.core.HashProperty;
import java.io.Serializable;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the families of bounded int arrays share. Each sums modulo 2^64 a term for every unsigned
 * word, and the length times a multiplier of its own so that added zeros count. The hash is the top
 * M bits of the sum.
 */
public interface VectorFamily extends PowerOfTwoFamily<int[]>, LargeFamily, Serializable {
  int maxLength();

  /** Returns whether the family is 2-independent; if not, its bound is 2/m. */
  boolean isPairwiseIndependent();

  /** A difference of 32-bit words times a random long may be uniform in little more than this. */
  @Override
  default int maxBits() {
    return Integer.SIZE;
  }

  @Override
  default double collisionBound(int[] x, int[] y, long range) {
    Lengths.checkKey(Math.max(x.length, y.length), maxLength());
    return overRange(isPairwiseIndependent() ? 1 : 2, range);
  }

  @Override
  default double drawnWords(long range) {
    return maxLength();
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
