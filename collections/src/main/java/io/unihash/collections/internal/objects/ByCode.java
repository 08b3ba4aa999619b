package io.unihash.collections.internal.objects;

import io.unihash.collections.internal.table.TableOptions;
import io.unihash.core.internal.keys.Crowd;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Twins} knows of codes, which outsiders may choose. Each of its two maps is itself a
 * table of this package, whose keys never share a hash code. Only adding a code and {@link #shrink}
 * allocate.
 */
abstract class ByCode<T extends KeyTable<Integer>> {
  /** Room is given back once fewer than one position in this many is in use. */
  private static final int MAX_SPARSENESS = 4;

  private final T table;

  private ByCode(T table) {
    this.table = table;
  }

  final boolean isEmpty() {
    return table.size() == 0;
  }

  final boolean contains(int code) {
    return table.findWord(code) >= 0;
  }

  final void remove(int code) {
    table.removeIfFound(table.findWord(code));
  }

  final void clear() {
    table.clear();
  }

  /** Lets the memory follow the size. */
  final void shrink() {
    if (table.size() < table.capacity() / MAX_SPARSENESS) {
      table.trim(0);
    }
  }

  final T table() {
    return table;
  }

  private static TableOptions seededBy(RandomGenerator random) {
    return TableOptions.DEFAULT.withSeed(random.nextLong());
  }

  /**
   * The split hash codes. Each has, in one long, the number of its keys and the XOR of their notes,
   * which leads to the last one.
   */
  static final class Splits extends ByCode<Object2LongTable<Integer>> {
    Splits(RandomGenerator random) {
      super(new Object2LongTable<>(seededBy(random)));
    }

    void add(int hashCode) {
      table().setValueAt(table().claim(hashCode, 0), 0);
    }

    /** Counts a key with a note in or out, and returns how many the hash code has then. */
    int count(int hashCode, int note, int added) {
      int position = table().findWord(hashCode);
      long both = (table().valueAt(position) ^ Integer.toUnsignedLong(note)) + ((long) added << 32);
      table().setValueAt(position, both);
      return (int) (both >> 32);
    }

    /** Returns the note of a hash code's only key. */
    int lastNote(int hashCode) {
      return (int) table().valueAt(table().findWord(hashCode));
    }
  }

  /** The crowds, by the code that their keys share. */
  static final class Crowds extends ByCode<ObjectTable<Integer, Crowd>> {
    Crowds(RandomGenerator random) {
      super(new ObjectTable<>(seededBy(random)));
    }

    @Nullable Crowd get(int code) {
      int position = isEmpty() ? -1 : table().findWord(code);
      return position < 0 ? null : table().valueAt(position);
    }

    void put(int code, Crowd crowd) {
      table().put(code, crowd);
    }

    void renumber(IntUnaryOperator newPositions) {
      for (int position = table().oldest(); position >= 0; position = table().after(position)) {
        table().valueAt(position).renumber(newPositions);
      }
    }
  }
}
