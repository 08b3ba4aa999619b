package io.unihash.collections;

import io.unihash.collections.internal.table.Cursor;

/** Walks a table with object keys from its oldest entry to its newest, and fails fast. */
class EntryCursor extends Cursor {
  private final KeyTable<?, ?> table;
  private int next;

  EntryCursor(KeyTable<?, ?> table) {
    super(table.count(), table.modCount());
    this.table = table;
    next = table.oldest();
  }

  /** Returns the position of the next entry, and throws as {@code Iterator.next} does. */
  final int advance() {
    checkNext(table.modCount());
    int position = visit(next);
    next = table.after(position);
    return position;
  }

  /** Removes the entry last visited, and throws as {@code Iterator.remove} does. */
  public final void remove() {
    table.removeAt(removable(table.modCount()));
    removed(table.modCount());
  }
}
