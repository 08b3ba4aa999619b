package io.unihash.collections.internal.objects;

import io.unihash.collections.internal.table.Table;

/** Chooses the capacities of a table with object keys. */
final class Growth {
  /** Two references an entry must fit in one array. */
  static final int MAX_CAPACITY = (1 << 30) - 16;

  /**
   * From this many buckets on, the entry arrays grow twice for each doubling of the buckets, by
   * about √2 each time. That saves four bytes an entry for one more copy.
   */
  private static final int HALF_STEP_BUCKETS = 1024;

  private static final double HALF_STEP = 0.71;

  /** Full arrays are compacted, not grown, if at least one position in this many is a gap. */
  private static final int GAPS_WORTH_CLOSING = 4;

  private Growth() {}

  /** Returns whether full arrays should close their gaps and keep their capacity. */
  static boolean isBetterCompacted(Entries<?> entries) {
    int capacity = entries.capacity();
    return capacity - entries.size()
        > (capacity < MAX_CAPACITY ? capacity / GAPS_WORTH_CLOSING : 0);
  }

  /** Returns the capacity that follows the present one. */
  static int nextCapacity(Entries<?> entries) {
    int capacity = entries.capacity();
    int least = capacity + capacity / 4 + 1;
    int trusted = entries.trustedSize();
    if (trusted >= least) {
      return Math.min(trusted, MAX_CAPACITY);
    }
    if (capacity < Table.SMALL && !entries.options().hasOwnHashing()) {
      return TaggedEntries.nextSmallCapacity(capacity);
    }
    int buckets = entries.bucketsFor(least);
    int next = entries.entriesFor(buckets);
    if (buckets >= HALF_STEP_BUCKETS && least <= next * HALF_STEP) {
      next = (int) (next * HALF_STEP);
    }
    return Math.min(Math.max(next, least), MAX_CAPACITY);
  }

  /** Returns a capacity for more entries than fit now, large enough that asking often is cheap. */
  static int capacityFor(Entries<?> entries, int wanted) {
    int least = entries.capacity() == 0 ? entries.trustedSize() : nextCapacity(entries);
    return Math.min(Math.max(wanted, least), MAX_CAPACITY);
  }
}
