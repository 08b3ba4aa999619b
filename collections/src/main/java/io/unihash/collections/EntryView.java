package io.unihash.collections;

import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The live set of a map's entries. */
final class EntryView<K extends @Nullable Object, V extends @Nullable Object>
    extends SetView<Map.Entry<K, V>> {
  private final UniversalHashMap<K, V> map;

  EntryView(UniversalHashMap<K, V> map) {
    this.map = map;
  }

  @Override
  KeyTable<?, ?> table() {
    return map;
  }

  @Override
  public Iterator<Map.Entry<K, V>> iterator() {
    return new EntryIterator();
  }

  @Override
  public void forEach(Consumer<? super Map.Entry<K, V>> action) {
    Objects.requireNonNull(action, "action");
    map.forEachPosition(position -> action.accept(new LiveEntry<>(map, position)));
  }

  @Override
  int find(@Nullable Object object) {
    return object instanceof Map.Entry<?, ?> entry
        ? map.findEntry(entry.getKey(), entry.getValue())
        : -1;
  }

  private final class EntryIterator extends EntryCursor implements Iterator<Map.Entry<K, V>> {
    EntryIterator() {
      super(map);
    }

    @Override
    public Map.Entry<K, V> next() {
      return new LiveEntry<>(map, advance());
    }
  }
}
