package io.unihash.collections.internal.views;

import io.unihash.collections.internal.objects.EntryCursor;
import io.unihash.collections.internal.objects.KeyTable;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The live set of a table's keys. */
public class KeyView<K extends @Nullable Object> extends SetView<K> {
  private final KeyTable<K> table;

  /** Creates the view of a table. */
  public KeyView(KeyTable<K> table) {
    this.table = table;
  }

  @Override
  final KeyTable<?> table() {
    return table;
  }

  @Override
  final int find(@Nullable Object key) {
    return table.find(key);
  }

  @Override
  public void clear() {
    table.clear();
  }

  @Override
  public Iterator<K> iterator() {
    return new KeyIterator();
  }

  @Override
  public void forEach(Consumer<? super K> action) {
    Objects.requireNonNull(action, "action");
    table.forEachPosition(position -> action.accept(table.keyAt(position)));
  }

  private final class KeyIterator extends EntryCursor implements Iterator<K> {
    KeyIterator() {
      super(table);
    }

    @Override
    public K next() {
      return table.keyAt(advance());
    }
  }
}
