package io.unihash.collections.internal.objects;

import io.unihash.collections.internal.table.Cursor;
import io.unihash.collections.internal.table.Table;

/** Walks a table with object keys in insertion order. */
public class EntryCursor extends Cursor {
  private final KeyTable<?> table;
  private int next;

  /** Creates a cursor before the oldest entry. */
  public EntryCursor(KeyTable<?> table) {
    super(table);
    this.table = table;
    this.next = table.positionAt(0);
  }

  @Override
  protected final Table table() {
    return table;
  }

  @Override
  protected final int seek() {
    int position = table.firstEntryFrom(next);
    next = position + 1;
    return position;
  }

  @Override
  protected final void removeVisited(int position, int unvisited) {
    table.removeAt(position);
    if (table.span() == table.size()) {
      // The removal may have closed the gaps; without any, the entries still to visit are the last.
      next = table.positionAt(table.size() - unvisited);
    }
  }
}
