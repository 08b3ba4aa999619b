package io.unihash.perfect;

import java.util.AbstractMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A map without null values that refuses every change, even one that would change nothing. */
abstract class ReadOnlyMap<K, V> extends AbstractMap<K, V> {
  /** Returns what a mutator throws. */
  abstract RuntimeException readOnly();

  /** Returns whether a stored value is the one asked for. */
  boolean isSameValue(V stored, @Nullable Object query) {
    return stored.equals(query);
  }

  final boolean containsEntry(@Nullable Object candidate) {
    if (!(candidate instanceof Map.Entry<?, ?> entry)) {
      return false;
    }
    V value = get(entry.getKey());
    return value != null && isSameValue(value, entry.getValue());
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V defaultValue) {
    V value = get(key);
    return value == null ? defaultValue : value;
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public V put(K key, V value) {
    throw readOnly();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public void putAll(Map<? extends K, ? extends V> entries) {
    throw readOnly();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public V putIfAbsent(K key, V value) {
    throw readOnly();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public V remove(@Nullable Object key) {
    throw readOnly();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    throw readOnly();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public V replace(K key, V value) {
    throw readOnly();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public boolean replace(K key, V oldValue, V newValue) {
    throw readOnly();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    throw readOnly();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    throw readOnly();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    throw readOnly();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    throw readOnly();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
    throw readOnly();
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public void clear() {
    throw readOnly();
  }
}
