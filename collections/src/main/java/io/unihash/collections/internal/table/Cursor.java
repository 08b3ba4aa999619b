package io.unihash.collections.internal.table;

import java.util.NoSuchElementException;

/** The part of a fail-fast iterator that is the same for every layout and type of element. */
public abstract class Cursor {
  private int remaining;
  private int expectedModCount;

  /** Where the entry last visited is, or -1 if there is none to remove. */
  private int current = -1;

  /** Creates a cursor before a table's first entry. */
  protected Cursor(Table table) {
    remaining = table.size();
    expectedModCount = table.modCount();
  }

  /** Returns the table, which a subclass keeps under its own type. */
  protected abstract Table table();

  /** Moves to the next entry, which exists, and returns where it is. */
  protected abstract int seek();

  /** Removes the entry last visited, and makes up for any entry that this moves. */
  protected abstract void removeVisited(int position, int unvisited);

  /** Returns whether an entry is left. */
  public final boolean hasNext() {
    return remaining > 0;
  }

  /** Returns where the next entry is, and throws as {@code Iterator.next} does. */
  public final int advance() {
    table().checkUnchanged(expectedModCount);
    if (remaining <= 0) {
      throw new NoSuchElementException();
    }
    remaining--;
    current = seek();
    return current;
  }

  /** Removes the entry last visited, and throws as {@code Iterator.remove} does. */
  public final void remove() {
    if (current < 0) {
      throw new IllegalStateException("remove() must follow next(), once");
    }
    table().checkUnchanged(expectedModCount);
    removeVisited(current, remaining);
    current = -1;
    expectedModCount = table().modCount();
  }
}
