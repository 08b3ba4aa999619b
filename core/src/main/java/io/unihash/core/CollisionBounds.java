package io.unihash.core;

import io.unihash.core.internal.families.Ranges;

/**
 * What a bound ε on each pair's collision probability implies for n distinct keys in m buckets.
 * Every figure is an upper bound on an average over the draw, so one function may exceed it; by
 * Markov's inequality it exceeds c times as much with probability at most 1/c. Each method takes
 * constant time.
 *
 * @param keys n, at least 0
 * @param range m, at least 1
 * @param pairBound ε, from 0 to 1
 */
public record CollisionBounds(long keys, long range, double pairBound) {
  /**
   * Makes the bounds for an ε-almost universal family.
   *
   * @throws IllegalArgumentException if an argument is outside its stated range
   */
  public CollisionBounds {
    if (keys < 0) {
      throw new IllegalArgumentException("keys must be at least 0, not " + keys);
    }
    Ranges.positive("CollisionBounds", range);
    checkProbability(pairBound);
  }

  /**
   * Returns the bounds for a universal family, with ε = 1/m.
   *
   * @throws IllegalArgumentException if {@code keys} is negative or {@code range} is less than 1
   */
  public static CollisionBounds universal(long keys, long range) {
    return new CollisionBounds(keys, range, 1.0 / range);
  }

  /**
   * Returns c/(c - 1): the mean number of draws until the colliding pairs are at most c times
   * {@link #collidingPairs()}.
   *
   * @throws IllegalArgumentException unless {@code tolerance}, which is c, exceeds 1
   */
  public static double drawsUntilPairsWithin(double tolerance) {
    if (Double.isNaN(tolerance) || tolerance <= 1) {
      throw new IllegalArgumentException("tolerance must exceed 1, not " + tolerance);
    }
    return 1 + 1 / (tolerance - 1);
  }

  /** Returns ε(n - 1): the other keys in a given key's bucket. */
  public double bucketMates() {
    return pairBound * Math.max(keys - 1, 0);
  }

  /** Returns εn(n - 1)/2: the pairs of keys that share a bucket. */
  public double collidingPairs() {
    return bucketMates() * keys / 2;
  }

  /** Returns the probability of any collision at all: {@link #collidingPairs()}, or 1 if less. */
  public double anyCollision() {
    return Math.min(1, collidingPairs());
  }

  /** Returns n + εn(n - 1): the sum of the squared bucket sizes. */
  public double sumOfSquares() {
    return keys + 2 * collidingPairs();
  }

  /**
   * Returns the size of the largest bucket: the L whose L(L - 1)/2 pairs are {@link
   * #collidingPairs()}. A bound on pairs allows no better, but most families stay far below it.
   */
  public double largestBucket() {
    return Math.min((double) keys, 0.5 + Math.sqrt(0.25 + 2 * collidingPairs()));
  }

  /**
   * Returns the keys in buckets that hold at least t, as the least of three bounds: n; εn(n - 1)/(t
   * - 1), since each such key has t - 1 others in its bucket; and, only if ε ≤ 1/m and t > 2n/m,
   * 2n/(t - 2n/m + 1).
   *
   * @throws IllegalArgumentException if {@code size}, which is t, is less than 1
   */
  public double keysInBucketsOfAtLeast(long size) {
    if (size < 1) {
      throw new IllegalArgumentException("size must be at least 1, not " + size);
    }
    double bound = (double) keys;
    if (size > 1) {
      bound = Math.min(bound, 2 * collidingPairs() / (size - 1));
    }
    double surplus = size - 2.0 * keys / range;
    if (pairBound <= 1.0 / range && surplus > 0) {
      bound = Math.min(bound, 2.0 * keys / (surplus + 1));
    }
    return bound;
  }

  static double checkProbability(double bound) {
    if (Double.isNaN(bound) || bound < 0 || bound > 1) {
      throw new IllegalArgumentException("A collision bound must be from 0 to 1, not " + bound);
    }
    return bound;
  }
}
