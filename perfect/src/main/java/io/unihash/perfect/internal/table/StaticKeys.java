package io.unihash.perfect.internal.table;

import io.unihash.perfect.internal.index.IndexStats;
import io.unihash.perfect.internal.index.PackedInts;
import io.unihash.perfect.internal.index.WordIndex;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a dictionary, each in its {@linkplain WordIndex cell}, and their <em>positions</em>
 * in insertion order. A set needs no more; a map adds values by cell. Subclasses hold one type of
 * key.
 *
 * <p>Nothing that a table retains is a lambda or a record: memory meters such as JOL cannot look
 * inside those.
 */
public abstract class StaticKeys {
  private final int size;
  private final int cellCount;

  /** The cell for each position, or null if the two are the same. */
  private final @Nullable PackedInts cells;

  /** The inverse, made on first use. A race is harmless: all threads compute the same values. */
  private @Nullable PackedInts positions;

  StaticKeys(int[] cellOfPosition, int cellCount) {
    this.size = cellOfPosition.length;
    this.cellCount = cellCount;
    int inOrder = 0;
    while (inOrder < size && cellOfPosition[inOrder] == inOrder) {
      inOrder++;
    }
    this.cells = inOrder == size ? null : new PackedInts(cellOfPosition, cellCount);
  }

  /** Creates a table whose keys stand in insertion order. */
  StaticKeys(int size) {
    this.size = size;
    this.cellCount = size;
    this.cells = null;
  }

  /** Returns the cell of a key of any type, or -1. */
  public abstract int cellOfObject(@Nullable Object key);

  /** Returns the key in an occupied cell, boxed if need be. */
  public abstract Object keyIn(int cell);

  /** Returns the figures of the construction. */
  public abstract IndexStats stats();

  /** Returns the number of keys. */
  public final int size() {
    return size;
  }

  final int cellCount() {
    return cellCount;
  }

  /** Returns the cell of the key at a position, which must be below the size. */
  public final int cellAt(int position) {
    Objects.checkIndex(position, size);
    return cells == null ? position : cells.get(position);
  }

  /** Returns the position of the key in a cell, or -1 for -1. */
  public final int positionOf(int cell) {
    if (cell < 0 || cells == null) {
      return cell;
    }
    PackedInts inverse = positions;
    if (inverse == null) {
      inverse = new PackedInts(invert(), size);
      positions = inverse;
    }
    return inverse.get(cell) - 1;
  }

  /** Returns one more than each cell's position, and 0 for an empty cell. */
  private int[] invert() {
    int[] inverse = new int[cellCount];
    for (int position = 0; position < size; position++) {
      inverse[cellAt(position)] = position + 1;
    }
    return inverse;
  }

  /** Returns references that stand by position, 2^shift for each, in the order of the cells. */
  final Object[] gather(Object[] byPosition, int shift) {
    // Scattered stores would each pay for the collector's write barrier.
    int[] inverse = invert();
    Object[] byCell = new Object[cellCount << shift];
    for (int cell = 0; cell < inverse.length; cell++) {
      int start = (inverse[cell] - 1) << shift;
      if (start >= 0) {
        byCell[cell << shift] = byPosition[start];
        byCell[(cell << shift) + shift] = byPosition[start + shift];
      }
    }
    return byCell;
  }
}
