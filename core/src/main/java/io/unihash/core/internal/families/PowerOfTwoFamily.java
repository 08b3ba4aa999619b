package io.unihash.core.internal.families;

import io.unihash.core.HashFamily;

/** A built-in family whose ranges are 2^M, for M from 0 to {@link #maxBits()}. */
public interface PowerOfTwoFamily<K> extends HashFamily<K> {
  default int maxBits() {
    return Ranges.MAX_BITS;
  }

  /** Returns the M of a supported range, and refuses any other. */
  default int bits(long range) {
    return Ranges.bits(this, range, maxBits());
  }

  /** Returns the bound {@code factor}/m, or 1 if that is less, and refuses an unsupported range. */
  default double overRange(int factor, long range) {
    return Math.min(1, Math.scalb((double) factor, -bits(range)));
  }

  @Override
  default long rangeAtLeast(long minimum) {
    return Ranges.powerOfTwoAtLeast(this, minimum, maxBits());
  }
}
