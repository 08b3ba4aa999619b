package io.unihash.perfect;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a dictionary, each in its {@linkplain WordIndex cell}, and their insertion order. A
 * set is a key table; a map adds an array of values by cell. Subclasses hold one type of key.
 */
abstract class KeyTable {
  /** Below this size a table stays in the cache, and looking keys up in batches only adds work. */
  static final int MIN_SIZE_TO_BATCH = 100_000;

  /** More lookups than a processor keeps in flight, and few enough to stay in its nearest cache. */
  static final int BATCH = 256;

  private final DictionaryStats stats;
  private final int size;
  private final int cellCount;

  /** The cell for each position, or null if the two are the same. */
  private final @Nullable PackedInts cells;

  /** The inverse, made on first use. A race is harmless: all threads compute the same values. */
  private @Nullable PackedInts positions;

  KeyTable(Placement<?> placement) {
    stats = placement.stats();
    size = stats.size();
    int[] positionOfCell = placement.positions();
    cellCount = positionOfCell.length;
    int[] cellOfPosition = new int[size];
    for (int cell = 0; cell < cellCount; cell++) {
      if (positionOfCell[cell] >= 0) {
        cellOfPosition[positionOfCell[cell]] = cell;
      }
    }
    cells = new PackedInts(cellOfPosition, cellCount);
  }

  /** Creates a table with the cells and the order of another. */
  KeyTable(KeyTable other) {
    stats = other.stats;
    size = other.size;
    cellCount = other.cellCount;
    cells = other.cells;
  }

  /** Creates a table whose keys stand in insertion order and have no index yet. */
  KeyTable(int size) {
    stats = new DictionaryStats(size, 0, 0, 0, size);
    this.size = size;
    cellCount = size;
    cells = null;
  }

  /** Returns the cell of a key of any type, or -1. */
  abstract int cellOfObject(@Nullable Object key);

  /** Returns the key in an occupied cell, boxed if need be. */
  abstract Object objectIn(int cell);

  final int size() {
    return size;
  }

  final DictionaryStats stats() {
    return stats;
  }

  final int cellAt(int position) {
    Objects.checkIndex(position, size);
    return cells == null ? position : cells.get(position);
  }

  /** Returns the position of the key in a cell, or -1 for -1. */
  final int positionOf(int cell) {
    if (cell < 0 || cells == null) {
      return cell;
    }
    PackedInts inverse = positions;
    if (inverse == null) {
      inverse = invert();
      positions = inverse;
    }
    return inverse.get(cell);
  }

  private PackedInts invert() {
    int[] positionOfCell = new int[cellCount];
    for (int position = 0; position < size; position++) {
      positionOfCell[cellAt(position)] = position;
    }
    return new PackedInts(positionOfCell, size);
  }
}
