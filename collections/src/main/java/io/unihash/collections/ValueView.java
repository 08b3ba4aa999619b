package io.unihash.collections;

import java.util.AbstractCollection;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The live collection of a map's values. */
final class ValueView<V extends @Nullable Object> extends AbstractCollection<V> {
  private final UniversalHashMap<?, V> map;

  ValueView(UniversalHashMap<?, V> map) {
    this.map = map;
  }

  @Override
  public int size() {
    return map.count();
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
    map.forEachPosition(position -> action.accept(map.valueAt(position)));
  }

  private final class ValueIterator extends EntryCursor implements Iterator<V> {
    ValueIterator() {
      super(map);
    }

    @Override
    public V next() {
      return map.valueAt(advance());
    }
  }
}
