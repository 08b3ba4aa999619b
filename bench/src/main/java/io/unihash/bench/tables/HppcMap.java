package io.unihash.bench.tables;

import com.carrotsearch.hppc.ObjectObjectHashMap;
import java.util.AbstractMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** HPPC's map, which is no {@code java.util.Map}, behind the methods that are timed on it. */
final class HppcMap extends AbstractMap<Object, Object> {
  private final ObjectObjectHashMap<Object, Object> map = new ObjectObjectHashMap<>();

  @Override
  public @Nullable Object get(Object key) {
    return map.get(key);
  }

  @Override
  public @Nullable Object put(Object key, Object value) {
    return map.put(key, value);
  }

  @Override
  public @Nullable Object remove(Object key) {
    return map.remove(key);
  }

  @Override
  public int size() {
    return map.size();
  }

  @Override
  public Set<Entry<Object, Object>> entrySet() {
    throw new UnsupportedOperationException("Iterating through an adapter would be unfair to HPPC");
  }
}
