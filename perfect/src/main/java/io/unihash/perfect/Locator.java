package io.unihash.perfect;

/**
 * Finds an object key by something other than its hash code.
 *
 * <p>Like everything that a dictionary retains, a locator is neither a lambda nor a record: memory
 * meters such as JOL cannot look inside those.
 */
abstract class Locator {
  /** Finds nothing. */
  static final Locator NONE =
      new Locator() {
        @Override
        int find(Object key, ObjectKeys stored) {
          return WordIndex.ABSENT;
        }
      };

  /** Returns the cell of a key that the table's equality admits, or -1. */
  abstract int find(Object key, ObjectKeys stored);
}
