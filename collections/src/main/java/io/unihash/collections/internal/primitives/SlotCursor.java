package io.unihash.collections.internal.primitives;

import java.util.NoSuchElementException;

/** Walks a table with primitive keys slot by slot, once around from its start, and fails fast. */
public class SlotCursor {
  private final SlotTable table;
  private final int start;
  private int next;
  private int remaining;
  private int expectedModCount;

  /** The slot last visited, or -1 if there is no entry to remove. */
  private int current = -1;

  /** Creates a cursor before the first entry. */
  public SlotCursor(SlotTable table) {
    this.table = table;
    start = table.start();
    next = start;
    remaining = table.size();
    expectedModCount = table.modCount();
  }

  /** Returns whether an entry is left. */
  public final boolean hasNext() {
    return remaining > 0;
  }

  /** Returns the slot of the next entry, and throws as {@code Iterator.next} does. */
  public final int advance() {
    table.checkUnchanged(expectedModCount);
    if (remaining <= 0) {
      throw new NoSuchElementException();
    }
    remaining--;
    current = table.firstOccupiedFrom(next);
    next = current + 1;
    return current;
  }

  /** Removes the entry last visited, and throws as {@code Iterator.remove} does. */
  public final void remove() {
    if (current < 0) {
      throw new IllegalStateException("remove() must follow next(), once");
    }
    table.checkUnchanged(expectedModCount);
    int emptied = table.vacate(current);
    int mask = table.slots() - 1;
    if (((emptied - start) & mask) > ((current - start) & mask)) {
      // An entry not yet visited has moved into this slot.
      next = current;
    }
    current = -1;
    expectedModCount = table.modCount();
  }
}
