package io.unihash.collections;

import java.util.NoSuchElementException;

/** Walks a table with object keys from its oldest entry to its newest, and fails fast. */
class EntryCursor {
  private final KeyTable<?, ?> table;
  private int next;
  private int remaining;
  private int expectedModCount;

  /** The position last visited, or -1 if there is no entry to remove. */
  private int current = -1;

  EntryCursor(KeyTable<?, ?> table) {
    this.table = table;
    next = table.oldest();
    remaining = table.count();
    expectedModCount = table.modCount();
  }

  /** Returns whether an entry is left. */
  public final boolean hasNext() {
    return remaining > 0;
  }

  /** Returns the position of the next entry, and throws as {@code Iterator.next} does. */
  final int advance() {
    table.checkUnchanged(expectedModCount);
    if (remaining <= 0) {
      throw new NoSuchElementException();
    }
    remaining--;
    current = next;
    next = table.after(current);
    return current;
  }

  /** Removes the entry last visited, and throws as {@code Iterator.remove} does. */
  public final void remove() {
    if (current < 0) {
      throw new IllegalStateException("remove() must follow next(), once");
    }
    table.checkUnchanged(expectedModCount);
    table.removeAt(current);
    current = -1;
    expectedModCount = table.modCount();
  }
}
