package io.unihash.collections;

/** Walks a table with primitive keys slot by slot, once around from its start. */
class SlotCursor extends Cursor {
  private final SlotTable table;
  private final int start;
  private int next;

  SlotCursor(SlotTable table) {
    super(table);
    this.table = table;
    this.start = table.start;
    this.next = start;
  }

  @Override
  final ChainedTable table() {
    return table;
  }

  @Override
  final int seek() {
    byte[] links = table.links;
    int mask = links.length - 1;
    int slot = next & mask;
    while (links[slot] == SlotLinks.EMPTY) {
      slot = (slot + 1) & mask;
    }
    next = slot + 1;
    return slot;
  }

  @Override
  final void removeVisited(int slot) {
    table.removeAt(slot);
    int mask = table.links.length - 1;
    if (((table.lastEmptied - start) & mask) > ((slot - start) & mask)) {
      // An entry not yet visited has moved into this slot.
      next = slot;
    }
  }
}
