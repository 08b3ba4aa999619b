package io.unihash.perfect;

import io.unihash.perfect.internal.table.StaticKeys;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Map} side of every static map, whatever its structure and its types.
 *
 * <p>Only the public classes are serializable, and they have no fields, so a stream names nothing
 * internal. Their supertypes' fields cannot be final, since a dictionary is filled after it exists
 * in the stream. They are transient, which keeps the functions from reflective serializers.
 */
abstract class StaticMap<K, V> extends ReadOnlyMap<K, V> {
  @Override
  final RuntimeException readOnly() {
    return StaticCollection.immutable();
  }

  abstract StaticKeys table();

  /** Returns the value in an occupied cell, boxed if need be. */
  abstract V valueIn(int cell);

  @SuppressWarnings("unchecked") // The table was built from keys of type K.
  final K keyIn(int cell) {
    return (K) table().keyIn(cell);
  }

  /**
   * Returns the key's position in insertion order, or -1 if it is absent: a minimal perfect hash.
   * It costs a lookup. The first call also takes linear time, for a table of up to four bytes a
   * slot.
   */
  public int indexOf(@Nullable Object key) {
    return table().positionOf(table().cellOfObject(key));
  }

  /** Returns the figures of this map's construction, in constant time. */
  public DictionaryStats stats() {
    return new DictionaryStats(size(), table().stats());
  }

  @Override
  public int size() {
    return table().size();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return table().cellOfObject(key) >= 0;
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    int cell = table().cellOfObject(key);
    return cell < 0 ? null : valueIn(cell);
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    for (int position = 0; value != null && position < size(); position++) {
      if (value.equals(valueIn(table().cellAt(position)))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    Objects.requireNonNull(action);
    for (int position = 0; position < size(); position++) {
      int cell = table().cellAt(position);
      action.accept(keyIn(cell), valueIn(cell));
    }
  }

  @Override
  public Set<K> keySet() {
    return new KeyView();
  }

  @Override
  public Collection<V> values() {
    return new ValueView();
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return new EntryView();
  }

  private abstract class View<E> extends StaticCollection<E> {
    @Override
    public int size() {
      return StaticMap.this.size();
    }
  }

  private final class KeyView extends View<K> implements Set<K> {
    @Override
    K elementAt(int position) {
      return keyIn(table().cellAt(position));
    }

    @Override
    public boolean contains(@Nullable Object key) {
      return containsKey(key);
    }
  }

  private final class ValueView extends View<V> {
    @Override
    Object owner() {
      return StaticMap.this;
    }

    @Override
    V elementAt(int position) {
      return valueIn(table().cellAt(position));
    }

    @Override
    public boolean contains(@Nullable Object value) {
      return containsValue(value);
    }
  }

  private final class EntryView extends View<Map.Entry<K, V>> implements Set<Map.Entry<K, V>> {
    @Override
    Map.Entry<K, V> elementAt(int position) {
      int cell = table().cellAt(position);
      return new SimpleImmutableEntry<>(keyIn(cell), valueIn(cell));
    }

    @Override
    public boolean contains(@Nullable Object entry) {
      return containsEntry(entry);
    }
  }
}
