package io.unihash.core;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Sources of random words with which a test chooses the function that a family draws. */
public final class Words {
  private static final long[] BOUNDARIES = {
    0,
    1,
    2,
    -1,
    -2,
    -9,
    -16,
    Long.MIN_VALUE,
    Long.MAX_VALUE,
    (1L << 25) - 1,
    (1L << 31) - 1,
    1L << 31,
    (1L << 32) - 1,
    1L << 32,
    -1L << 32,
    (1L << 60) - 1,
    (1L << 61) - 2,
    (1L << 61) - 1
  };

  private Words() {}

  /** Gives these words, then zeros. */
  public static RandomGenerator of(long... words) {
    int[] next = {0};
    return () -> next[0] < words.length ? words[next[0]++] : 0;
  }

  /**
   * Gives uniform words mixed with those at which arithmetic carries, in a share set by the seed.
   */
  public static RandomGenerator edgy(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double share = random.nextInt(4) * 0.3;
    return () ->
        random.nextDouble() < share
            ? BOUNDARIES[random.nextInt(BOUNDARIES.length)]
            : random.nextLong();
  }

  /** Returns a positive number whose width is uniform, or one next to a power of two. */
  public static long anyWidth(RandomGenerator random) {
    long number =
        random.nextBoolean()
            ? random.nextLong() >>> random.nextInt(1, 64)
            : (1L << random.nextInt(64)) + random.nextInt(-1, 2);
    return number < 0 ? Long.MAX_VALUE : Math.max(number, 1);
  }
}
