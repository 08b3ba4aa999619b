package io.unihash.collections.internal.views;

import io.unihash.collections.internal.objects.EntryCursor;
import io.unihash.collections.internal.objects.ObjectTable;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The live set of a map's entries. */
final class EntryView<K extends @Nullable Object, V extends @Nullable Object>
    extends SetView<Map.Entry<K, V>> {
  private final Map<K, V> map;
  private final ObjectTable<K, V> table;

  EntryView(Map<K, V> map, ObjectTable<K, V> table) {
    this.map = map;
    this.table = table;
  }

  @Override
  ObjectTable<K, V> table() {
    return table;
  }

  @Override
  public void clear() {
    map.clear();
  }

  @Override
  public Iterator<Map.Entry<K, V>> iterator() {
    return new EntryIterator();
  }

  @Override
  public void forEach(Consumer<? super Map.Entry<K, V>> action) {
    Objects.requireNonNull(action, "action");
    table.forEachPosition(position -> action.accept(new LiveEntry<>(table, position)));
  }

  @Override
  int find(@Nullable Object object) {
    return object instanceof Map.Entry<?, ?> entry
        ? table.findEntry(entry.getKey(), entry.getValue())
        : -1;
  }

  private final class EntryIterator extends EntryCursor implements Iterator<Map.Entry<K, V>> {
    EntryIterator() {
      super(table);
    }

    @Override
    public Map.Entry<K, V> next() {
      return new LiveEntry<>(table, advance());
    }
  }

  /** Follows its key while the map holds it, and keeps the value it last saw after that. */
  private static final class LiveEntry<K extends @Nullable Object, V extends @Nullable Object>
      implements Map.Entry<K, V> {
    private final ObjectTable<K, V> table;
    private final K key;
    private final int firstPosition;
    private final int modCount;
    private V value;

    LiveEntry(ObjectTable<K, V> table, int position) {
      this.table = table;
      this.key = table.keyAt(position);
      this.value = table.valueAt(position);
      this.firstPosition = position;
      this.modCount = table.modCount();
    }

    private int position() {
      return table.modCount() == modCount ? firstPosition : table.findAgain(key, firstPosition);
    }

    @Override
    public K getKey() {
      return key;
    }

    @Override
    public V getValue() {
      int position = position();
      if (position >= 0) {
        value = table.valueAt(position);
      }
      return value;
    }

    @Override
    public V setValue(V newValue) {
      int position = position();
      V old = position >= 0 ? table.swapValueAt(position, newValue) : value;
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
}
