package io.unihash.collections;

import io.unihash.collections.internal.table.TableOptions;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A table with no values in its cells, which a set or a map with primitive values holds. */
class BareTable<K extends @Nullable Object> extends KeyTable<K, Integer> {
  BareTable(TableOptions options) {
    setOptions(options);
  }

  @Override
  final int shiftOfCells() {
    return 0;
  }

  /** Adds the key, and returns whether it was absent. */
  final boolean add(K key) {
    int before = count();
    claim(key);
    return count() != before;
  }

  @Override
  public final int size() {
    return count();
  }

  @Override
  public final void clear() {
    removeAll();
  }

  /** Returns a copy of each key with its position, which is what a debugger shows of this map. */
  @Override
  public final Set<Map.Entry<K, Integer>> entrySet() {
    Set<Map.Entry<K, Integer>> entries = new LinkedHashSet<>();
    forEachPosition(position -> entries.add(new SimpleImmutableEntry<>(keyAt(position), position)));
    return entries;
  }
}
