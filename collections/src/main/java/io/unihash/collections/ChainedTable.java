package io.unihash.collections;

import io.unihash.core.internal.random.Randomness;
import java.util.ConcurrentModificationException;
import java.util.function.IntConsumer;

/**
 * The redraw rule, and the counts it rests on, for both layouts of table.
 *
 * <p>A family with collision bound ε gives n keys at most ε·n(n-1)/2 colliding pairs on average
 * (Carter and Wegman, 1979). A table keeps the count of pairs, and draws another function at the
 * same size when there are too many. It never grows because of collisions.
 */
abstract class ChainedTable {
  /** The largest power of two that is an array length. */
  static final int MAX_BUCKETS = 1 << 30;

  private static final int MIN_BUCKETS = 8;

  /** A lower load factor is raised to this: it would buy no speed and might exhaust the heap. */
  private static final float MIN_LOAD = 1f / 16;

  /**
   * Redraw when colliding pairs exceed this multiple of their expected bound. By Markov's
   * inequality a fresh draw does so with probability at most 1/4.
   */
  private static final int PAIR_TOLERANCE = 4;

  /** Pairs allowed on top, or small tables would trip the rule by chance. */
  private static final int PAIR_ALLOWANCE = 32;

  /**
   * A chain this long takes no further key without a remedy. That is a heuristic: at the highest
   * load, a truly random function gives a bucket more keys less than once in 10^10.
   */
  static final int OVERLONG_CHAIN = 12;

  /**
   * The most entries allocated on the word of an expected size alone. A larger one is approached in
   * steps of {@link #TRUSTED_GROWTH}, so that a wild guess does not exhaust the heap.
   */
  private static final int TRUSTED_SIZE = 1 << 22;

  private static final int TRUSTED_GROWTH = 16;

  final TableOptions options;
  final Randomness random;

  /** The load factor in force. */
  final float load;

  int size;

  /** Counts structural changes, for failing fast and as the currency that pays for redraws. */
  int modCount;

  /** The number of pairs of keys that share a chain. */
  long pairs;

  int redraws;

  /** The changes up to this count have been spent on redraws. */
  private int spentUpTo;

  ChainedTable(TableOptions options, float maxLoad) {
    this.options = options;
    this.random = options.newRandomness();
    float asked = options.loadFactor;
    this.load = asked < MIN_LOAD ? MIN_LOAD : asked > maxLoad ? maxLoad : asked;
  }

  /** Removes an entry. That may move others. */
  abstract void removeAt(int position);

  /** Removes all entries and keeps the arrays. */
  abstract void clear();

  /** Makes room for this many entries in all. */
  abstract void ensureCapacity(int entries);

  /** Gives up the room beyond this many entries or the size, whichever is more. */
  abstract void trim(int entries);

  abstract ChainStats stats();

  /** Visits the entries in the order of iteration; the action must not change the structure. */
  abstract void forEachPosition(IntConsumer action);

  /** Removes the entry that a search found, and returns whether there was one. */
  final boolean removeIfFound(int position) {
    if (position >= 0) {
      removeAt(position);
    }
    return position >= 0;
  }

  final void checkUnchanged(int expectedModCount) {
    if (modCount != expectedModCount) {
      throw new ConcurrentModificationException();
    }
  }

  /** Returns the fewest buckets, a power of two, that hold the entries within the load factor. */
  final int bucketsFor(int entries) {
    double needed = Math.ceil(entries / (double) load);
    if (needed <= MIN_BUCKETS) {
      return MIN_BUCKETS;
    }
    return needed >= MAX_BUCKETS ? MAX_BUCKETS : Integer.highestOneBit((int) needed - 1) << 1;
  }

  /** Returns how many entries the buckets hold within the load factor. */
  final int entriesFor(int buckets) {
    return (int) (buckets * (double) load);
  }

  /** Returns as much of the expected size as is worth allocating now. */
  final int trustedSize() {
    long trusted = Math.max(TRUSTED_SIZE, (long) TRUSTED_GROWTH * size);
    return (int) Math.min(options.expectedSize, trusted);
  }

  /** Returns whether adding a key to a chain of this length would break the rule. */
  final boolean isOverloaded(int chainLength, double collisionBound) {
    return chainLength >= OVERLONG_CHAIN || areTooMany(pairs + chainLength, collisionBound);
  }

  /** Returns whether the colliding pairs are too many for this table's keys and one more. */
  final boolean areTooMany(long collidingPairs, double collisionBound) {
    double expected = collisionBound * size * (size + 1.0) / 2;
    return collidingPairs > PAIR_TOLERANCE * expected + PAIR_ALLOWANCE;
  }

  /**
   * Pays for work linear in the size out of earlier changes, if they suffice. Each change pays for
   * two entries, so redraws cost O(1) amortised even when none can help. Savings are capped at the
   * price of two redraws, which rules out a long burst.
   */
  final boolean tryPayForRedraw() {
    int price = size / 2 + 1;
    long savings = Math.min(Integer.toUnsignedLong(modCount - spentUpTo), 2L * price);
    if (savings < price) {
      return false;
    }
    spentUpTo = modCount - (int) (savings - price);
    return true;
  }

  static IllegalStateException full(int size) {
    return new IllegalStateException("The table is full: it cannot hold over " + size + " entries");
  }
}
