package io.unihash.core.internal.math;

import java.util.random.RandomGenerator;

/** Draws the numbers that a hash function is made of. */
public final class UniformDraws {
  private UniformDraws() {}

  /**
   * Returns a uniform number below a positive bound. Unlike {@code nextLong(bound)}, which is free
   * to change, this gives the same number for the same random words in every JVM.
   */
  public static long drawBelow(long bound, RandomGenerator random) {
    long mask = WordArithmetic.topBits(-1L, Long.SIZE - Long.numberOfLeadingZeros(bound - 1));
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
}
