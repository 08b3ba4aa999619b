package io.unihash.collections.internal.objects;

import io.unihash.collections.internal.table.TableOptions;

/** Chooses the capacities of a table with object keys. */
public final class Growth {
  /** Two references an entry must fit in one array. */
  public static final int MAX_CAPACITY = (1 << 30) - 16;

  /** A position must fit in the bits that number a bucket. */
  private static final float MAX_LOAD = 1;

  /**
   * From this many buckets on, the entry arrays grow twice for each doubling of the buckets, by
   * about √2 each time. That saves four bytes an entry for one more copy.
   */
  private static final int HALF_STEP_BUCKETS = 1024;

  private static final double HALF_STEP = 0.71;

  private Growth() {}

  /** Returns the number of buckets for a capacity. */
  public static int bucketsFor(TableOptions options, int capacity) {
    return options.bucketsFor(capacity, MAX_LOAD);
  }

  /** Returns the capacity that follows one, in a table with so many entries. */
  public static int after(TableOptions options, int capacity, int size) {
    int least = capacity + capacity / 4 + 1;
    int trusted = options.trustedSize(size);
    if (trusted >= least) {
      return Math.min(trusted, MAX_CAPACITY);
    }
    if (capacity < TableOptions.SMALL && !options.hasOwnHashing()) {
      return TableOptions.SMALL;
    }
    int buckets = bucketsFor(options, least);
    int next = options.entriesFor(buckets, MAX_LOAD);
    if (buckets >= HALF_STEP_BUCKETS && least <= next * HALF_STEP) {
      next = (int) (next * HALF_STEP);
    }
    return Math.min(Math.max(next, least), MAX_CAPACITY);
  }

  /** Returns a capacity for more entries than fit now, large enough that asking often is cheap. */
  public static int toHold(int wanted, TableOptions options, int capacity, int size) {
    int least = capacity == 0 ? options.trustedSize(size) : after(options, capacity, size);
    return Math.min(Math.max(wanted, least), MAX_CAPACITY);
  }
}
