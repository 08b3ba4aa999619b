package io.unihash.collections;

import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The three views of a map, each made on first use. A map spends one field on them all. They call
 * its public methods where those of a {@code HashMap} do.
 */
final class MapViews<K extends @Nullable Object, V extends @Nullable Object> {
  private final UniversalHashMap<K, V> map;
  private @Nullable Set<K> keys;
  private @Nullable Collection<V> values;
  private @Nullable Set<Map.Entry<K, V>> entries;

  MapViews(UniversalHashMap<K, V> map) {
    this.map = map;
  }

  /** Returns false for a map whose fields were copied from another, as a spy's are. */
  boolean areOf(Object owner) {
    return map == owner;
  }

  Set<K> keys() {
    Set<K> view = keys;
    if (view == null) {
      view = new Keys();
      keys = view;
    }
    return view;
  }

  Collection<V> values() {
    Collection<V> view = values;
    if (view == null) {
      view = new ValueView<>(map);
      values = view;
    }
    return view;
  }

  Set<Map.Entry<K, V>> entries() {
    Set<Map.Entry<K, V>> view = entries;
    if (view == null) {
      view = new EntryView<>(map);
      entries = view;
    }
    return view;
  }

  private final class Keys extends SetView<K> {
    @Override
    KeyTable<?, ?> table() {
      return map;
    }

    @Override
    int find(@Nullable Object key) {
      return map.find(key);
    }

    @Override
    public boolean contains(@Nullable Object key) {
      return map.containsKey(key);
    }

    @Override
    public Iterator<K> iterator() {
      return new KeyIterator<>(map);
    }

    @Override
    public void forEach(Consumer<? super K> action) {
      Objects.requireNonNull(action, "action");
      map.forEachPosition(position -> action.accept(map.keyAt(position)));
    }
  }
}
