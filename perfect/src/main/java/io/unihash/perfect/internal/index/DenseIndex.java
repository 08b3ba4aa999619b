package io.unihash.perfect.internal.index;

import org.jspecify.annotations.Nullable;

/**
 * The index of words that lie close together, as ids do. A word's offset from the least is already
 * a perfect hash, so nothing is drawn, and a word that is found is known to be stored.
 *
 * <p>In an unbroken run the offset is the slot. Otherwise a bucket marks 32 neighbouring offsets in
 * a bitmap, and a word's slot is the rank of its mark.
 */
public final class DenseIndex extends WordIndex {
  /**
   * Up to this many offsets a word, the buckets take no more room than those of {@link FksIndex}.
   */
  private static final int MAX_OFFSETS_PER_WORD = 16;

  private static final int BUCKET_BITS = 5;

  private final long least;
  private final long span;
  private final int size;

  /** The end of each bucket's slots above its bitmap, or null for an unbroken run. */
  private final long @Nullable [] buckets;

  private DenseIndex(long least, long span, int size, long @Nullable [] buckets) {
    this.least = least;
    this.span = span;
    this.size = size;
    this.buckets = buckets;
  }

  /** Returns the index of words if they are dense and distinct, and otherwise null. */
  public static @Nullable DenseIndex of(long[] words) {
    long least = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;
    for (long word : words) {
      least = Math.min(least, word);
      greatest = Math.max(greatest, word);
    }
    long span = greatest - least + 1;
    // The subtraction overflows for words at both ends of the range.
    if (words.length == 0 || span <= 0 || span > (long) MAX_OFFSETS_PER_WORD * words.length) {
      return null;
    }
    long[] buckets = new long[(int) ((span - 1) >>> BUCKET_BITS) + 1];
    for (long word : words) {
      long offset = word - least;
      buckets[(int) (offset >>> BUCKET_BITS)] |=
          Integer.toUnsignedLong(Integer.MIN_VALUE >>> (int) offset);
    }
    long end = 0;
    for (int bucket = 0; bucket < buckets.length; bucket++) {
      end += Long.bitCount(buckets[bucket]);
      buckets[bucket] |= end << Integer.SIZE;
    }
    return end < words.length
        ? null
        : new DenseIndex(least, span, words.length, span == end ? null : buckets);
  }

  /** Returns a stored word's cell, and for any other word {@link #ABSENT}. */
  @Override
  public int find(long word) {
    long offset = word - least;
    if (offset < 0 || offset >= span) {
      return ABSENT;
    }
    if (buckets == null) {
      return (int) offset;
    }
    long bucket = buckets[(int) (offset >>> BUCKET_BITS)];
    // A shift uses only the low five bits of its distance.
    int fromMark = (int) bucket << (int) offset;
    return fromMark >= 0 ? ABSENT : (int) (bucket >>> Integer.SIZE) - Integer.bitCount(fromMark);
  }

  @Override
  public int cellCount() {
    return size;
  }

  @Override
  public IndexStats stats() {
    return new IndexStats(buckets == null ? 1 : buckets.length, size, 0, 0);
  }
}
