package io.unihash.collections.internal.objects;

/**
 * The arithmetic of a small table's tags: one byte of each entry's code, eight to a {@code long},
 * which are all compared at once. A free position has the tag 0, which no code has.
 */
public final class Tags {
  private static final long ONES = 0x0101010101010101L;
  private static final long TOPS = 0x8080808080808080L;

  private Tags() {}

  /** Returns the tags with that of a code at a free position, which counts modulo 8. */
  public static long with(long tags, int position, int code) {
    return tags | (of(code) << (position * Byte.SIZE));
  }

  /** Returns the tags with a position free, which counts modulo 8. */
  public static long without(long tags, int position) {
    return tags & ~(0xffL << (position * Byte.SIZE));
  }

  /** Returns whether a position, which counts modulo 8, has the tag of a code. */
  public static boolean has(long tags, int position, int code) {
    return ((tags >>> (position * Byte.SIZE)) & 0xff) == of(code);
  }

  /** Returns the first of 16 positions that has the tag of a code, or -1. */
  public static int first(long low, long high, int code) {
    long wanted = of(code) * ONES;
    long found = zeroBytes(low ^ wanted);
    if (found != 0) {
      return Long.numberOfTrailingZeros(found) >>> 3;
    }
    found = high == 0 ? 0 : zeroBytes(high ^ wanted);
    return found == 0 ? -1 : Long.BYTES + (Long.numberOfTrailingZeros(found) >>> 3);
  }

  /** The multiplier is 2^32 over the golden ratio. It need not be secret among so few keys. */
  private static long of(int code) {
    return (Integer.toUnsignedLong(code * 0x9e3779b9) >>> 25) | 0x80;
  }

  /** The lowest bit set in the result is the top bit of the first zero byte. */
  private static long zeroBytes(long word) {
    return (word - ONES) & ~word & TOPS;
  }
}
