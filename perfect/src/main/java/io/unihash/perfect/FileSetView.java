package io.unihash.perfect;

import java.util.Set;
import java.util.Spliterator;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The keys or the entries of a dictionary file, whose membership is decided by a lookup. */
final class FileSetView<K, V, E> extends FileView<K, V, E> implements Set<E> {
  private final Predicate<@Nullable Object> membership;

  FileSetView(
      FksFile<K, V> file,
      BiFunction<FileContents<K, V>, FileRecord, E> decoder,
      Predicate<@Nullable Object> membership) {
    super(file, decoder);
    this.membership = membership;
  }

  @Override
  public boolean contains(@Nullable Object object) {
    checkOpen();
    return membership.test(object);
  }

  @Override
  int characteristics() {
    return super.characteristics() | Spliterator.DISTINCT;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    int size = size();
    return object == this
        || (object instanceof Set<?> set && set.size() == size && containsAll(set));
  }

  @Override
  public int hashCode() {
    int sum = 0;
    for (E element : this) {
      sum += FileEntry.contentHashCode(element);
    }
    return sum;
  }
}
