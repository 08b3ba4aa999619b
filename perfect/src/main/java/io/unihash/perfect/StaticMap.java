package io.unihash.perfect;

import java.util.AbstractMap;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@link Map} side of every static map, whatever its structure and its types. */
abstract class StaticMap<K, V> extends AbstractMap<K, V> {
  abstract KeyTable table();

  /** Returns the value in an occupied cell, boxed if need be. */
  abstract V objectIn(int cell);

  @SuppressWarnings("unchecked") // The table was built from keys of type K.
  final K keyIn(int cell) {
    return (K) table().objectIn(cell);
  }

  final boolean containsEntry(@Nullable Object candidate) {
    if (!(candidate instanceof Map.Entry<?, ?> entry)) {
      return false;
    }
    V value = get(entry.getKey());
    return value != null && value.equals(entry.getValue());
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
    return table().stats();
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
    return cell < 0 ? null : objectIn(cell);
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V defaultValue) {
    V value = get(key);
    return value == null ? defaultValue : value;
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    for (int position = 0; value != null && position < size(); position++) {
      if (value.equals(objectIn(table().cellAt(position)))) {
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
      action.accept(keyIn(cell), objectIn(cell));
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

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public V put(K key, V value) {
    throw StaticCollection.immutable();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public void putAll(Map<? extends K, ? extends V> entries) {
    throw StaticCollection.immutable();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public V putIfAbsent(K key, V value) {
    throw StaticCollection.immutable();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public V remove(@Nullable Object key) {
    throw StaticCollection.immutable();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    throw StaticCollection.immutable();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public V replace(K key, V value) {
    throw StaticCollection.immutable();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public boolean replace(K key, V oldValue, V newValue) {
    throw StaticCollection.immutable();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    throw StaticCollection.immutable();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    throw StaticCollection.immutable();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    throw StaticCollection.immutable();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    throw StaticCollection.immutable();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
    throw StaticCollection.immutable();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public void clear() {
    throw StaticCollection.immutable();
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
      return objectIn(table().cellAt(position));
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
      return new SimpleImmutableEntry<>(keyIn(cell), objectIn(cell));
    }

    @Override
    public boolean contains(@Nullable Object entry) {
      return containsEntry(entry);
    }
  }
}
