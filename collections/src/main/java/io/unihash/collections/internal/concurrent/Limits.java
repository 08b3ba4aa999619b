package io.unihash.collections.internal.concurrent;

import io.unihash.collections.internal.table.RedrawRule;

/** When a shared table changes its shape. Tests lower these, so that a few keys meet them all. */
public final class Limits {
  /** Sixteen segments cost about 2 kB, which 512 entries hardly notice. */
  public static final Limits USUAL = new Limits(4, 1024, 4, 3, RedrawRule.OVERLONG_CHAIN);

  final int minBuckets;
  final int splitBuckets;
  final int segmentBits;
  final int fewTwins;
  final int overlongChain;

  /**
   * Creates limits.
   *
   * @param minBuckets the fewest buckets of a segment, a power of two from 2 on
   * @param splitBuckets the most buckets of a segment that is the only one, and that one thread
   *     fills
   * @param segmentBits the base-2 logarithm of the number of segments after that, from 1 to 4
   * @param fewTwins the most keys with one code that stay in their chain
   * @param overlongChain the number of other words in a chain at which a key causes a redraw
   */
  public Limits(
      int minBuckets, int splitBuckets, int segmentBits, int fewTwins, int overlongChain) {
    this.minBuckets = minBuckets;
    this.splitBuckets = splitBuckets;
    this.segmentBits = segmentBits;
    this.fewTwins = fewTwins;
    this.overlongChain = overlongChain;
  }
}
