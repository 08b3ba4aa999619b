package io.unihash.collections.internal.objects;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Chains that know when all keys are boxed numbers of one class, and then recognise a key without
 * the cache miss of reading the stored one.
 *
 * <p>A matching link proves all of a hash code but its sign. That is the whole number if all keys
 * have the query's <em>top</em>: its bits from 31 up. Ids usually do. For other {@code Long}s in a
 * large table, an entry's word is the high half of its key, and a bit set holds the missing sign.
 */
abstract class NumberChains extends Chains {
  /** What is true of all the keys. */
  enum Kind {
    /** There are none. */
    EMPTY,

    /** They are all {@code Integer}s that are not negative, or all {@code Long}s with one top. */
    NARROW,

    /** They are {@code Long}s, in a table that fits the cache. */
    LONGS,

    /** They are {@code Long}s, and their words are their high halves. */
    HALVED_LONGS,

    /** They are chained by their hash codes and compared by {@code equals}. */
    MIXED,

    /** Some need {@link KeyCodes}. */
    SPECIAL
  }

  /** From this capacity on, reading a stored key costs more than the halves' bookkeeping. */
  static final int HALVING_CAPACITY = 1 << 14;

  private static final long NO_LONG_TOP = Long.MAX_VALUE;

  private Kind kind = Kind.EMPTY;

  /** -1 if all keys are {@code Integer}s that are not negative; otherwise none is greater. */
  private int integersAbove = Integer.MAX_VALUE;

  private long longTop = NO_LONG_TOP;

  /** The sign of the hash code at each position; null until the keys have first been halved. */
  private long @Nullable [] signs;

  NumberChains(int buckets, int capacity, boolean countsTwins, RandomGenerator random) {
    super(buckets, capacity, countsTwins, random);
  }

  NumberChains(NumberChains old, int capacity) {
    super(old, capacity);
  }

  /** Takes over what another object knows of the same keys. It may allocate. */
  final void inherit(NumberChains old, int capacity) {
    kind = old.kind;
    integersAbove = old.integersAbove;
    longTop = old.longTop;
    if (old.signs != null) {
      signs = Arrays.copyOf(old.signs, signWords(capacity));
    }
    reserveSigns(capacity);
  }

  /** Allocates the signs, if the keys are {@code Long}s that this capacity will halve. */
  final void reserveSigns(int capacity) {
    if (kind == Kind.LONGS && signs == null && capacity >= HALVING_CAPACITY) {
      signs = new long[signWords(capacity)];
    }
  }

  final Kind kind() {
    return kind;
  }

  final boolean isSpecial() {
    return kind == Kind.SPECIAL;
  }

  /** Returns whether the entry that a matching link leads to is proved to have this key. */
  final boolean proves(Entries<?> entries, int position, Object key, int hashCode) {
    return hasCommonTop(key, hashCode)
        || (key instanceof Long number
            && kind == Kind.HALVED_LONGS
            && entries.wordAt(position) == highHalf(number)
            && signAt(position) == hashCode >>> 31);
  }

  /** Returns whether what is known of the keys is true of this one, and it is not special. */
  final boolean covers(Object key, int hashCode) {
    return kind == Kind.MIXED
        || hasCommonTop(key, hashCode)
        || (key instanceof Long && (kind == Kind.LONGS || kind == Kind.HALVED_LONGS));
  }

  /** Makes what is known of the keys true of one more. It allocates before it changes anything. */
  final void admit(Entries<?> entries, Object key, int hashCode) {
    if (kind == Kind.SPECIAL || covers(key, hashCode)) {
      return;
    }
    if (kind == Kind.EMPTY && key instanceof Integer && hashCode >= 0) {
      kind = Kind.NARROW;
      integersAbove = -1;
    } else if (kind == Kind.EMPTY && key instanceof Long number) {
      kind = Kind.NARROW;
      longTop = number >> 31;
    } else if (longTop != NO_LONG_TOP && key instanceof Long) {
      if (signs == null && entries.capacity() >= HALVING_CAPACITY) {
        signs = new long[signWords(entries.capacity())];
      }
      become(entries, Kind.LONGS);
      halveIfLarge(entries, false);
    } else {
      become(entries, Kind.MIXED);
    }
  }

  /** Changes to a kind in which each word is a hash code, and proves nothing. */
  final void become(Entries<?> entries, Kind next) {
    if (kind == Kind.HALVED_LONGS) {
      for (int position = entries.oldest(); position >= 0; position = entries.after(position)) {
        entries.setWordAt(position, hashCodeAt(entries, position));
      }
    }
    kind = next;
    integersAbove = Integer.MAX_VALUE;
    longTop = NO_LONG_TOP;
  }

  /**
   * Halves the keys if they are {@code Long}s and there is room for their signs. If they were
   * halved before and have moved, their signs follow them.
   */
  final void halveIfLarge(Entries<?> entries, boolean moved) {
    if (kind == Kind.LONGS ? signs != null : kind == Kind.HALVED_LONGS && moved) {
      kind = Kind.HALVED_LONGS;
      for (int position = entries.oldest(); position >= 0; position = entries.after(position)) {
        note(entries, position, entries.storedKeyAt(position));
      }
    }
  }

  /** Completes an entry that has been appended. */
  @SuppressWarnings("NullAway") // Halved keys have signs.
  final void note(Entries<?> entries, int position, Object key) {
    if (kind == Kind.HALVED_LONGS && key instanceof Long number) {
      entries.setWordAt(position, highHalf(number));
      long others = signs[position >>> 6] & ~(1L << position);
      signs[position >>> 6] = others | ((long) (number.hashCode() >>> 31) << position);
    }
  }

  /** Returns the entry's word, or the hash code that a high half stands in for. */
  final int hashCodeAt(Entries<?> entries, int position) {
    return kind == Kind.HALVED_LONGS
        ? ((Long) entries.storedKeyAt(position)).hashCode()
        : entries.wordAt(position);
  }

  /** Returns whether all keys are {@code Integer}s, and neither they nor this one negative. */
  final boolean isNatural(int integer) {
    return integer > integersAbove;
  }

  private boolean hasCommonTop(Object key, int hashCode) {
    return key instanceof Integer
        ? isNatural(hashCode)
        : key instanceof Long number && number >> 31 == longTop;
  }

  @SuppressWarnings("NullAway") // Halved keys have signs.
  private int signAt(int position) {
    return (int) (signs[position >>> 6] >>> position) & 1;
  }

  private static int highHalf(long key) {
    return (int) (key >>> Integer.SIZE);
  }

  private static int signWords(int capacity) {
    return (capacity + Long.SIZE - 1) / Long.SIZE;
  }
}
