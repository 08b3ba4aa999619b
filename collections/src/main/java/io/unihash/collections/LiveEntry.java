package io.unihash.collections;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An entry that follows its key while the map holds it, and keeps the value it last saw after that.
 */
final class LiveEntry<K extends @Nullable Object, V extends @Nullable Object>
    implements Map.Entry<K, V> {
  /** Null once the entry is detached. */
  private @Nullable UniversalHashMap<K, V> map;

  private final K key;
  private final int firstPosition;
  private final int modCount;
  private V value;

  LiveEntry(UniversalHashMap<K, V> map, int position) {
    this.map = map;
    this.key = map.keyAt(position);
    this.value = map.valueAt(position);
    this.firstPosition = position;
    this.modCount = map.modCount();
  }

  /** Removes the key from the map if it is still there, and lets go of the map for good. */
  void evict() {
    if (map != null) {
      value = getValue();
      map.removeIfFound(position());
      map = null;
    }
  }

  /** Lets go of the map if the key has left it. */
  void detachIfRemoved() {
    map = position() < 0 ? null : map;
  }

  private int position() {
    if (map == null) {
      return -1;
    }
    return map.modCount() == modCount ? firstPosition : map.findAgain(key, firstPosition);
  }

  @Override
  public K getKey() {
    return key;
  }

  @Override
  public V getValue() {
    int position = position();
    if (map != null && position >= 0) {
      value = map.valueAt(position);
    }
    return value;
  }

  @Override
  public V setValue(V newValue) {
    int position = position();
    V old = map != null && position >= 0 ? map.swapValueAt(position, newValue) : value;
    value = newValue;
    return old;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Map.Entry<?, ?> entry
        && Objects.equals(key, entry.getKey())
        && Objects.equals(getValue(), entry.getValue());
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(key) ^ Objects.hashCode(getValue());
  }

  @Override
  public String toString() {
    return key + "=" + getValue();
  }
}
