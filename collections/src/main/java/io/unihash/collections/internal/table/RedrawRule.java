package io.unihash.collections.internal.table;

import java.util.random.RandomGenerator;

/**
 * When one table draws another function, and where it gets it.
 *
 * <p>A family with collision bound ε gives n keys at most ε·n(n-1)/2 colliding pairs on average
 * (Carter and Wegman, 1979). A table counts its pairs, and draws again at the same size when there
 * are too many. It never grows because of collisions.
 *
 * <p>Work that is linear in the size is paid for by earlier changes, each of which pays for two
 * entries. So redraws cost O(1) amortised even when none can help.
 */
public final class RedrawRule {
  /**
   * A chain of this many keys takes no further one without a redraw. That is a heuristic: at the
   * highest load, a truly random function gives a bucket more keys less than once in 10^10.
   */
  public static final int OVERLONG_CHAIN = 12;

  /**
   * The draws that a change of size pays for itself. A universal function is too bad in at most one
   * draw of four, so all of these are less than once in 10^9.
   */
  public static final int DRAWS_AT_RESIZE = 16;

  /**
   * Redraw when colliding pairs exceed this multiple of their expected bound. By Markov's
   * inequality a fresh draw does so with probability at most 1/4.
   */
  private static final int PAIR_TOLERANCE = 4;

  /** Pairs allowed on top, or small tables would trip the rule by chance. */
  private static final int PAIR_ALLOWANCE = 32;

  /** A trim that leaves a table less than one in this many of its room undoes no single growth. */
  private static final int GREAT_TRIM = 3;

  private final RandomGenerator random;
  private int redraws;

  /** The changes up to this count have been spent on redraws. */
  private int spentOnRedraws;

  /** The same for trims, which begin with all that can be saved. */
  private int spentOnTrims = Integer.MIN_VALUE;

  /** Creates the rule of a table with these options. */
  public RedrawRule(TableOptions options) {
    random = options.newRandomness();
  }

  /** Returns whether the pairs are too many for so many keys under the bound 1/buckets. */
  public static boolean areTooMany(long pairs, int keys, int buckets) {
    long tolerated = PAIR_TOLERANCE / 2 * (keys - 1L) * keys;
    return pairs > (tolerated >> Integer.numberOfTrailingZeros(buckets)) + PAIR_ALLOWANCE;
  }

  /** Returns whether the pairs are too many for so many keys under a family's bound. */
  public static boolean areTooManyUnder(double collisionBound, long pairs, int keys) {
    return pairs > PAIR_TOLERANCE * collisionBound * keys * (keys - 1.0) / 2 + PAIR_ALLOWANCE;
  }

  /** Returns the source of the table's draws. */
  public RandomGenerator random() {
    return random;
  }

  /** Returns how many redraws have been counted. */
  public int redraws() {
    return redraws;
  }

  /** Counts a function that was drawn because of collisions. */
  public void countRedraw() {
    redraws++;
  }

  /** Pays for a redraw out of earlier changes, and returns whether they sufficed. */
  public boolean tryPayForRedraw(int size, int modCount) {
    int before = spentOnRedraws;
    spentOnRedraws = afterPaying(size, modCount, before);
    return spentOnRedraws != before;
  }

  /**
   * Returns whether a table may shrink from one capacity to another. A small step must be paid for,
   * or trimming after every change would take quadratic time.
   */
  public boolean tryPayForTrim(int size, int modCount, int capacity, int newCapacity) {
    if (newCapacity < capacity / GREAT_TRIM) {
      return true;
    }
    int before = spentOnTrims;
    spentOnTrims = afterPaying(size, modCount, before);
    return spentOnTrims != before;
  }

  /** Savings are capped at twice the price, which rules out a long burst. */
  private static int afterPaying(int size, int modCount, int spentUpTo) {
    int price = size / 2 + 1;
    long savings = Math.min(Integer.toUnsignedLong(modCount - spentUpTo), 2L * price);
    return savings < price ? spentUpTo : modCount - (int) (savings - price);
  }
}
