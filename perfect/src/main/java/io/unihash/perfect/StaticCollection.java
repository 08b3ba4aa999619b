package io.unihash.perfect;

import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An immutable collection with access by position: every set, and every view of a map. A subclass
 * that implements {@link Set} gets a set's {@code equals}, {@code hashCode} and spliterator.
 */
abstract class StaticCollection<E> extends AbstractCollection<E> {
  static UnsupportedOperationException immutable() {
    return new UnsupportedOperationException("A static dictionary cannot be changed");
  }

  abstract E elementAt(int position);

  /** Returns what a collection that is no set is equal by: the map whose values it shows. */
  Object owner() {
    return this;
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
  public Iterator<E> iterator() {
    return new Iterator<>() {
      private int position;

      @Override
      public boolean hasNext() {
        return position < size();
      }

      @Override
      public E next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return elementAt(position++);
      }
    };
  }

  @Override
  public Spliterator<E> spliterator() {
    return new Range(0, size());
  }

  @Override
  public void forEach(Consumer<? super E> action) {
    Objects.requireNonNull(action);
    for (int position = 0; position < size(); position++) {
      action.accept(elementAt(position));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(this instanceof Set<?>)) {
      return other instanceof StaticCollection<?> values && values.owner() == owner();
    }
    return other == this
        || (other instanceof Set<?> set && set.size() == size() && containsAll(set));
  }

  @Override
  public int hashCode() {
    if (!(this instanceof Set<?>)) {
      return System.identityHashCode(owner());
    }
    int sum = 0;
    for (E element : this) {
      sum += element.hashCode();
    }
    return sum;
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public boolean add(E element) {
    throw immutable();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public boolean addAll(Collection<? extends E> elements) {
    throw immutable();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public boolean remove(@Nullable Object element) {
    throw immutable();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public boolean removeAll(Collection<?> elements) {
    throw immutable();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    throw immutable();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public boolean retainAll(Collection<?> elements) {
    throw immutable();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public void clear() {
    throw immutable();
  }

  private final class Range implements Spliterator<E> {
    private int position;
    private final int end;

    Range(int position, int end) {
      this.position = position;
      this.end = end;
    }

    @Override
    public boolean tryAdvance(Consumer<? super E> action) {
      Objects.requireNonNull(action);
      if (position == end) {
        return false;
      }
      action.accept(elementAt(position++));
      return true;
    }

    @Override
    public @Nullable Spliterator<E> trySplit() {
      int start = position;
      position = (start + end) >>> 1;
      return position == start ? null : new Range(start, position);
    }

    @Override
    public long estimateSize() {
      return (long) end - position;
    }

    @Override
    public int characteristics() {
      return StaticCollection.this.characteristics();
    }
  }
}
