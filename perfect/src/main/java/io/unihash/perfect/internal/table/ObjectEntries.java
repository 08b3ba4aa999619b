package io.unihash.perfect.internal.table;

import io.unihash.core.HashFamily;
import io.unihash.core.internal.keys.KeyEquality;
import io.unihash.perfect.internal.index.WordIndex;
import java.io.IOException;
import java.io.ObjectOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The table of a dictionary with object keys: its keys, and in a map of objects its values too.
 * Each subclass is one way of finding a key's cell. {@link ObjectIndexer} and {@link FamilyIndexer}
 * choose among them.
 */
public abstract class ObjectEntries extends StaticKeys {
  /**
   * The key in each cell; null if it is empty, or if several keys lead to it. In a map of objects
   * each key is followed by its value, so that a hit finds both in one cache line.
   */
  private final Object[] elements;

  /** 1 if there are such values, else 0. */
  private final int shift;

  private final KeyEquality equality;
  private final @Nullable HashFamily<?> family;

  /** Puts the entry at each position of a draft into its cell. */
  ObjectEntries(ObjectDraft draft, Options options, int[] cells, int cellCount) {
    super(cells, cellCount);
    this.shift = draft.shift();
    this.elements = gather(draft.elements(), shift);
    this.equality = options.equality();
    this.family = options.family();
  }

  /** Shares a draft's entries, whose cells are their positions. */
  ObjectEntries(ObjectDraft draft, Options options) {
    super(draft.size());
    this.shift = draft.shift();
    this.elements = draft.elements();
    this.equality = options.equality();
    this.family = options.family();
  }

  /** Returns the cell of a key, or -1. */
  public final int cellOf(@Nullable Object key) {
    // Naming the usual tables keeps these calls direct, however many kinds a program uses. The
    // key's class is tested first, since the compiler often knows it.
    if (key instanceof Long number && this instanceof EntriesByLong longs) {
      return longs.cellOfNumber(number);
    }
    if (key instanceof Integer number && this instanceof EntriesByInt ints) {
      return ints.cellOfNumber(number);
    }
    return this instanceof EntriesByHashCode usual ? usual.cellOfObject(key) : cellOfObject(key);
  }

  @Override
  public final Object keyIn(int cell) {
    return elements[cell << shift];
  }

  /** Returns the value in an occupied cell of a map of objects. */
  public final Object valueIn(int cell) {
    return elements[2 * cell + 1];
  }

  /** Returns whether this table is no different from {@link ObjectDraft#EMPTY}. */
  public final boolean isBlank() {
    return size() == 0 && equality.hasher() == null && family == null;
  }

  /** Writes the key hasher and the family, each null if there is none. */
  public final void writeOptions(ObjectOutputStream out) throws IOException {
    out.writeObject(equality.hasher());
    out.writeObject(family);
  }

  final KeyEquality equality() {
    return equality;
  }

  /** Returns the cell of an admitted key by a locator, or -1. */
  final int locate(Object key, Locator locator) {
    int cell = locator.candidate(key);
    return locator.isConfirmed(cell) ? cell : confirm(key, cell);
  }

  /** Returns the cell if it holds an admitted key, else -1. The cell may be -1 or vacant. */
  final int confirm(Object key, int cell) {
    Object stored = cell < 0 ? null : keyIn(cell);
    return stored != null && equality.equal(key, stored) ? cell : WordIndex.ABSENT;
  }

  /** Replaces every value of a map of objects, before it is published. */
  final void setValues(Object[] byPosition) {
    Object[] byCell = gather(byPosition, 0);
    for (int cell = 0; cell < byCell.length; cell++) {
      elements[2 * cell + 1] = byCell[cell];
    }
  }
}
