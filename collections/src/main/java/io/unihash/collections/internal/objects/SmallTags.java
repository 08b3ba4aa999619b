package io.unihash.collections.internal.objects;

/**
 * The index of a table with at most 16 positions: a byte of each entry's hash code, in two words
 * that are searched eight bytes at a time. A free position has the tag 0.
 */
final class SmallTags {
  private static final long ONES = 0x0101010101010101L;
  private static final long TOPS = 0x8080808080808080L;

  private SmallTags() {}

  /** Returns the tag of a hash code, which has its top bit set. */
  static long of(int hashCode) {
    return (Integer.toUnsignedLong(hashCode * 0x9e3779b9) >>> 25) | 0x80;
  }

  /** Returns a byte as it sits in the word of a position. */
  static long placed(long tag, int position) {
    return tag << (position * Byte.SIZE);
  }

  /**
   * Returns a bit for each position with the hash code's tag, and now and then one for another
   * position that is in use.
   */
  static long candidates(long low, long high, int hashCode) {
    long wanted = of(hashCode) * ONES;
    return (zeroBytes(low ^ wanted) >>> 7) | (zeroBytes(high ^ wanted) >>> 6);
  }

  /** Returns the position of the lowest such bit. */
  static int firstOf(long candidates) {
    int bit = Long.numberOfTrailingZeros(candidates);
    return (bit >>> 3) | ((bit & 1) << 3);
  }

  private static long zeroBytes(long word) {
    return (word - ONES) & ~word & TOPS;
  }
}
