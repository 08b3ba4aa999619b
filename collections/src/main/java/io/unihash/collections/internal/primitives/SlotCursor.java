package io.unihash.collections.internal.primitives;

import io.unihash.collections.internal.table.Cursor;
import io.unihash.collections.internal.table.Table;

/** Walks a table with primitive keys slot by slot, once around from its start. */
public class SlotCursor extends Cursor {
  private final SlotTable table;
  private final int start;
  private int next;

  /** Creates a cursor before the first entry. */
  public SlotCursor(SlotTable table) {
    super(table);
    this.table = table;
    this.start = table.start();
    this.next = start;
  }

  @Override
  protected final Table table() {
    return table;
  }

  @Override
  protected final int seek() {
    int slot = table.firstOccupiedFrom(next);
    next = slot + 1;
    return slot;
  }

  @Override
  protected final void removeVisited(int slot, int unvisited) {
    int emptied = table.vacate(slot);
    int mask = table.slots() - 1;
    if (((emptied - start) & mask) > ((slot - start) & mask)) {
      // An entry not yet visited has moved into this slot.
      next = slot;
    }
  }
}
