package io.unihash.core.internal.math;

/**
 * The universal function that keeps runs: h(x) = (x + g(the high part of x)) mod m, for m = 2^k.
 *
 * <p>The high part is all but the low k bits. Keys with one high part differ in their low bits and
 * never collide. For the others, g is 2-independent, so the difference of its two values is uniform
 * and they collide with probability exactly 1/m.
 *
 * <p>g(y) is some upper bits of ay + b + f(y) mod 2^64. Without f that is multiply-add-shift
 * (Dietzfelbinger, 1996), and adding a term that does not depend on a and b keeps it 2-independent.
 * The term is there for keys in arithmetic progression, on which a linear function is perfect in
 * most draws and very bad in a few. With f(y) = y * reverseBytes(cy) for a constant c, they spread
 * as random keys do.
 *
 * <p>A draw is two uniform longs: the multiplier a and the addend b. Tables keep them in their own
 * fields, so these methods are static. Both leave the reduction modulo m to the caller.
 */
public final class RunHash {
  /** The c above: 2^32 over the golden ratio, short enough to be part of an instruction. */
  private static final int TWIST = 0x9e3779b9;

  private RunHash() {}

  /** Hashes a 64-bit key for {@code 2^bits} buckets, where {@code bits} is from 0 to 63. */
  public static long ofLong(long key, int bits, long multiplier, long addend) {
    // The high part has 64 - k bits, which leaves k bits of the sum 2-independent.
    return key + (sum(key >>> bits, multiplier, addend) >>> -bits);
  }

  /** Hashes a 32-bit key for {@code mask + 1} buckets, a power of two. */
  public static int ofInt(int key, int mask, long multiplier, long addend) {
    // Left in place, the high part spares two shifts. Any two differ by less than 2^32, which
    // leaves the upper 32 bits of the sum 2-independent.
    return key + (int) (sum(key & ~mask, multiplier, addend) >>> Integer.SIZE);
  }

  private static long sum(long high, long multiplier, long addend) {
    return high * (multiplier + Long.reverseBytes(high * TWIST)) + addend;
  }
}
