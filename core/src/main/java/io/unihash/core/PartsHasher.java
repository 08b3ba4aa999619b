package io.unihash.core;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Objects;

/** Compares and hashes keys by the parts that some functions give. */
final class PartsHasher<K> implements KeyHasher<K>, Serializable {
  private static final long serialVersionUID = 1;

  private final Class<K> type;
  private final Part<? super K>[] parts;

  PartsHasher(Class<K> type, Part<? super K>[] parts) {
    this.type = type;
    this.parts = parts;
    check();
  }

  @Override
  public Class<?> keyType() {
    return type;
  }

  @Override
  public boolean equal(K a, K b) {
    for (Part<? super K> part : parts) {
      if (!Objects.deepEquals(part.apply(a), part.apply(b))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void feed(K key, KeySink sink) {
    for (Part<? super K> part : parts) {
      sink.putObject(part.apply(key));
    }
  }

  private void check() {
    if (Objects.requireNonNull(type, "The type of keys is null").isPrimitive()) {
      throw new IllegalArgumentException("No key has the primitive type " + type);
    }
    if (parts.length == 0) {
      throw new IllegalArgumentException("With no part, all keys would be equal");
    }
    for (Part<? super K> part : parts) {
      Objects.requireNonNull(part, "A part is null");
    }
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    try {
      check();
    } catch (RuntimeException broken) {
      throw new InvalidObjectException("Not a key hasher: " + broken.getMessage());
    }
  }
}
