package io.unihash.perfect;

import io.unihash.core.HashFamily;
import io.unihash.core.KeyHasher;
import io.unihash.core.internal.KeyEquality;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.jspecify.annotations.Nullable;

/** The engine of every dictionary with object keys. {@link Tiers} explains its indexes. */
final class ObjectKeys extends KeyTable {
  static final ObjectKeys EMPTY = new ObjectKeys(new Object[0], 0, new Options(Structure.FKS));

  /** The key in each cell. A cell is null if it is empty, or if several keys lead to it. */
  private final Object[] keys;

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
    this.byHashCode = byHashCode;
    this.locator = placement.index();
    this.equality = options.equality();
    this.family = options.family();
  }

  /** Creates a table that scans the first {@code size} keys of an array. */
  ObjectKeys(Object[] byPosition, int size, Options options) {
    super(size);
    this.keys = byPosition;
    this.byHashCode = null;
    this.locator = new Scan();
    this.equality = options.equality();
    this.family = options.family();
  }

  /** Returns the cell of a key, or -1. */
  int cellOf(@Nullable Object key) {
    if (byHashCode == null || key == null) {
      return locate(key);
    }
    int cell = byHashCode.find(WordIndex.word(key.hashCode()));
    if (cell < 0) {
      return WordIndex.ABSENT;
    }
    Object stored = keys[cell];
    if (stored == null) {
      return locate(key);
    }
    return key == stored || key.equals(stored) ? cell : WordIndex.ABSENT;
  }

  private int locate(@Nullable Object key) {
    return key != null && equality.admits(key) ? locator.find(key, keys) : WordIndex.ABSENT;
  }

  @Override
  int cellOfObject(@Nullable Object key) {
    return cellOf(key);
  }

  @Override
  Object objectIn(int cell) {
    return keys[cell];
  }

  /** Writes the key hasher and the family, each null if there is none. */
  void writeOptions(ObjectOutputStream out) throws IOException {
    out.writeObject(equality.hasher());
    out.writeObject(family);
  }

  /** Reads what {@link #writeOptions} wrote. */
  static void readOptions(ObjectInputStream in, Options options)
      throws IOException, ClassNotFoundException {
    Object hasher = in.readObject();
    if (hasher instanceof KeyHasher<?> keyHasher) {
      options.setKeyHasher(keyHasher);
    } else if (hasher != null) {
      throw new InvalidObjectException("Not a key hasher: " + hasher.getClass().getName());
    }
    Object family = in.readObject();
    if (family instanceof HashFamily<?> hashFamily) {
      options.setFamily(hashFamily);
    } else if (family != null) {
      throw new InvalidObjectException("Not a hash family: " + family.getClass().getName());
    }
  }

  private final class Scan extends Locator {
    @Override
    int find(Object key, Object[] stored) {
      for (int cell = 0; cell < size(); cell++) {
        if (equality.admits(stored[cell]) && equality.equal(key, stored[cell])) {
          return cell;
        }
      }
      return WordIndex.ABSENT;
    }
  }
}
