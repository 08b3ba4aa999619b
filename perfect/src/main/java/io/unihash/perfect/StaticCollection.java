package io.unihash.perfect;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A collection with access by position: every static set, and every view of a static map. */
abstract class StaticCollection<E> extends ReadOnlyCollection<E> {
  @Override
  final RuntimeException readOnly() {
    return immutable();
  }

  static UnsupportedOperationException immutable() {
    return new UnsupportedOperationException("A static dictionary cannot be changed");
  }

  abstract E elementAt(int position);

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
