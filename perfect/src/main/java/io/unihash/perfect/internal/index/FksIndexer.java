package io.unihash.perfect.internal.index;

import io.unihash.core.internal.math.Mixing;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to build an {@link FksIndex}, under one first-level function.
 *
 * <p>It marks every word in its bucket at the first window. That settles about 19 buckets in 20
 * without sorting anything. Only the words of the others, which <em>clash</em>, are sorted by
 * {@link TwoLevels} to look for another window or a pooled function.
 *
 * <p>The first attempt hashes the words as they are, which makes lookups about a fifth faster. On
 * an arithmetic progression most such draws are better than random, but a few are far worse. So any
 * further attempt first passes the words through a fixed bijection, which breaks up patterns and
 * keeps every bound.
 */
final class FksIndexer {
  /** In the order tried. The top bytes choose the bucket, so they come last. */
  private static final int[] WINDOWS = {4, 3, 2, 1, 5, 6};

  private static final int NO_WINDOW = -1;

  /** Random words pool one bucket in thousands; far more means that the windows miss a pattern. */
  private static final int WORDS_PER_POOLED_BUCKET = 64;

  /** So few pooled buckets can be chance, however small the table. */
  private static final int POOLED_BY_CHANCE = 4;

  private final boolean mixed;
  private final long[] words;
  private final RandomGenerator random;
  private final long multiplier;
  private final long addend;

  /** At first each bucket's size above its bitmap, and in the end what the index keeps. */
  private final long[] buckets;

  private int[] pooled = {};
  private int pooledCount;
  private @Nullable FunctionPool functions;
  private int slots;

  FksIndexer(long[] words, boolean mixed, RandomGenerator random) {
    this.mixed = mixed;
    this.words = mixed ? Arrays.stream(words).map(Mixing::mix).toArray() : words;
    this.random = random;
    multiplier = random.nextLong() | 1;
    addend = random.nextLong();
    buckets = new long[TwoLevels.bucketsFor(words.length)];
  }

  /** Indexes words in linear time on average, and reports those that equal an earlier one. */
  static FksIndex index(long[] words, RandomGenerator random, Ties ties) {
    for (int draws = 1; ; draws++) {
      FksIndex index = new FksIndexer(words, /* mixed= */ draws > 1, random).attempt(ties, draws);
      if (index != null) {
        return index;
      }
    }
  }

  /** Returns the index and reports ties, or returns null if this draw is not to be kept. */
  @Nullable FksIndex attempt(Ties ties, int draws) {
    long squares = markAll();
    int[] members = clashingPositions();
    TwoLevels clashes = sort(members);
    if (!clashes.isBalanced(squares - clashes.sumOfSquares(), words.length) || !settle(clashes)) {
      return null;
    }
    if (!mixed && pooledCount > POOLED_BY_CHANCE + words.length / WORDS_PER_POOLED_BUCKET) {
      return null;
    }
    for (int tie = 0; tie < clashes.ties().size(); tie++) {
      ties.add(members[clashes.ties().first(tie)], members[clashes.ties().later(tie)]);
    }
    return new FksIndex(
        mixed,
        multiplier,
        addend,
        buckets,
        Arrays.copyOf(pooled, FksIndex.POOLED_INTS * pooledCount),
        functions == null ? new long[0] : functions.parameters(),
        slots,
        draws);
  }

  private long hash(int position) {
    return WordFunction.hash(words[position], multiplier, addend);
  }

  private static int size(long bucket) {
    return (int) (bucket >>> Integer.SIZE);
  }

  /** Returns how many of a bucket's words found their mark already set. */
  private static int clashes(long bucket) {
    return size(bucket) - Integer.bitCount((int) bucket);
  }

  /** Marks and counts the words, and returns the sum of the squared bucket sizes. */
  private long markAll() {
    long pairs = 0;
    for (int position = 0; position < words.length; position++) {
      long hash = hash(position);
      int index = WordFunction.scale(hash, buckets.length);
      long bucket = buckets[index];
      pairs += size(bucket);
      buckets[index] =
          (bucket + (1L << Integer.SIZE)) | Integer.toUnsignedLong(FksIndex.mark(hash, WINDOWS[0]));
    }
    return words.length + 2 * pairs;
  }

  private int[] clashingPositions() {
    int[] members = new int[words.length];
    int count = 0;
    for (int position = 0; position < words.length; position++) {
      // Without a branch, which would be mispredicted for every clash.
      members[count] = position;
      count += -clashes(buckets[WordFunction.scale(hash(position), buckets.length)]) >>> 31;
    }
    return Arrays.copyOf(members, count);
  }

  private TwoLevels sort(int[] members) {
    long[] clashing = new long[members.length];
    for (int member = 0; member < members.length; member++) {
      clashing[member] = words[members[member]];
    }
    return new TwoLevels(
        clashing, clashing.length, multiplier, addend, buckets.length, 0, buckets.length);
  }

  /** Gives every bucket its slots, or returns false if one has no function. */
  private boolean settle(TwoLevels clashes) {
    int end = 0;
    for (int index = 0; index < buckets.length; index++) {
      int window = WINDOWS[0];
      int bitmap = (int) buckets[index];
      if (clashes(buckets[index]) > 0) {
        window = findWindow(clashes, index);
        if (window == NO_WINDOW) {
          if (!pool(clashes, index)) {
            return false;
          }
          continue;
        }
        bitmap = bitmap(clashes, index, window);
      }
      end += Integer.bitCount(bitmap);
      buckets[index] = FksIndex.ranked(end, window, bitmap);
    }
    // The pooled buckets come last, so that the end of a ranked one is at most n and fits its bits.
    slots = end;
    for (int record = 0;
        record < FksIndex.POOLED_INTS * pooledCount;
        record += FksIndex.POOLED_INTS) {
      pooled[record] = slots;
      slots += pooled[record + 1];
    }
    return true;
  }

  private static int findWindow(TwoLevels clashes, int index) {
    // The first window is known to fail, unless equal words were the cause.
    for (int tried = 1; tried <= WINDOWS.length; tried++) {
      int window = WINDOWS[tried % WINDOWS.length];
      if (Integer.bitCount(bitmap(clashes, index, window)) == clashes.size(index)) {
        return window;
      }
    }
    return clashes.removeTies(index) ? findWindow(clashes, index) : NO_WINDOW;
  }

  private static int bitmap(TwoLevels clashes, int index, int window) {
    int bitmap = 0;
    for (int member = 0; member < clashes.size(index); member++) {
      bitmap |= FksIndex.mark(clashes.hash(index, member), window);
    }
    return bitmap;
  }

  private boolean pool(TwoLevels clashes, int index) {
    if (functions == null) {
      functions = new FunctionPool(random);
    }
    TwoLevels.Fit fit = clashes.fit(index, functions);
    if (fit == null) {
      return false;
    }
    int record = FksIndex.POOLED_INTS * pooledCount;
    if (record == pooled.length) {
      pooled = Arrays.copyOf(pooled, 2 * record + FksIndex.POOLED_INTS);
    }
    pooled[record + 1] = fit.slots();
    pooled[record + 2] = fit.choice();
    buckets[index] = FksIndex.pooled(pooledCount++);
    return true;
  }
}
