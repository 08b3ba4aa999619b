package io.unihash.collections;

import java.util.NoSuchElementException;

/** The part of a fail-fast iterator that is the same for every layout and type of element. */
abstract class Cursor {
  /** The number of entries not yet visited. */
  int remaining;

  private int expectedModCount;

  /** Where the entry last visited is, or -1 if there is none to remove. */
  private int current = -1;

  Cursor(ChainedTable table) {
    remaining = table.size;
    expectedModCount = table.modCount;
  }

  abstract ChainedTable table();

  /** Moves to the next entry, which exists, and returns where it is. */
  abstract int seek();

  /** Removes the entry last visited, and makes up for any entry that this moves. */
  abstract void removeVisited(int position);

  public final boolean hasNext() {
    return remaining > 0;
  }

  /** Returns where the next entry is. */
  final int advance() {
    table().checkUnchanged(expectedModCount);
    if (remaining <= 0) {
      throw new NoSuchElementException();
    }
    remaining--;
    current = seek();
    return current;
  }

  public final void remove() {
    if (current < 0) {
      throw new IllegalStateException("remove() must follow next(), once");
    }
    table().checkUnchanged(expectedModCount);
    removeVisited(current);
    current = -1;
    expectedModCount = table().modCount;
  }
}
