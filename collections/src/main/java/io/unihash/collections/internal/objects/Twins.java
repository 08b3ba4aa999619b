package io.unihash.collections.internal.objects;

import io.unihash.collections.internal.primitives.Int2LongTable;
import io.unihash.collections.internal.primitives.Int2ObjectTable;
import io.unihash.collections.internal.primitives.IntKeys;
import io.unihash.collections.internal.table.TableOptions;
import io.unihash.core.internal.keys.Crowd;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * What an index does about <em>twins</em>: keys with one code, which collide under every draw. A
 * few stay in their chain. When there are more, there are two remedies.
 *
 * <ol>
 *   <li>Their hash code is <em>split</em>. Each key that has it, and whose content can be read, is
 *       chained under a code of that content instead.
 *   <li>Keys that still share a code leave the chains for a {@link Crowd}.
 * </ol>
 *
 * <p>Both are undone when one key is left. No other key is affected, and null never is. Each step
 * leaves every key to be found, so a later one may fail.
 */
final class Twins {
  /**
   * A hash code is split when a key meets this many twins. Below that, comparing is cheaper than
   * reading content, and the pairs that ordinary text has by chance change nothing.
   */
  static final int FEW = 3;

  /** A crowd is a scan too, so it is worth its lookup only to keep a long one from other keys. */
  private static final int MANY = 7;

  private static final int CROWDED = 1;
  private static final int SPLIT = 2;

  /** The two tables below give room back once they hold this fraction of what they could. */
  private static final int MAX_SPARSENESS = 8;

  private static final int[] NO_NOTES = {};

  private final KeyIndex index;
  private final RandomGenerator random;

  /** The function that splits hash codes. Under a key hasher, all codes are of content already. */
  private final @Nullable KeyFunction content;

  /** For each split hash code, the number of its keys above the XOR of their positions. */
  private final Int2LongTable splits;

  /** The crowds, by the code that their keys share. */
  private final Int2ObjectTable<Crowd<Integer>> crowds;

  /**
   * For each position, the XOR of its code and its hash code, which has the bit {@link #SPLIT}
   * unless they are the same, and in the spare bit {@link #CROWDED}. It is empty until needed.
   */
  private int[] notes = NO_NOTES;

  /** Removals since the notes were made. They are dropped only once those have paid for them. */
  private int removals;

  Twins(KeyIndex index) {
    this.index = index;
    random = index.rule().random();
    content = index.function() == null ? new KeyFunction(index.options(), 0, random) : null;
    // Outsiders choose the codes, so these tables draw their functions too.
    splits = new Int2LongTable(TableOptions.DEFAULT.withSeed(random.nextLong()));
    crowds = new Int2ObjectTable<>(TableOptions.DEFAULT.withSeed(random.nextLong()));
  }

  /** Returns whether no key needs a remedy at present. */
  boolean isIdle() {
    return splits.size() == 0 && crowds.size() == 0;
  }

  boolean holds(int position) {
    return noteAt(position) != 0;
  }

  boolean isCrowded(int position) {
    return (noteAt(position) & CROWDED) != 0;
  }

  int addedCodeAt(int position) {
    return index.codeAt(position) ^ (noteAt(position) & ~CROWDED);
  }

  /** Returns the position of a key that is not chained under its given code, or -1. */
  int find(Object key, int given) {
    int code = splits.find(given) < 0 ? given : splitCode(key, given);
    int position = code == given ? -1 : index.findChained(key, code, -1);
    Crowd<Integer> crowd = position < 0 ? crowdOf(code) : null;
    Integer found =
        crowd != null && index.options().equality().admits(key) ? crowd.find(key) : null;
    return found == null ? position : found;
  }

  /** Returns the code under which to add a key, having split its hash code if that is due. */
  int codeFor(Object key, int given) {
    boolean isSplit = splits.find(given) >= 0;
    int code = isSplit || index.countTwins(given) >= FEW ? splitCode(key, given) : given;
    if (code != given && !isSplit) {
      split(given);
    }
    return code;
  }

  /**
   * Returns whether many keys share a code of content with this one although their content differs.
   * A fresh function tells, since they may have been aimed at the table's own.
   */
  boolean areAimedAt(Object key, int given, int code) {
    Crowd<Integer> crowd = crowdOf(code);
    if ((code == given && content != null) || (crowd == null && index.countTwins(code) < MANY)) {
      return false;
    }
    KeyFunction fresh = new KeyFunction(index.options(), 0, random);
    int own = fresh.codeOf(key);
    for (int other : crowd == null ? chainedUnder(code) : new int[] {crowd.any()}) {
      if (fresh.codeOf(index.keyAt(other)) != own) {
        return true;
      }
    }
    return false;
  }

  /** Adds an absent key under its {@linkplain #codeFor code}, to a chain or a crowd. */
  void add(int position, Object key, int given, int code) {
    Crowd<Integer> crowd = crowdOf(code);
    if (crowd == null && index.countTwins(code) >= MANY) {
      crowd = gather(code);
    }
    if (crowd != null && belongsInCrowd(key, given, code)) {
      replace(code, crowd.with(key, position));
      index.setCodeAt(position, code);
      notes[position] = CROWDED;
      index.markTwin(position, given);
    } else {
      index.link(position, code);
    }
    if (code != given) {
      noteSplit(position, given, code);
    }
  }

