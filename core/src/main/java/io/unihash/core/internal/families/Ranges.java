package io.unihash.core.internal.families;

import io.unihash.core.HashFamily;
import io.unihash.core.HashFunction;
import io.unihash.core.internal.math.WordArithmetic;

/** The ranges that families support, and the errors for those that they do not. */
public final class Ranges {
  /** The largest power of two that is a positive long has this exponent. */
  public static final int MAX_BITS = 62;

  private Ranges() {}

  /** Returns {@code range}, for a family that supports every positive one. */
  public static long positive(Object family, long range) {
    if (range < 1) {
      throw new IllegalArgumentException(family + " needs a range of at least 1, not " + range);
    }
    return range;
  }

  /** Returns M, for a family that supports the ranges 2^M up to {@code 2^maxBits}. */
  public static int bits(Object family, long range, int maxBits) {
    if (!WordArithmetic.isPowerOfTwo(range) || range > 1L << maxBits) {
      throw new IllegalArgumentException(
          "%s needs a range that is a power of two from 1 to 2^%s, not %s"
              .formatted(family, maxBits, range));
    }
    return Long.numberOfTrailingZeros(range);
  }

  /** Returns the least such range that is at least {@code minimum}, or throws. */
  public static long powerOfTwoAtLeast(Object family, long minimum, int maxBits) {
    if (minimum > 1L << maxBits) {
      throw new IllegalArgumentException(
          "%s has no range of at least %s: its ranges are the powers of two up to 2^%s"
              .formatted(family, minimum, maxBits));
    }
    return minimum <= 1 ? 1 : Long.highestOneBit(minimum - 1) << 1;
  }

  /** Refuses a range that the family would not draw for, without drawing. */
  public static void checkSupported(HashFamily<?> family, long range) {
    long next = family.rangeAtLeast(positive(family, range));
    if (next != range) {
      throw new IllegalArgumentException(
          "%s does not support the range %s; the next that it does is %s"
              .formatted(family, range, next));
    }
  }

  /** Hashes a key with a function that may be a user's, and so may be wrong. */
  public static <K> long checkedHash(HashFunction<? super K> function, K key, long range) {
    long hash = function.hash(key);
    if (hash < 0 || hash >= range) {
      throw new IllegalStateException(
          "A function returned %s for the key %s, outside its range of %s"
              .formatted(hash, FamilyKeys.describe(key), range));
    }
    return hash;
  }
}
