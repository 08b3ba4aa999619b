package io.unihash.collections.internal.views;

import io.unihash.collections.internal.objects.KeyTable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/** A live set with one element for each entry of a table. */
public abstract class SetView<E extends @Nullable Object> extends AbstractSet<E> {
  /** What spliterators of keys and entries report, beside their exact size. */
  public static final int CHARACTERISTICS = Spliterator.ORDERED | Spliterator.DISTINCT;

  abstract KeyTable<?> table();

  /** Returns the position of an element, or -1. */
  abstract int find(@Nullable Object element);

  @Override
  public int size() {
    return table().size();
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
