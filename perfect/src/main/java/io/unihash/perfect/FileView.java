package io.unihash.perfect;

import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One element for each record of a dictionary file. It asks the file for its contents at every
 * step, so it notices a close and does not keep the mapping alive.
 */
class FileView<K, V, E> extends AbstractCollection<E> {
  private final FksFile<K, V> file;
  private final BiFunction<FileContents<K, V>, FileRecord, E> decoder;

  FileView(FksFile<K, V> file, BiFunction<FileContents<K, V>, FileRecord, E> decoder) {
    this.file = file;
    this.decoder = decoder;
    checkOpen();
  }

  final void checkOpen() {
    file.contents();
  }

  @Override
  public int size() {
    return file.size();
  }

  @Override
  public boolean contains(@Nullable Object object) {
    for (E element : this) {
      if (Objects.deepEquals(element, object)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean containsAll(Collection<?> elements) {
    checkOpen();
    return super.containsAll(elements);
  }

  @Override
  public Iterator<E> iterator() {
    return new Records(file.contents().header().layout());
  }

  @Override
  public Spliterator<E> spliterator() {
    return Spliterators.spliterator(iterator(), size(), characteristics());
  }

  /** The values of one file are equal; the sets override this. */
  @Override
  @SuppressWarnings({"EqualsGetClass", "ReferenceEquality"}) // A set must not equal the values.
  public boolean equals(@Nullable Object object) {
    return object != null
        && object.getClass() == getClass()
        && ((FileView<?, ?, ?>) object).file == file;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(file);
  }

  int characteristics() {
    return Spliterator.ORDERED | Spliterator.IMMUTABLE | Spliterator.NONNULL;
  }

  @Override
  public boolean add(E element) {
    throw file.readOnly();
  }

  @Override
  public boolean addAll(Collection<? extends E> elements) {
    throw file.readOnly();
  }

  @Override
  public boolean remove(@Nullable Object element) {
    throw file.readOnly();
  }

  @Override
  public boolean removeAll(Collection<?> elements) {
    throw file.readOnly();
  }

  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    throw file.readOnly();
  }

  @Override
  public boolean retainAll(Collection<?> elements) {
    throw file.readOnly();
  }

  @Override
  public void clear() {
    throw file.readOnly();
  }

  private final class Records implements Iterator<E> {
    private long position;
    private int remaining;

    Records(FileLayout layout) {
      position = layout.recordsStart();
      remaining = layout.entries();
    }

    @Override
    public boolean hasNext() {
      checkOpen();
      return remaining > 0;
    }

    @Override
    public E next() {
      FileContents<K, V> contents = file.contents();
      if (remaining == 0) {
        throw new NoSuchElementException();
      }
      FileRecord record = contents.recordAt(position);
      position = record.end();
      remaining--;
      return decoder.apply(contents, record);
    }

    @Override
    public void remove() {
      throw file.readOnly();
    }
  }
}
