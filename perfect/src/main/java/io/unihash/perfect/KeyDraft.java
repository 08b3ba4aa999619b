package io.unihash.perfect;

import io.unihash.core.internal.keys.Keys;
import java.util.BitSet;
import java.util.Locale;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keys collected for a dictionary, and what becomes of repeats among them. Repeats show up while
 * indexing, as keys that collide and are equal, so distinct keys pay for no search for them.
 *
 * @param <T> the table that these keys go into
 */
abstract class KeyDraft<T extends KeyTable> {
  static final String NULL_KEY = "A static dictionary takes no null key";

  /** The number of keys collected. */
  int size;

  /** Returns the table, or null after reporting at least one key that equals an earlier one. */
  abstract @Nullable Placement<T> tryIndex(Structure structure, Options options, Ties repeats);

  /** Returns a copy without the keys at some positions. */
  abstract KeyDraft<T> without(BitSet positions);

  abstract Object objectAt(int position);

  /**
   * Returns a table that scans the keys collected so far, in constant time. It stands in while a
   * stream is read, in case an entry refers back to its dictionary.
   */
  abstract T unindexed(Options options);

  static NullPointerException nullValue(Object key) {
    return new NullPointerException("The value for the key " + Keys.describe(key) + " is null");
  }

  static void requireOneLength(int keys, int values) {
    if (keys != values) {
      throw new IllegalArgumentException(
          "The arrays differ in length: " + keys + " keys, " + values + " values");
    }
  }

  /** Returns the length to which a full array of keys or values grows. */
  static int grow(int length) {
    if (length >= FksLayout.MAX_WORDS) {
      throw new IllegalArgumentException(
          String.format(Locale.ROOT, "A dictionary takes at most %,d keys", FksLayout.MAX_WORDS));
    }
    return capacity(Math.max(8, 2 * length));
  }

  /** Returns the length of the arrays for an expected number of keys. */
  static int capacity(int expected) {
    return Math.min(expected, FksLayout.MAX_WORDS);
  }

  /** Indexes the first of every group of equal keys. */
  final Placement<T> indexDroppingRepeats(Options options) {
    boolean fits = size <= options.maxKeys();
    Ties repeats = new Ties();
    // Repeats do not count towards the quadratic limit, and FKS finds them in linear space.
    Placement<T> placement = tryIndex(fits ? options.structure() : Structure.FKS, options, repeats);
    if (placement == null) {
      return without(repeats.laterPositions()).indexDroppingRepeats(options);
    }
    if (!fits) {
      throw options.tooManyKeys(size);
    }
    return placement;
  }

  /** Indexes the keys of a map, whose values serve to describe a repeat. */
  final Placement<T> indexRefusingRepeats(Options options, IntFunction<Object> valueAt) {
    if (size > options.maxKeys()) {
      throw options.tooManyKeys(size);
    }
    Ties repeats = new Ties();
    Placement<T> placement = tryIndex(options.structure(), options, repeats);
    if (placement != null) {
      return placement;
    }
    // The earliest, so that the message does not depend on the draw.
    int named = 0;
    for (int tie = 1; tie < repeats.size(); tie++) {
      named = repeats.later(tie) < repeats.later(named) ? tie : named;
    }
    throw new IllegalArgumentException(
        "The key %s is repeated, with the values %s and %s"
            .formatted(
                Keys.describe(objectAt(repeats.later(named))),
                Keys.describe(valueAt.apply(repeats.first(named))),
                Keys.describe(valueAt.apply(repeats.later(named)))));
  }
}
