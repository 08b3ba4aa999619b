package io.unihash.perfect.internal.table;

import io.unihash.core.HashFamily;
import io.unihash.perfect.internal.index.Structure;
import io.unihash.perfect.internal.index.Ties;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Object keys collected for a dictionary, and for a map of objects their values. */
public final class ObjectDraft extends Draft<ObjectEntries> {
  /** The table of no keys and no options. */
  public static final ObjectEntries EMPTY = empty(new Options(Structure.FKS));

  /** 1 if each key is followed by its value, as in the table, else 0. */
  private final int shift;

  private Object[] elements;

  private ObjectDraft(int expected, int shift) {
    this.shift = shift;
    this.elements = new Object[capacity(expected) << shift];
  }

  /** Returns an empty draft for {@link #add}. */
  public static ObjectDraft ofKeys(int expected) {
    return new ObjectDraft(expected, 0);
  }

  /** Returns an empty draft for {@link #put}. */
  public static ObjectDraft ofEntries(int expected) {
    return new ObjectDraft(expected, 1);
  }

  /** Returns how many keys to expect. */
  public static int sizeOf(Iterable<?> keys) {
    return keys instanceof Collection<?> all ? all.size() : 0;
  }

  /** Returns the table of a map from distinct keys to a function of them, called in order. */
  public static <K> ObjectEntries tabulate(
      Iterable<? extends K> keys, Function<? super K, ?> valueOf, Options options) {
    Objects.requireNonNull(valueOf, "The value function is null");
    ObjectDraft draft = ofEntries(sizeOf(keys));
    keys.forEach(draft::add);
    ObjectEntries table = draft.indexDroppingRepeats(options);
    Object[] values = new Object[table.size()];
    for (int position = 0; position < values.length; position++) {
      @SuppressWarnings("unchecked") // It is one of those keys.
      K key = (K) table.keyIn(table.cellAt(position));
      values[position] = valueOf.apply(key);
      if (values[position] == null) {
        throw nullValue(key);
      }
    }
    table.setValues(values);
    return table;
  }

  /** Returns a table of no keys. */
  static ObjectEntries empty(Options options) {
    return ofKeys(0).unindexed(options);
  }

  int shift() {
    return shift;
  }

  Object[] elements() {
    return elements;
  }

  /** Adds a key, or refuses null. */
  public void add(Object key) {
    Objects.requireNonNull(key, NULL_KEY);
    if (size << shift == elements.length) {
      elements = Arrays.copyOf(elements, grow(size) << shift);
    }
    elements[size++ << shift] = key;
  }

  /** Adds an entry, or refuses null. */
  public void put(Object key, Object value) {
    if (value == null) {
      throw nullValue(key);
    }
    add(key);
    elements[2 * size - 1] = value;
  }

  /** Appends another draft of the same kind, and returns this one. */
  public ObjectDraft append(ObjectDraft other) {
    for (int position = 0; position < other.size; position++) {
      copy(other, position);
    }
    return this;
  }

  private void copy(ObjectDraft other, int position) {
    add(other.keyAt(position));
    elements[(size << shift) - 1] = other.elements[(position << shift) + shift];
  }

  /** Returns the table of a map of objects. */
  public ObjectEntries indexEntries(Options options) {
    return indexRefusingRepeats(options, position -> elements[2 * position + 1]);
  }

  @Override
  @Nullable ObjectEntries tryIndex(Structure structure, Options options, Ties repeats) {
    for (int position = 0; options.equality().hasher() != null && position < size; position++) {
      options.equality().requireAdmitted(keyAt(position));
    }
    if (size == 0) {
      return empty(options);
    }
    HashFamily<?> family = options.family();
    return family == null
        ? new ObjectIndexer(this, options, options.random(), repeats).index(structure)
        : new FamilyIndexer(this, family, options, repeats).index(structure);
  }

  @Override
  ObjectDraft without(BitSet positions) {
    ObjectDraft rest = new ObjectDraft(size - positions.cardinality(), shift);
    for (int kept = positions.nextClearBit(0);
        kept < size;
        kept = positions.nextClearBit(kept + 1)) {
      rest.copy(this, kept);
    }
    return rest;
  }

  @Override
  Object keyAt(int position) {
    return elements[position << shift];
  }

  @Override
  public ObjectEntries unindexed(Options options) {
    return new EntriesByScan(this, options);
  }
}
