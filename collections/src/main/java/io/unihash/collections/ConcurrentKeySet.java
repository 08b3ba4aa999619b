package io.unihash.collections;

import io.unihash.core.internal.serial.Streams;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The keys of a concurrent map. If it has a value for new keys, it can add them. */
final class ConcurrentKeySet<K, V> extends SharedObject2ObjectViews.Keys<K, V>
    implements Serializable {
  private static final long serialVersionUID = 1;

  private final ConcurrentUniversalHashMap<K, V> map;

  @SuppressWarnings("serial") // As in the map, it must be serializable only if it is written.
  private final @Nullable V mappedValue;

  ConcurrentKeySet(ConcurrentUniversalHashMap<K, V> map, @Nullable V mappedValue) {
    this.map = map;
    this.mappedValue = mappedValue;
  }

  @Override
  ConcurrentUniversalHashMap<K, V> map() {
    return map;
  }

  @Override
  public boolean add(K key) {
    if (mappedValue == null) {
      throw new UnsupportedOperationException("This view has no value to give a new key");
    }
    return map.open().put(key, mappedValue, false, null) == null;
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    Streams.readCollection(in, () -> Objects.requireNonNull(map, "map"));
  }
}
