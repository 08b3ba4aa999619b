package io.unihash.perfect.internal.table;

import io.unihash.core.internal.keys.ErrorText;
import io.unihash.perfect.internal.index.Structure;
import io.unihash.perfect.internal.index.Ties;
import io.unihash.perfect.internal.index.TwoLevels;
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
public abstract class Draft<T extends StaticKeys> {
  static final String NULL_KEY = "A static dictionary takes no null key";

  /** The number of keys collected. */
  int size;

  final int size() {
    return size;
  }

  /** Returns the table, or null after reporting at least one key that equals an earlier one. */
  abstract @Nullable T tryIndex(Structure structure, Options options, Ties repeats);

  /** Returns a copy without the keys at some positions. */
  abstract Draft<T> without(BitSet positions);

  abstract Object keyAt(int position);

  /**
   * Returns a table that scans the keys collected so far, in constant time. It stands in while a
   * stream is read, in case an entry refers back to its dictionary. A serialization proxy would
   * break on such a cycle, so a dictionary starts empty, shows the entries read so far as a {@code
   * HashMap} does, and is indexed at the end.
   */
  public abstract T unindexed(Options options);

  static NullPointerException nullValue(Object key) {
    return new NullPointerException("The value for the key " + ErrorText.of(key) + " is null");
  }

  /** Refuses arrays of keys and values that do not pair up. */
  public static void requireOneLength(int keys, int values) {
    if (keys != values) {
      throw new IllegalArgumentException(
          "The arrays differ in length: " + keys + " keys, " + values + " values");
    }
  }

  /** Returns the length to which a full array of keys or values grows. */
  static int grow(int length) {
    if (length >= TwoLevels.MAX_WORDS) {
      throw new IllegalArgumentException(
          String.format(Locale.ROOT, "A dictionary takes at most %,d keys", TwoLevels.MAX_WORDS));
    }
    return capacity(Math.max(8, 2 * length));
  }

  /** Returns the length of the arrays for an expected number of keys. */
  static int capacity(int expected) {
    return Math.min(expected, TwoLevels.MAX_WORDS);
  }

  /** Indexes the first of every group of equal keys. */
  public final T indexDroppingRepeats(Options options) {
    boolean fits = size <= options.maxKeys();
    Ties repeats = new Ties();
    // Repeats do not count towards the quadratic limit, and FKS finds them in linear space.
    T table = tryIndex(fits ? options.structure() : Structure.FKS, options, repeats);
    if (table == null) {
      return without(repeats.laterPositions()).indexDroppingRepeats(options);
    }
    if (!fits) {
      throw options.tooManyKeys(size);
    }
    return table;
  }

  /** Indexes the keys of a map, whose values serve to describe a repeat. */
  public final T indexRefusingRepeats(Options options, IntFunction<Object> valueAt) {
    if (size > options.maxKeys()) {
      throw options.tooManyKeys(size);
    }
    Ties repeats = new Ties();
    T table = tryIndex(options.structure(), options, repeats);
    if (table != null) {
      return table;
    }
    // The earliest, so that the message does not depend on the draw.
    int named = 0;
    for (int tie = 1; tie < repeats.size(); tie++) {
      named = repeats.later(tie) < repeats.later(named) ? tie : named;
    }
    throw new IllegalArgumentException(
        "The key %s is repeated, with the values %s and %s"
            .formatted(
                ErrorText.of(keyAt(repeats.later(named))),
                ErrorText.of(valueAt.apply(repeats.first(named))),
                ErrorText.of(valueAt.apply(repeats.later(named)))));
  }
}
