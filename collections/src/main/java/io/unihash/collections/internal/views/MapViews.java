package io.unihash.collections.internal.views;

import io.unihash.collections.internal.objects.ObjectTable;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The three views of a map, each made on first use. A map spends one field on them all. */
public final class MapViews<K extends @Nullable Object, V extends @Nullable Object> {
  private final Map<K, V> map;
  private final ObjectTable<K, V> table;
  private @Nullable Set<K> keys;
  private @Nullable Collection<V> values;
  private @Nullable Set<Map.Entry<K, V>> entries;

  /** Creates the views of a map's table. They call the map where those of a HashMap do. */
  public MapViews(Map<K, V> map, ObjectTable<K, V> table) {
    this.map = map;
    this.table = table;
  }

  /** Returns the live set of keys. */
  public Set<K> keys() {
    Set<K> view = keys;
    if (view == null) {
      view = new Keys();
      keys = view;
    }
    return view;
  }

  /** Returns the live collection of values. */
  public Collection<V> values() {
    Collection<V> view = values;
    if (view == null) {
      view = new ValueView<>(map, table);
      values = view;
    }
    return view;
  }

  /** Returns the live set of entries. */
  public Set<Map.Entry<K, V>> entries() {
    Set<Map.Entry<K, V>> view = entries;
    if (view == null) {
      view = new EntryView<>(map, table);
      entries = view;
    }
    return view;
  }

  private final class Keys extends KeyView<K> {
    Keys() {
      super(table);
    }

    @Override
    public boolean contains(@Nullable Object key) {
      return map.containsKey(key);
    }

    @Override
    public void clear() {
      map.clear();
    }
  }
}
