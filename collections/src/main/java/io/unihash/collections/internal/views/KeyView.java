package io.unihash.collections.internal.views;

import io.unihash.collections.internal.objects.EntryCursor;
import io.unihash.collections.internal.objects.KeyTable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The live set of a table's keys. */
public class KeyView<K extends @Nullable Object> extends AbstractSet<K> {
  /** What spliterators of keys and entries report, beside their exact size. */
  public static final int CHARACTERISTICS = Spliterator.ORDERED | Spliterator.DISTINCT;

  private final KeyTable<K> table;

  /** Creates the view of a table. */
  public KeyView(KeyTable<K> table) {
    this.table = table;
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public boolean contains(@Nullable Object key) {
    return table.find(key) >= 0;
  }

  @Override
  public boolean remove(@Nullable Object key) {
    return table.removeIfFound(table.find(key));
  }

  @Override
  public boolean removeAll(Collection<?> other) {
    return HasherRemoval.appliesTo(table)
        ? HasherRemoval.removeAll(this, other)
        : super.removeAll(other);
  }

  @Override
  public boolean retainAll(Collection<?> other) {
    return HasherRemoval.appliesTo(table)
        ? HasherRemoval.retainAll(table, other, table::find)
        : super.retainAll(other);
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
  public Spliterator<K> spliterator() {
    return Spliterators.spliterator(this, CHARACTERISTICS);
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
