package io.unihash.perfect;

/** Finds an object key by something other than its hash code. */
interface Locator {
  /** Finds nothing. */
  Locator NONE = (key, stored) -> WordIndex.ABSENT;

  /** Returns the cell of a key that the table's equality admits, or -1. */
  int find(Object key, Object[] stored);
}
