package io.unihash.collections.internal.objects;

import io.unihash.collections.internal.table.TableOptions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a small table, with all the index that 16 positions need: a <em>tag</em> byte of
 * each entry's hash code, in two fields that are searched eight bytes at a time. A free position
 * has the tag 0. In a larger table the tags mean nothing.
 */
public abstract class TaggedEntries<K extends @Nullable Object> extends Entries<K> {
  /** With this capacity a map of one entry is no larger than a {@code LinkedHashMap}. */
  private static final int FIRST_CAPACITY = 4;

  /** The same for a map that keeps no words. */
  private static final int FIRST_CAPACITY_OF_VALUES = 8;

  private static final long ONES = 0x0101010101010101L;
  private static final long TOPS = 0x8080808080808080L;

  private long lowTags;
  private long highTags;

  TaggedEntries(TableOptions options, int shift) {
    super(options, shift);
  }

  /** Returns the capacity that follows one below {@link #SMALL}. */
  static int nextSmallCapacity(int capacity) {
    return capacity < FIRST_CAPACITY ? FIRST_CAPACITY : SMALL;
  }

  /** Returns the last cell of the first entry that may have this hash code, or -1. */
  final int firstTagged(int hashCode, int shift) {
    long candidates = candidates(hashCode);
    return candidates == 0 ? -1 : lastCell(firstOf(candidates), shift);
  }

  /** A tag is only seven bits, and {@code HashMap} compares no keys whose hash codes differ. */
  final boolean mayCompare(int position, Object key, int hashCode) {
    int[] words = words();
    return words == null ? isValue(key) : words[position] == hashCode;
  }

  /** Returns the key's position, or -1. It has been compared at {@code tried}, if it could be. */
  final int scanTagged(Object key, int hashCode, int tried) {
    for (long left = candidates(hashCode); left != 0; left &= left - 1) {
      int position = firstOf(left);
      if (!(position == tried && mayCompare(position, key, hashCode))
          && wordAt(position) == hashCode
          && Objects.equals(key, storedKeyAt(position))) {
        return position;
      }
    }
    return -1;
  }

  /** Returns the position of an entry with this word, or -1. */
  final int scanWords(int word) {
    for (long left = candidates(word); left != 0; left &= left - 1) {
      if (wordAt(firstOf(left)) == word) {
        return firstOf(left);
      }
    }
    return -1;
  }

  /** Returns whether the key can be appended without {@link #keepWords}. */
  final boolean takesAsItIs(Object key) {
    return words() != null || isValue(key);
  }

  /**
   * Takes one of the two steps by which most maps reach their size, and returns whether it could.
   */
  final boolean tryGrowSmall(Object key, int shift) {
    int capacity = cells().length >> shift;
    if (options().expectedSize() > SMALL || capacity == SMALL || !areAtFront()) {
      return false;
    }
    // Arrays of a constant length are the quickest to allocate.
    if (capacity > 0) {
      extend(nextSmallCapacity(capacity), shift);
    } else if (options().expectedSize() > FIRST_CAPACITY) {
      open(options().expectedSize(), !isValue(key), shift);
    } else if (isValue(key)) {
      open(FIRST_CAPACITY_OF_VALUES, false, shift);
    } else {
      open(FIRST_CAPACITY, true, shift);
    }
    return true;
  }

  /** Appends and tags a key, for which there must be room, and returns its position. */
  final int appendSmall(Object key, int hashCode, int shift) {
    int position = append(key, hashCode, shift);
    addTag(position, hashCode);
    return position;
  }

  final void dropTag(int position) {
    long others = ~(0xffL << (position * Byte.SIZE));
    if (position < Long.BYTES) {
      lowTags &= others;
    } else {
      highTags &= others;
    }
  }

  /** Tags the entries anew. They must have no gaps. */
  final void retag() {
    lowTags = 0;
    highTags = 0;
    for (int offset = 0; offset < size(); offset++) {
      addTag(positionAt(offset), wordAt(positionAt(offset)));
    }
  }

  /**
   * Returns whether a key's methods are the JDK's own, so that calling them more often than {@code
   * HashMap} would cannot be noticed. A small table of such keys keeps no words.
   */
  private static boolean isValue(Object key) {
    return key instanceof String || key instanceof Integer || key instanceof Long;
  }

  private void addTag(int position, int hashCode) {
    long tag = tagOf(hashCode) << (position * Byte.SIZE);
    if (position < Long.BYTES) {
      lowTags |= tag;
    } else {
      highTags |= tag;
    }
  }

  /**
   * Returns a bit for each position with the hash code's tag, and now and then one for another
   * position that is in use.
   */
  private long candidates(int hashCode) {
    long wanted = tagOf(hashCode) * ONES;
    long low = zeroBytes(lowTags ^ wanted) >>> 7;
    return highTags == 0 ? low : low | (zeroBytes(highTags ^ wanted) >>> 6);
  }

  /** Returns the position of the lowest such bit. */
  private static int firstOf(long candidates) {
    int bit = Long.numberOfTrailingZeros(candidates);
    return (bit >>> 3) | ((bit & 1) << 3);
  }

  private static long tagOf(int hashCode) {
    return (Integer.toUnsignedLong(hashCode * 0x9e3779b9) >>> 25) | 0x80;
  }

  private static long zeroBytes(long word) {
    return (word - ONES) & ~word & TOPS;
  }
}
