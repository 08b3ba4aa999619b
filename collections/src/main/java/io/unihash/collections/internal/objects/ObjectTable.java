package io.unihash.collections.internal.objects;

import io.unihash.collections.internal.table.TableOptions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A table with object keys and object values. */
public final class ObjectTable<K extends @Nullable Object, V extends @Nullable Object>
    extends KeyTable<K> {

  /** Creates an empty table. */
  public ObjectTable(TableOptions options) {
    super(options, 1);
  }

  @Override
  public int find(@Nullable Object key) {
    return findCell(key, 1) >> 1;
  }

  @Override
  public int find(@Nullable Object key, long hash) {
    return probe(key, hash, 1);
  }

  @Override
  public int insert(K key, long hash, int notFound) {
    return insert(key, hash, notFound, 1);
  }

  @Override
  public K keyAt(int position) {
    return unmask(cells()[2 * position]);
  }

  /** Returns the key's value, or the default if it is absent. */
  @SuppressWarnings("unchecked") // It holds what setValueAt stored.
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V defaultValue) {
    int cell = findCell(key, 1);
    return cell < 0 ? defaultValue : (V) cells()[cell];
  }

  /** Returns the value at a position. */
  @SuppressWarnings({"unchecked", "NullAway"}) // It holds what setValueAt stored.
  public V valueAt(int position) {
    return (V) cells()[2 * position + 1];
  }

  /** Sets the value at a position. */
  public void setValueAt(int position, V value) {
    cells()[2 * position + 1] = value;
  }

  /** Sets the value at a position, and returns the one before. */
  public V swapValueAt(int position, V value) {
    V old = valueAt(position);
    setValueAt(position, value);
    return old;
  }

  /** Returns the position of the key if it has this value, else -1. */
  public int findEntry(@Nullable Object key, @Nullable Object value) {
    int position = find(key);
    return position >= 0 && Objects.equals(value, valueAt(position)) ? position : -1;
  }

  /** Returns the position of the oldest entry with this value, or -1. */
  public int findValue(@Nullable Object value) {
    int position = oldest();
    while (position >= 0 && !Objects.equals(value, valueAt(position))) {
      position = after(position);
    }
    return position;
  }

  /** Returns the key's position, having added it with the value null if it was absent. */
  public int claim(K key) {
    return claim(key, 1);
  }

  /** Removes a key, and returns its value or null. */
  @SuppressWarnings("unchecked") // It holds what setValueAt stored.
  public @Nullable V remove(@Nullable Object key) {
    return (V) take(key, 1);
  }

  /** Gives a key a value, and returns the one before or null. */
  public @Nullable V put(K key, V value) {
    return swapValueAt(claim(key), value);
  }
}
