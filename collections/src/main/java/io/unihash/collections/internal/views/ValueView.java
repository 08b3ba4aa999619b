package io.unihash.collections.internal.views;

import io.unihash.collections.internal.objects.EntryCursor;
import io.unihash.collections.internal.objects.ObjectTable;
import java.util.AbstractCollection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The live collection of a map's values. */
final class ValueView<V extends @Nullable Object> extends AbstractCollection<V> {
  private final Map<?, V> map;
  private final ObjectTable<?, V> table;

  ValueView(Map<?, V> map, ObjectTable<?, V> table) {
    this.map = map;
    this.table = table;
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public boolean contains(@Nullable Object value) {
    return map.containsValue(value);
  }

  @Override
  public void clear() {
    map.clear();
  }

  @Override
  public Iterator<V> iterator() {
    return new ValueIterator();
  }

  @Override
  public Spliterator<V> spliterator() {
    return Spliterators.spliterator(this, Spliterator.ORDERED);
  }

  @Override
  public void forEach(Consumer<? super V> action) {
    Objects.requireNonNull(action, "action");
    table.forEachPosition(position -> action.accept(table.valueAt(position)));
  }

  private final class ValueIterator extends EntryCursor implements Iterator<V> {
    ValueIterator() {
      super(table);
    }

    @Override
    public V next() {
      return table.valueAt(advance());
    }
  }
}
