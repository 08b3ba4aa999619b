package io.unihash.collections.internal.primitives;

import io.unihash.collections.internal.table.Cursor;

/** Walks a table with primitive keys slot by slot, once around from its start, and fails fast. */
public class SlotCursor extends Cursor {
  private final SlotTable table;
  private final int start;
  private int next;

  /** Creates a cursor before the first entry. */
  public SlotCursor(SlotTable table) {
    super(table.size(), table.modCount());
    this.table = table;
    start = table.start();
    next = start;
  }

  /** Returns the slot of the next entry, and throws as {@code Iterator.next} does. */
  public final int advance() {
    checkNext(table.modCount());
    int slot = visit(table.firstOccupiedFrom(next));
    next = slot + 1;
    return slot;
  }

  /** Removes the entry last visited, and throws as {@code Iterator.remove} does. */
  public final void remove() {
    int slot = removable(table.modCount());
    int emptied = table.vacate(slot);
    int mask = table.slots() - 1;
    if (((emptied - start) & mask) > ((slot - start) & mask)) {
      // An entry not yet visited has moved into this slot.
      next = slot;
    }
    removed(table.modCount());
  }
}
