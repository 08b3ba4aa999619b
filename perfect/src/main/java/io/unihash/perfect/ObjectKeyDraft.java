package io.unihash.perfect;

import io.unihash.core.HashFamily;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Object keys collected for a dictionary. */
final class ObjectKeyDraft extends KeyDraft<ObjectKeys> {
  private Object[] keys;

  ObjectKeyDraft(int expected) {
    keys = new Object[capacity(expected)];
  }

  static ObjectKeyDraft of(Iterable<?> keys) {
    ObjectKeyDraft draft = new ObjectKeyDraft(keys instanceof Collection<?> all ? all.size() : 0);
    keys.forEach(draft::add);
    return draft;
  }

  void add(Object key) {
    Objects.requireNonNull(key, NULL_KEY);
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, grow(size));
    }
    keys[size++] = key;
  }

  /** Appends another draft's keys and returns this one. */
  ObjectKeyDraft append(ObjectKeyDraft other) {
    for (int position = 0; position < other.size; position++) {
      add(other.keys[position]);
    }
    return this;
  }

  @Override
  @Nullable Placement<ObjectKeys> tryIndex(Structure structure, Options options, Ties repeats) {
    Object[] exact = size == keys.length ? keys : Arrays.copyOf(keys, size);
    if (options.equality().hasher() != null) {
      Arrays.asList(exact).forEach(options.equality()::requireAdmitted);
    }
    HashFamily<?> family = options.family();
    if (family == null || size == 0) {
      return new Tiers(exact, structure, options, repeats).index();
    }
    Placement<Locator> placement = new Textbook(exact, family, options, repeats).place(structure);
    return placement == null
        ? null
        : placement.withIndex(new ObjectKeys(exact, null, placement, options));
  }

  @Override
  ObjectKeyDraft without(BitSet positions) {
    ObjectKeyDraft rest = new ObjectKeyDraft(size - positions.cardinality());
    for (int kept = positions.nextClearBit(0);
        kept < size;
        kept = positions.nextClearBit(kept + 1)) {
      rest.add(keys[kept]);
    }
    return rest;
  }

  @Override
  Object objectAt(int position) {
    return keys[position];
  }

  @Override
  ObjectKeys unindexed(Options options) {
    return new ObjectKeys(keys, size, options);
  }
}
