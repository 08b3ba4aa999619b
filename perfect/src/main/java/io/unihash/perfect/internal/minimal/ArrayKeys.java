package io.unihash.perfect.internal.minimal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Longs in an array, which are their own words. */
public final class ArrayKeys extends WordSource {
  private final long[] keys;
  private final long @Nullable [] values;
  private int row;

  /** Takes keys, and as many values or else null for zeros. */
  public ArrayKeys(long[] keys, long @Nullable [] values) {
    this.keys = Objects.requireNonNull(keys, "keys");
    this.values = values;
  }

  @Override
  long statedSize() {
    return keys.length;
  }

  @Override
  void rewind() {
    row = -1;
  }

  @Override
  boolean advance() {
    return ++row < keys.length;
  }

  @Override
  long word(long point) {
    return keys[row];
  }

  @Override
  long value() {
    return values == null ? 0 : values[row];
  }

  @Override
  Object key() {
    return keys[row];
  }

  @Override
  Object identity() {
    return key();
  }
}
