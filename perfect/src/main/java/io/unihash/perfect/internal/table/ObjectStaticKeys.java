package io.unihash.perfect.internal.table;

import io.unihash.core.HashFamily;
import io.unihash.core.internal.keys.KeyEquality;
import io.unihash.perfect.internal.index.DenseIndex;
import io.unihash.perfect.internal.index.Figures;
import io.unihash.perfect.internal.index.Structure;
import io.unihash.perfect.internal.index.WordIndex;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The table of every dictionary with object keys. A lookup asks the index of hash codes, and then
 * the locator if there is no such index or several keys share the code. {@link ObjectIndexer} and
 * {@link FamilyIndexer} build them.
 */
public final class ObjectStaticKeys extends StaticKeys {
  /** A table of no keys. */
  public static final ObjectStaticKeys EMPTY =
      ObjectDraft.ofKeys(0).unindexed(new Options(Structure.FKS));

  /**
   * The key in each cell; null if it is empty, or if several keys lead to it. In a map of objects
   * each key is followed by its value, so that a hit finds both in one cache line.
   */
  private final Object[] elements;

  /** 1 if there are such values, else 0. */
  private final int shift;

  private final @Nullable WordIndex byHashCode;

  /** For each of its cells the {@link #tag} that spares most misses a call of equals, or null. */
  private final byte @Nullable [] tags;

  /**
   * In its place, the index of their values if the keys are dense and all of one of these classes.
   */
  private final @Nullable DenseIndex ofIntegers;

  private final @Nullable DenseIndex ofLongs;

  private final @Nullable Locator locator;
  private final KeyEquality equality;
  private final @Nullable HashFamily<?> family;

  /** Creates a table. A dense index is of the keys' values, and any other of their hash codes. */
  ObjectStaticKeys(
      ObjectDraft draft,
      int[] cells,
      @Nullable WordIndex index,
      byte @Nullable [] tags,
      @Nullable Locator locator,
      Options options) {
    super(cells, locator == null ? Objects.requireNonNull(index).cellCount() : locator.cellCount());
    this.shift = draft.shift();
    this.elements = gather(draft.elements(), shift);
    DenseIndex dense = index instanceof DenseIndex exact ? exact : null;
    this.byHashCode = dense == null ? index : null;
    this.tags = tags;
    this.ofIntegers = dense != null && draft.objectAt(0) instanceof Integer ? dense : null;
    this.ofLongs = ofIntegers == null ? dense : null;
    this.locator = locator;
    this.equality = options.equality();
    this.family = options.family();
  }

  /** Creates a table that scans a draft's keys. */
  ObjectStaticKeys(ObjectDraft draft, Options options) {
    super(draft.size());
    this.shift = draft.shift();
    this.elements = draft.elements();
    this.byHashCode = null;
    this.tags = null;
    this.ofIntegers = null;
    this.ofLongs = null;
    this.locator = null;
    this.equality = options.equality();
    this.family = options.family();
  }

  /** Returns a byte that depends on all bits of a hash code. */
  static byte tag(int hashCode) {
    return (byte) ((hashCode * 0x9e3779b9) >>> 24);
  }

  /** Returns the cell of a key, or -1. */
  public int cellOf(@Nullable Object key) {
    // The class is tested first, since the compiler often knows it.
    if (key instanceof Integer number && ofIntegers != null) {
      return ofIntegers.find(number);
    }
    if (key instanceof Long number && ofLongs != null) {
      return ofLongs.find(number);
    }
    if (byHashCode == null || key == null) {
      return locate(key);
    }
    int hashCode = key.hashCode();
    int cell = byHashCode.find(hashCode);
    if (cell < 0 || (tags != null && tags[cell] != tag(hashCode))) {
      return WordIndex.ABSENT;
    }
    Object stored = elements[cell << shift];
    if (stored == null) {
      return locate(key);
    }
    return key == stored || key.equals(stored) ? cell : WordIndex.ABSENT;
  }

  private int locate(@Nullable Object key) {
    if (key == null || !equality.admits(key)) {
      return WordIndex.ABSENT;
    }
    if (locator != null) {
      return locator.find(key, this);
    }
    // Only a table that is still being read has neither an index nor a locator.
    for (int cell = 0; index() == null && cell < size(); cell++) {
      if (equality.admits(objectIn(cell)) && confirm(key, cell) >= 0) {
        return cell;
      }
    }
    return WordIndex.ABSENT;
  }

  private @Nullable WordIndex index() {
    return byHashCode != null ? byHashCode : ofIntegers != null ? ofIntegers : ofLongs;
  }

  /** Returns whether this table is no different from {@link #EMPTY}. */
  public boolean isBlank() {
    return size() == 0 && equality.hasher() == null && family == null;
  }

  /** Returns whether no key is in a cell: it is empty, or several keys lead to it. */
  boolean isVacant(int cell) {
    return elements[cell << shift] == null;
  }

  /** Returns the cell if it holds the key, else -1. The cell may be -1 or vacant. */
  int confirm(Object key, int cell) {
    return cell >= 0 && !isVacant(cell) && equality.equal(key, objectIn(cell))
        ? cell
        : WordIndex.ABSENT;
  }

  @Override
  public int cellOfObject(@Nullable Object key) {
    return cellOf(key);
  }

  @Override
  public Object objectIn(int cell) {
    return elements[cell << shift];
  }

  /** Returns the value in an occupied cell of a map of objects. */
  public Object valueIn(int cell) {
    return elements[2 * cell + 1];
  }

  /** Replaces every value of a map of objects, before it is published. */
  void setValues(Object[] byPosition) {
    Object[] byCell = gather(byPosition, 0);
    for (int cell = 0; cell < byCell.length; cell++) {
      elements[2 * cell + 1] = byCell[cell];
    }
  }

  @Override
  public Figures figures() {
    WordIndex index = index();
    return (index == null ? Figures.NONE : index.figures())
        .plus(locator == null ? Figures.NONE : locator.figures());
  }

  /** Writes the key hasher and the family, each null if there is none. */
  public void writeOptions(ObjectOutputStream out) throws IOException {
    out.writeObject(equality.hasher());
    out.writeObject(family);
  }
}
