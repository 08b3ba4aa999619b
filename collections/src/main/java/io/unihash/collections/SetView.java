package io.unihash.collections;

import java.util.AbstractSet;
import java.util.Collection;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/** A live set with one element for each entry of a map. */
abstract class SetView<E extends @Nullable Object> extends AbstractSet<E> {
  /** What spliterators of keys and entries report, beside their exact size. */
  static final int CHARACTERISTICS = Spliterator.ORDERED | Spliterator.DISTINCT;

  abstract KeyTable<?, ?> table();

  /** Returns the position of an element, or a negative number. */
  abstract int find(@Nullable Object element);

  @Override
  public int size() {
    return table().count();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return find(element) >= 0;
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return table().removeIfFound(find(element));
  }

  @Override
  public void clear() {
    table().clear();
  }

  @Override
  public boolean removeAll(Collection<?> other) {
    return HasherRemoval.removeAll(table(), this, other, super::removeAll);
  }

  @Override
  public boolean retainAll(Collection<?> other) {
    return HasherRemoval.retainAll(table(), this::find, other, super::retainAll);
  }

  @Override
  public Spliterator<E> spliterator() {
    return Spliterators.spliterator(this, CHARACTERISTICS);
  }
}
