package io.unihash.core.internal.math;

import java.util.random.RandomGenerator;

/** Operations on 64-bit words, read as unsigned, that Java 17 lacks. */
public final class Unsigned {
  private Unsigned() {}

  /** Returns the high word of the 128-bit product. */
  public static long multiplyHigh(long a, long b) {
    return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
  }

  /**
   * Returns the carry out of {@code a + b}, 0 or 1, without a branch that would be mispredicted.
   */
  public static long carry(long a, long b) {
    return ((a & b) | ((a | b) & ~(a + b))) >>> 63;
  }

  /**
   * Returns a uniform number below a positive bound. Unlike {@code nextLong(bound)}, which is free
   * to change, this gives the same number for the same random words in every JVM.
   */
  public static long drawBelow(long bound, RandomGenerator random) {
    long mask = topBits(-1L, Long.SIZE - Long.numberOfLeadingZeros(bound - 1));
    while (true) {
      long candidate = random.nextLong() & mask;
      if (candidate < bound) {
        return candidate;
      }
    }
  }

  /** Returns {@code count} uniform words. */
  public static long[] drawWords(int count, RandomGenerator random) {
    long[] words = new long[count];
    for (int index = 0; index < count; index++) {
      words[index] = random.nextLong();
    }
    return words;
  }

  /** Returns {@code count} uniform numbers below a positive bound. */
  public static long[] drawAllBelow(int count, long bound, RandomGenerator random) {
    long[] numbers = new long[count];
    for (int index = 0; index < count; index++) {
      numbers[index] = drawBelow(bound, random);
    }
    return numbers;
  }

  /** Returns the top bits of a word, from none to 63. One shift would take 64 to mean 0. */
  public static long topBits(long word, int bits) {
    return (word >>> 1) >>> (63 - bits);
  }

  /** Returns whether a number is 2^k for a k from 0 to 62. */
  public static boolean isPowerOfTwo(long number) {
    return number > 0 && (number & (number - 1)) == 0;
  }
}
