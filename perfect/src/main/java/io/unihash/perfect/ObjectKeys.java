package io.unihash.perfect;

import io.unihash.core.HashFamily;
import io.unihash.core.KeyHasher;
import io.unihash.core.internal.keys.KeyEquality;
import io.unihash.core.internal.serial.Streams;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.jspecify.annotations.Nullable;

/** The engine of every dictionary with object keys. {@link Tiers} explains its indexes. */
final class ObjectKeys extends KeyTable {
  static final ObjectKeys EMPTY = new ObjectKeys(new Object[0], 0, new Options(Structure.FKS));

  /** The key in each cell. A cell is null if it is empty, or if several keys lead to it. */
  private final Object[] keys;

  /** 1 if each key in that array is followed by its value, else 0. */
  private final int shift;

  /** Tier 1, or null if {@link #locator} finds every key. */
  private final @Nullable WordIndex byHashCode;

  private final Locator locator;
  private final KeyEquality equality;
  private final @Nullable HashFamily<?> family;

  ObjectKeys(
      Object[] byPosition,
      @Nullable WordIndex byHashCode,
      Placement<Locator> placement,
      Options options) {
    super(placement);
    this.keys = placement.gather(byPosition);
    this.shift = 0;
    this.byHashCode = byHashCode;
    this.locator = placement.index();
    this.equality = options.equality();
    this.family = options.family();
  }

  /** Creates a table that scans the first {@code size} keys of an array. */
  ObjectKeys(Object[] byPosition, int size, Options options) {
    super(size);
    this.keys = byPosition;
    this.shift = 0;
    this.byHashCode = null;
    this.locator = new Scan();
    this.equality = options.equality();
    this.family = options.family();
  }

  /**
   * Copies a table into an array that has room for a value after each key, so that a hit finds both
   * in one cache line. The caller fills in the values.
   *
   * @param pairs an empty array of two elements a cell
   */
  ObjectKeys(ObjectKeys other, Object[] pairs) {
    super(other);
    for (int cell = 0; cell < other.keys.length; cell++) {
      pairs[2 * cell] = other.keys[cell];
    }
    this.keys = pairs;
    this.shift = 1;
    this.byHashCode = other.byHashCode;
    this.locator = other.locator;
    this.equality = other.equality;
    this.family = other.family;
  }

  /** Returns the cell of a key, or -1. */
  int cellOf(@Nullable Object key) {
    if (byHashCode == null || key == null) {
      return locate(key);
    }
    int cell = byHashCode.findLikely(key.hashCode());
    if (cell < 0) {
      return WordIndex.ABSENT;
    }
    Object stored = keys[cell << shift];
    if (stored == null) {
      return locate(key);
    }
    return key == stored || key.equals(stored) ? cell : WordIndex.ABSENT;
  }

  /** Returns whether no key is in a cell: it is empty, or several keys lead to it. */
  boolean isVacant(int cell) {
    return keys[cell << shift] == null;
  }

  /** Returns the cell if it holds the key, else -1. The cell may be -1 or vacant. */
  int confirm(Object key, int cell) {
    return cell >= 0 && !isVacant(cell) && equality.equal(key, objectIn(cell))
        ? cell
        : WordIndex.ABSENT;
  }

  private int locate(@Nullable Object key) {
    return key != null && equality.admits(key) ? locator.find(key, this) : WordIndex.ABSENT;
  }

  @Override
  int cellOfObject(@Nullable Object key) {
    return cellOf(key);
  }

  @Override
  Object objectIn(int cell) {
    return keys[cell << shift];
  }

  /** Writes the key hasher and the family, each null if there is none. */
  void writeOptions(ObjectOutputStream out) throws IOException {
    out.writeObject(equality.hasher());
    out.writeObject(family);
  }

  /** Reads what {@link #writeOptions} wrote. */
  static void readOptions(ObjectInputStream in, Options options)
      throws IOException, ClassNotFoundException {
    KeyHasher<?> hasher = Streams.readHasher(in);
    if (hasher != null) {
      options.setKeyHasher(hasher);
    }
    HashFamily<?> family = Streams.readFamily(in);
    if (family != null) {
      options.setFamily(family);
    }
  }

  private final class Scan extends Locator {
    @Override
    int find(Object key, ObjectKeys stored) {
      for (int cell = 0; cell < size(); cell++) {
        if (equality.admits(objectIn(cell)) && confirm(key, cell) >= 0) {
          return cell;
        }
      }
      return WordIndex.ABSENT;
    }
  }
}
