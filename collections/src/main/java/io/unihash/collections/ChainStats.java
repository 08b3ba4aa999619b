package io.unihash.collections;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A snapshot of how a mutable map or set has spread its keys. It is immutable, and every method
 * takes constant time.
 */
public final class ChainStats {
  private final int size;
  private final int buckets;
  private final long collisionPairs;
  private final int longestChain;
  private final int redraws;

  ChainStats(int[] bucketSizes, int redraws) {
    int keys = 0;
    long pairs = 0;
    int longest = 0;
    for (int bucketSize : bucketSizes) {
      keys += bucketSize;
      pairs += (long) bucketSize * (bucketSize - 1) / 2;
      longest = Math.max(longest, bucketSize);
    }
    this.size = keys;
    this.buckets = bucketSizes.length;
    this.collisionPairs = pairs;
    this.longestChain = longest;
    this.redraws = redraws;
  }

  /** Returns the number of keys. */
  public int size() {
    return size;
  }

  /** Returns the number of buckets, which is the range of the current function. */
  public int buckets() {
    return buckets;
  }

  /**
   * Returns the number of pairs of keys that share a bucket. For n keys that a universal function
   * can tell apart and m buckets, it is at most n(n-1)/2m on average.
   */
  public long collisionPairs() {
    return collisionPairs;
  }

  /**
   * Returns the most keys in one bucket. That includes keys which no function can separate, though
   * the table keeps them out of the other keys' way.
   */
  public int longestChain() {
    return longestChain;
  }

  /** Returns how many functions were drawn because of collisions; draws for growth do not count. */
  public int redraws() {
    return redraws;
  }

  /** Returns whether the other object is a snapshot with the same five figures. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ChainStats stats
        && size == stats.size
        && buckets == stats.buckets
        && collisionPairs == stats.collisionPairs
        && longestChain == stats.longestChain
        && redraws == stats.redraws;
  }

  /** Returns a hash code of the five figures. */
  @Override
  public int hashCode() {
    return Objects.hash(size, buckets, collisionPairs, longestChain, redraws);
  }

  /** Returns the figures as one line for people to read; the wording may change. */
  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "size %,d, buckets %,d, collision pairs %,d, longest chain %,d, redraws %,d",
        size,
        buckets,
        collisionPairs,
        longestChain,
        redraws);
  }
}
