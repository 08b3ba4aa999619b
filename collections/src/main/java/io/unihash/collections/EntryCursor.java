package io.unihash.collections;

/** Walks a table with object keys in insertion order. */
class EntryCursor extends Cursor {
  private final KeyTable<?> table;
  private int next;

  EntryCursor(KeyTable<?> table) {
    super(table);
    this.table = table;
    this.next = table.first;
  }

  @Override
  final ChainedTable table() {
    return table;
  }

  @Override
  final int seek() {
    int position = next;
    while (table.isGap(position)) {
      position++;
    }
    next = position + 1;
    return position;
  }

  @Override
  final void removeVisited(int position) {
    table.removeAt(position);
    if (table.end == table.size) {
      // The removal may have closed the gaps; without any, the entries still to visit are the last.
      next = table.size - remaining;
    }
  }
}
