package io.unihash.perfect.internal.table;

import io.unihash.perfect.internal.index.IndexStats;

/** An index of object keys by something other than their hash codes. */
interface Locator {
  /** Returns the only cell that can hold a key that the table's equality admits, or -1. */
  int candidate(Object key);

  /** Returns whether a candidate has been compared with the key already. */
  default boolean isConfirmed(int candidate) {
    return false;
  }

  /** Returns a number above every cell of the table. */
  int cellCount();

  IndexStats stats();
}
