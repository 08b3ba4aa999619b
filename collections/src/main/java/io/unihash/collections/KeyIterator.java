package io.unihash.collections;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Gives the keys of a table in order. */
class KeyIterator<K extends @Nullable Object> extends EntryCursor implements Iterator<K> {
  private final KeyTable<K, ?> table;

  KeyIterator(KeyTable<K, ?> table) {
    super(table);
    this.table = table;
  }

  @Override
  public K next() {
    return table.keyAt(advance());
  }
}
