package io.unihash.perfect.internal.table;

import io.unihash.perfect.internal.index.Figures;

/** Finds an object key by something other than its hash code. */
abstract class Locator {
  /** Returns the cell of a key that the table's equality admits, or -1. */
  abstract int find(Object key, ObjectStaticKeys stored);

  /** Returns a number above every cell of the table. */
  abstract int cellCount();

  abstract Figures figures();
}
