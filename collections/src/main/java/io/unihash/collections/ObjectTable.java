package io.unihash.collections;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A table with object keys and object values. */
final class ObjectTable<K extends @Nullable Object, V extends @Nullable Object>
    extends KeyTable<K> {

  ObjectTable(TableOptions options) {
    super(options, 1, null);
  }

  @Override
  int find(@Nullable Object key) {
    return findSlot(key, 1) >> 1;
  }

  @SuppressWarnings("unchecked") // It holds what setValueAt stored.
  @Nullable V getOrDefault(@Nullable Object key, @Nullable V defaultValue) {
    int slot = findSlot(key, 1);
    return slot < 0 ? defaultValue : (V) slots[slot + 1];
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // It holds what setValueAt stored.
  V valueAt(int position) {
    return (V) slots[2 * position + 1];
  }

  void setValueAt(int position, V value) {
    slots[2 * position + 1] = value;
  }

  /** Sets the value at a position, and returns the one before. */
  V swapValueAt(int position, V value) {
    V old = valueAt(position);
    setValueAt(position, value);
    return old;
  }

  /** Returns the position of the key if it has this value, else -1. */
  int findEntry(@Nullable Object key, @Nullable Object value) {
    int position = find(key);
    return position >= 0 && Objects.equals(value, valueAt(position)) ? position : -1;
  }

  /** Adds an entry whose key is absent. */
  void insert(K key, int hash, V value) {
    setValueAt(insert(key, hash), value);
  }

  @Nullable V put(K key, V value) {
    int hash = hash(key);
    int position = find(key, hash);
    if (position >= 0) {
      return swapValueAt(position, value);
    }
    insert(key, hash, value);
    return null;
  }
}
