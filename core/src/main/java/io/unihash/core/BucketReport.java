package io.unihash.core;

import io.unihash.core.internal.families.FamilyKeys;
import io.unihash.core.internal.families.Ranges;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;

/**
 * How one function spreads one set of keys over its buckets. {@link #toString()} prints each figure
 * beside its {@linkplain CollisionBounds bound}. Immutable.
 */
public final class BucketReport {
  /** The number of buckets of each size that occurs, the empty ones included. */
  private final NavigableMap<Integer, Long> histogram;

  private final CollisionBounds bounds;

  private BucketReport(NavigableMap<Integer, Long> histogram, CollisionBounds bounds) {
    this.histogram = histogram;
    this.bounds = bounds;
  }

  /**
   * Hashes the keys, for comparison with a universal family. It takes O(n log n) time and O(n)
   * space, whatever the range. A repeated key counts once; arrays and character sequences are
   * compared by content.
   *
   * @throws IllegalArgumentException if the function refuses a key
   * @throws IllegalStateException if the function leaves its range
   * @throws NullPointerException if a key is null
   */
  public static <K> BucketReport of(HashFunction<? super K> function, Iterable<K> keys) {
    return of(function, keys, 1.0 / Ranges.positive("A hash function", function.range()));
  }

  /**
   * Hashes the keys as {@link #of(HashFunction, Iterable)} does, for comparison with a family whose
   * pairs collide with probability at most {@code pairBound}.
   *
   * @throws IllegalArgumentException if {@code pairBound} is not from 0 to 1
   */
  public static <K> BucketReport of(
      HashFunction<? super K> function, Iterable<K> keys, double pairBound) {
    CollisionBounds.checkProbability(pairBound);
    long range = function.range();
    Set<Object> seen = new HashSet<>();
    LongStream.Builder hashes = LongStream.builder();
    for (K key : keys) {
      if (seen.add(FamilyKeys.forSet(Objects.requireNonNull(key, "key")))) {
        hashes.add(Ranges.checkedHash(function, key, range));
      }
    }
    return new BucketReport(
        histogramOf(hashes.build().toArray(), range),
        new CollisionBounds(seen.size(), range, pairBound));
  }

  /** Returns the number of distinct keys, the range, and the bounds on the figures here. */
  public CollisionBounds bounds() {
    return bounds;
  }

  /** Returns the number of unordered pairs of keys that share a bucket. */
  public long collidingPairs() {
    return (sumOfSquares() - bounds.keys()) / 2;
  }

  /** Returns the number of keys in the fullest bucket. */
  public int largestBucket() {
    return histogram.lastKey();
  }

  /** Returns the sum of the squared bucket sizes: the slots that FKS would need for them. */
  public long sumOfSquares() {
    return histogram.entrySet().stream().mapToLong(row -> keysIn(row) * row.getKey()).sum();
  }

  /** Returns the number of keys in buckets that hold at least {@code size}. */
  public long keysInBucketsOfAtLeast(int size) {
    return histogram.tailMap(size).entrySet().stream().mapToLong(BucketReport::keysIn).sum();
  }

  /** Returns, unmodifiable, the number of buckets of each size that occurs, 0 included. */
  public SortedMap<Integer, Long> histogram() {
    return Collections.unmodifiableSortedMap(histogram);
  }

  /** Returns a table of several lines, with each figure beside the bound on its average. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    line(text, "%,d keys in %,d buckets", bounds.keys(), bounds.range());
    line(text, "%-16s %14s %16s", "", "found", "bound on mean");
    String figure = "%-16s %,14d %,16.1f";
    line(text, figure, "colliding pairs", collidingPairs(), bounds.collidingPairs());
    line(text, figure, "largest bucket", largestBucket(), bounds.largestBucket());
    line(text, figure, "sum of squares", sumOfSquares(), bounds.sumOfSquares());
    line(text, "%11s %19s %16s %16s", "bucket size", "buckets", "keys in >= size", "bound on mean");
    histogram.forEach(
        (size, buckets) ->
            line(
                text,
                "%,11d %,19d %,16d %,16.1f",
                size,
                buckets,
                keysInBucketsOfAtLeast(size),
                bounds.keysInBucketsOfAtLeast(Math.max(size, 1))));
    return text.toString().stripTrailing();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  private static void line(StringBuilder text, String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static long keysIn(Map.Entry<Integer, Long> row) {
    return row.getKey() * row.getValue();
  }

  /** Sorts, since the range may be too large to count in an array. */
  private static NavigableMap<Integer, Long> histogramOf(long[] hashes, long range) {
    Arrays.sort(hashes);
    NavigableMap<Integer, Long> histogram = new TreeMap<>();
    long empty = range;
    int start = 0;
    for (int end = 1; end <= hashes.length; end++) {
      if (end == hashes.length || hashes[end] != hashes[start]) {
        histogram.merge(end - start, 1L, Long::sum);
        empty--;
        start = end;
      }
    }
    if (empty > 0) {
      histogram.put(0, empty);
    }
    return histogram;
  }
}