  /** Takes an entry that it {@link #holds} out of its chain or crowd. */
  void remove(int position) {
    shrink(splits);
    shrink(crowds);
    int code = index.codeAt(position);
    int hashCode = addedCodeAt(position);
    Crowd<Integer> crowd = isCrowded(position) ? crowdOf(code) : null;
    if (crowd == null) {
      index.unlink(position);
    } else {
      replace(code, crowd.without(twinAt(position), position));
    }
    notes[position] = 0;
    if (code != hashCode) {
      rejoinIfAlone(hashCode, count(hashCode, position, -1));
    }
    if (++removals >= notes.length / KeyIndex.SCATTER_COST && isIdle()) {
      notes = NO_NOTES;
    }
  }

  /** Forgets an entry while all are being removed. It allocates nothing. */
  void forget(int position) {
    if (holds(position)) {
      notes[position] = 0;
      splits.clear();
      crowds.clear();
    }
  }

  /** Makes room for more positions. */
  void extend(int capacity) {
    notes = isIdle() ? NO_NOTES : Arrays.copyOf(notes, capacity);
  }

  private int noteAt(int position) {
    return position < notes.length ? notes[position] : 0;
  }

  @SuppressWarnings("NullAway") // The key null is never a twin.
  private Object twinAt(int position) {
    return index.keyAt(position);
  }

  private @Nullable Crowd<Integer> crowdOf(int code) {
    int slot = crowds.size() == 0 ? -1 : crowds.find(code);
    return slot < 0 ? null : crowds.valueAt(slot);
  }

  /** Returns the code of a key's content, which is never its hash code, or that if it is opaque. */
  private int splitCode(Object key, int hashCode) {
    long code = content == null ? KeyFunction.OPAQUE : content.codeUnlessOpaque(key);
    return code == KeyFunction.OPAQUE ? hashCode : hashCode ^ (((int) code | SPLIT) & ~CROWDED);
  }

  /** A key with content must not hide in a crowd from the count that would split its hash code. */
  private boolean belongsInCrowd(Object key, int given, int code) {
    return code != given || splitCode(key, given) == given;
  }

  /** Returns the positions of the keys that are chained under a code, but for null. */
  private int[] chainedUnder(int code) {
    int[] positions = new int[index.countTwins(code)];
    int count = 0;
    int steps = 0;
    for (int link = index.headOf(code); link != 0; link = index.next(link, steps++)) {
      int position = index.positionOf(link);
      if (index.codeAt(position) == code && index.keyAt(position) != null) {
        positions[count++] = position;
      }
    }
    return Arrays.copyOf(positions, count);
  }

  private void split(int hashCode) {
    int[] positions = chainedUnder(hashCode);
    int[] codes = new int[positions.length];
    for (int twin = 0; twin < positions.length; twin++) {
      int position = positions[twin];
      codes[twin] = holds(position) ? hashCode : splitCode(twinAt(position), hashCode);
    }
    openNotes();
    splits.setValueAt(add(splits, hashCode), 0);
    for (int twin = 0; twin < positions.length; twin++) {
      if (codes[twin] != hashCode) {
        index.unlink(positions[twin]);
        index.link(positions[twin], codes[twin]);
        noteSplit(positions[twin], hashCode, codes[twin]);
      }
    }
  }

  /** Moves the keys of a code from their chain into a new crowd, unless too few belong there. */
  private @Nullable Crowd<Integer> gather(int code) {
    Crowd<Integer> crowd = new Crowd<>(index.options().equality());
    int[] members = chainedUnder(code);
    for (int position : members) {
      if (belongsInCrowd(twinAt(position), addedCodeAt(position), code)) {
        members[crowd.size()] = position;
        crowd = crowd.with(twinAt(position), position);
      }
    }
    if (crowd.size() < 2) {
      return null;
    }
    openNotes();
    crowds.setValueAt(add(crowds, code), crowd);
    for (int member = 0; member < crowd.size(); member++) {
      index.unlink(members[member]);
      notes[members[member]] |= CROWDED;
      index.markTwin(members[member], addedCodeAt(members[member]));
    }
    return crowd;
  }

  /** Gives a code its next crowd, or chains the last key of that. */
  private void replace(int code, Crowd<Integer> crowd) {
    if (crowd.size() > 1) {
      crowds.setValueAt(crowds.find(code), crowd);
    } else {
      notes[crowd.any()] &= ~CROWDED;
      index.link(crowd.any(), code);
      crowds.removeAt(crowds.find(code));
    }
  }

  /** Chains the last key of a split under its hash code again, unless it is in a crowd. */
  private void rejoinIfAlone(int hashCode, long tally) {
    int last = (int) tally;
    boolean rejoins = tally >> Integer.SIZE == 1 && !isCrowded(last);
    if (rejoins) {
      index.unlink(last);
      index.link(last, hashCode);
      notes[last] = 0;
    }
    if (rejoins || tally == 0) {
      splits.removeAt(splits.find(hashCode));
    }
  }

  private void noteSplit(int position, int hashCode, int code) {
    notes[position] |= code ^ hashCode;
    count(hashCode, position, 1);
    index.markTwin(position, hashCode);
  }

  /** Counts a position in or out of a split, and returns the split's new tally. */
  private long count(int hashCode, int position, long added) {
    int slot = splits.find(hashCode);
    splits.setValueAt(slot, (splits.valueAt(slot) ^ position) + (added << Integer.SIZE));
    return splits.valueAt(slot);
  }

  private void openNotes() {
    if (notes.length == 0) {
      notes = new int[index.capacity()];
      removals = 0;
    }
  }

  private static int add(IntKeys table, int code) {
    int home = table.hash(code);
    return table.insert(code, home, table.find(code, home));
  }

  private static void shrink(IntKeys table) {
    if (table.size() < table.capacity() / MAX_SPARSENESS) {
      table.trim(0);
    }
  }
}
