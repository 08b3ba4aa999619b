package io.unihash.collections.internal.objects;

import io.unihash.collections.internal.table.TableOptions;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A map from codes, which outsiders may choose, to what {@link Twins} knows of them. It is itself a
 * table of this package, whose keys never share a hash code. Only {@link #put} and {@link #shrink}
 * allocate.
 */
final class CodeMap<V> {
  /** Room is given back once fewer than one position in this many is in use. */
  private static final int MAX_SPARSENESS = 4;

  private final ObjectTable<Integer, V> table;

  CodeMap(RandomGenerator random) {
    table = new ObjectTable<>(TableOptions.DEFAULT.withSeed(random.nextLong()));
  }

  boolean isEmpty() {
    return table.size() == 0;
  }

  boolean contains(int code) {
    return table.findWord(code) >= 0;
  }

  @Nullable V get(int code) {
    int position = table.findWord(code);
    return position < 0 ? null : table.valueAt(position);
  }

  void put(int code, V value) {
    table.put(code, value);
  }

  void remove(int code) {
    table.removeIfFound(table.findWord(code));
  }

  void clear() {
    table.clear();
  }

  /** Lets the memory follow the size. */
  void shrink() {
    if (table.size() < table.capacity() / MAX_SPARSENESS) {
      table.trim(0);
    }
  }

  /** Returns how many places {@link #valueAt} has. */
  int places() {
    return table.span();
  }

  /** Returns the value in a place, or null; a way to visit all values with no iterator. */
  @Nullable V valueAt(int place) {
    return table.valueAt(table.positionAt(place));
  }
}
