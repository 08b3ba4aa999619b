package io.unihash.collections.internal.table;

import java.util.NoSuchElementException;

/** What makes a walk over any table fail fast, and throw as an {@code Iterator} does. */
public abstract class Cursor {
  private int remaining;
  private int expectedModCount;

  /** The place last visited, or -1 if there is no entry to remove. */
  private int current = -1;

  /** Begins a walk over a table with this size and count of changes. */
  protected Cursor(int size, int modCount) {
    remaining = size;
    expectedModCount = modCount;
  }

  /** Returns whether an entry is left. */
  public final boolean hasNext() {
    return remaining > 0;
  }

  /** Throws unless the walk may go on to another entry. */
  protected final void checkNext(int modCount) {
    Failures.checkUnchanged(modCount, expectedModCount);
    if (remaining <= 0) {
      throw new NoSuchElementException();
    }
  }

  /** Records the visit of the entry at a place, and returns that place. */
  protected final int visit(int place) {
    remaining--;
    current = place;
    return place;
  }

  /** Returns the place last visited, or throws if its entry may not be removed. */
  protected final int removable(int modCount) {
    if (current < 0) {
      throw new IllegalStateException("remove() must follow next(), once");
    }
    Failures.checkUnchanged(modCount, expectedModCount);
    return current;
  }

  /** Records that the entry last visited was removed. */
  protected final void removed(int modCount) {
    current = -1;
    expectedModCount = modCount;
  }
}
