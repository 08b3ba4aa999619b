package io.unihash.bench.tables;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;

/** A source for {@code copyOf} that hashes nothing, so colliding keys cost it nothing. */
final class EntryList extends AbstractMap<Object, Object> {
  private final Object[] keys;

  /** Maps each of these distinct keys to itself. */
  EntryList(Object[] keys) {
    this.keys = keys;
  }

  @Override
  public Set<Entry<Object, Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Entry<Object, Object>> iterator() {
        return Arrays.stream(keys).map(key -> Map.entry(key, key)).iterator();
      }

      @Override
      public int size() {
        return keys.length;
      }
    };
  }
}
