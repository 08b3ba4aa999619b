package io.unihash.perfect;

import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An ordered collection without null that refuses every change. A subclass that implements {@link
 * Set} gets a set's {@code equals} and {@code hashCode}.
 */
abstract class ReadOnlyCollection<E> extends AbstractCollection<E> {
  /** Returns what a mutator throws. */
  abstract RuntimeException readOnly();

  /** Returns what a collection that is no set is equal by: the map whose values it shows. */
  Object owner() {
    return this;
  }

  int hashCodeOf(E element) {
    return element.hashCode();
  }

  final int characteristics() {
    return Spliterator.ORDERED
        | Spliterator.SIZED
        | Spliterator.SUBSIZED
        | Spliterator.IMMUTABLE
        | Spliterator.NONNULL
        | (this instanceof Set<?> ? Spliterator.DISTINCT : 0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    // Asked first, so that the view of a closed file throws.
    int size = size();
    if (!(this instanceof Set<?>)) {
      return other instanceof ReadOnlyCollection<?> values && values.owner() == owner();
    }
    return other == this || (other instanceof Set<?> set && set.size() == size && containsAll(set));
  }

  @Override
  public int hashCode() {
    if (!(this instanceof Set<?>)) {
      return System.identityHashCode(owner()) + size();
    }
    int sum = 0;
    for (E element : this) {
      sum += hashCodeOf(element);
    }
    return sum;
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public boolean add(E element) {
    throw readOnly();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public boolean addAll(Collection<? extends E> elements) {
    throw readOnly();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public boolean remove(@Nullable Object element) {
    throw readOnly();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public boolean removeAll(Collection<?> elements) {
    throw readOnly();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    throw readOnly();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public boolean retainAll(Collection<?> elements) {
    throw readOnly();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public void clear() {
    throw readOnly();
  }
}
