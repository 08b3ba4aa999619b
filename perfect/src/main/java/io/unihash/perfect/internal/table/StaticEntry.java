package io.unihash.perfect.internal.table;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An entry of a primitive map, which compares, hashes and prints as those of java.util do. */
public abstract class StaticEntry<K, V> implements Map.Entry<K, V> {
  /** Where the key and the value are. Only a fast iterator moves its entry on. */
  protected int cell;

  /** Creates the entry in a cell. */
  protected StaticEntry(int cell) {
    this.cell = cell;
  }

  /** Makes this the entry in another cell. */
  public final void moveTo(int other) {
    cell = other;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Map.Entry<?, ?> entry
        && getKey().equals(entry.getKey())
        && getValue().equals(entry.getValue());
  }

  @Override
  public int hashCode() {
    return getKey().hashCode() ^ getValue().hashCode();
  }

  @Override
  public String toString() {
    return getKey() + "=" + getValue();
  }
}
