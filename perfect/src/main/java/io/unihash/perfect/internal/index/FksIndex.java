package io.unihash.perfect.internal.index;

import io.unihash.core.internal.math.Mixing;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The two-level index of Fredman, Komlós and Szemerédi (1984), packed so that finding a cell reads
 * one {@code long}. {@link FksIndexer} builds it.
 *
 * <p>A first function takes a word to its bucket, and the bucket's own function takes it to a slot.
 * Slots are cells. A bucket is of one of two kinds:
 *
 * <ul>
 *   <li><em>Ranked.</em> Five bits of the first hash, at a window that the bucket chooses, differ
 *       between all its words. It marks their values in a bitmap, and a word's slot is the rank of
 *       its mark. So b words take b slots, and most misses end at a clear bit.
 *   <li><em>Pooled.</em> If no window will do, the bucket has a function of a {@link FunctionPool}
 *       into at most b² slots. About one random word in a thousand comes here, but the bounds rest
 *       on this kind alone and hold if all do.
 * </ul>
 *
 * <p>A bucket holds, from the top: 29 bits for the end of its slots or its number among the pooled
 * buckets, 3 bits for its window, and the bitmap.
 */
final class FksIndex extends WordIndex {
  /** The length of a pooled bucket's record: its first slot, its number of slots, its choice. */
  static final int POOLED_INTS = 3;

  /** A window is the number of a byte of the hash. */
  private static final int WINDOW_BITS = 3;

  /** The lowest byte is the least mixed, so its number is free to mean a pooled bucket. */
  private static final int POOLED = 0;

  /** Whether words pass through a fixed bijection first. */
  private final boolean mixed;

  private final long multiplier;
  private final long addend;
  private final long[] buckets;

  /** Null if no bucket is pooled, as in nearly every small table. */
  private final @Nullable Pooled pooled;

  private final int slots;
  private final int draws;

  FksIndex(
      boolean mixed,
      long multiplier,
      long addend,
      long[] buckets,
      int[] pooled,
      long[] pool,
      int slots,
      int draws) {
    this.mixed = mixed;
    this.multiplier = multiplier;
    this.addend = addend;
    this.buckets = buckets;
    this.pooled = pooled.length == 0 ? null : new Pooled(pooled, pool);
    this.slots = slots;
    this.draws = draws;
  }

  /** Returns the bit of a bitmap that stands for a hash. */
  static int mark(long hash, int window) {
    return Integer.MIN_VALUE >>> (int) (hash >>> (window * Byte.SIZE));
  }

  /** Returns a ranked bucket whose slots come just before {@code end}. */
  static long ranked(int end, int window, int bitmap) {
    return ((long) ((end << WINDOW_BITS) | window) << Integer.SIZE)
        | Integer.toUnsignedLong(bitmap);
  }

  /** Returns a pooled bucket. Its bitmap lets every word pass. */
  static long pooled(int number) {
    return ranked(number, POOLED, -1);
  }

  @Override
  public int cellCount() {
    return slots;
  }

  @Override
  public IndexStats stats() {
    return slots == 0 ? IndexStats.NONE : new IndexStats(buckets.length, slots, draws, 0);
  }

  @Override
  public int find(long word) {
    long hash = WordFunction.hash(mixed ? Mixing.mix(word) : word, multiplier, addend);
    long bucket = buckets[WordFunction.scale(hash, buckets.length)];
    int header = (int) (bucket >>> Integer.SIZE);
    // A shift uses only the low bits of its distance, so neither window nor mark needs a mask.
    int fromMark = (int) bucket << (int) (hash >>> (header * Byte.SIZE));
    if (fromMark >= 0) {
      return ABSENT;
    }
    if ((header & ((1 << WINDOW_BITS) - 1)) == POOLED) {
      return Objects.requireNonNull(pooled).slot(hash, POOLED_INTS * (header >>> WINDOW_BITS));
    }
    return (header >>> WINDOW_BITS) - Integer.bitCount(fromMark);
  }

  private static final class Pooled {
    private final int[] records;
    private final long[] functions;

    Pooled(int[] records, long[] functions) {
      this.records = records;
      this.functions = functions;
    }

    int slot(long hash, int record) {
      return records[record]
          + FunctionPool.slot(functions, records[record + 2], hash, records[record + 1]);
    }
  }
}
