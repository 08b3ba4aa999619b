package io.unihash.collections.internal.objects;

import io.unihash.core.internal.keys.Crowd;
import io.unihash.core.internal.keys.KeyEquality;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * What one table has done about its <em>twins</em>: keys with one code, which collide under every
 * draw. A few stay in their chain. When there are more, there are two remedies.
 *
 * <ol>
 *   <li>Their hash code is <em>split</em>. Each key that has it, and whose content can be read, is
 *       chained under a code of that content instead. No other key is affected.
 *   <li>Keys that still share a code leave the chains for a {@link Crowd}.
 * </ol>
 *
 * <p>Both are undone when one key is left. Each position has a <em>note</em>, 0 if neither applies:
 *
 * <pre>
 *   bit 0      the entry is in a crowd
 *   bit 1      its hash code is split
 *   bits 1-31  its code XOR its word
 * </pre>
 */
final class Twins implements IntUnaryOperator {
  private static final int CROWDED = 1;
  private static final int SPLIT = 2;

  /** Zeroing this many notes costs about as much as one change of the table. */
  private static final int NOTES_A_CHANGE = 16;

  private final KeyEquality equality;
  private final RandomGenerator random;
  private final int modCountAtBirth;
  private final ByCode.Splits splits;
  private ByCode.Crowds crowds;
  private int[] notes;

  /** While entries move, the new position of each. */
  private int @Nullable [] newPositions;

  Twins(Entries<?> entries, RandomGenerator random) {
    this.equality = entries.options().equality();
    this.random = random;
    this.modCountAtBirth = entries.modCount();
    this.splits = new ByCode.Splits(random);
    this.crowds = new ByCode.Crowds(random);
    this.notes = new int[entries.capacity()];
  }

  static long splitHash(int hashCode, int contentCode) {
    return hash(hashCode, (contentCode & ~CROWDED) | SPLIT);
  }

  static boolean isSplit(long hash) {
    return noteOf(hash) != 0;
  }

  /** Returns the code under which a key with this hash is chained or crowded. */
  static int codeOf(long hash) {
    return (int) hash ^ noteOf(hash);
  }

  /** Returns whether no key needs a remedy at present. */
  boolean isIdle() {
    return splits.isEmpty() && crowds.isEmpty();
  }

  /** Returns whether making the notes again would cost no more than the changes since. */
  boolean isPaidFor(Entries<?> entries) {
    long changes = Integer.toUnsignedLong(entries.modCount() - modCountAtBirth);
    return changes >= notes.length / NOTES_A_CHANGE;
  }

  boolean splits(int hashCode) {
    return splits.contains(hashCode);
  }

  @Nullable Crowd crowdOf(int code) {
    return crowds.get(code);
  }

  boolean isCrowded(int position) {
    return (notes[position] & CROWDED) != 0;
  }

  long hashAt(Entries<?> entries, int position) {
    return hash(entries.wordAt(position), notes[position] & ~CROWDED);
  }

  /** Notes an entry that has just been appended, and put into a chain or a crowd. */
  void added(int position, long hash, boolean crowded) {
    notes[position] = noteOf(hash) | (crowded ? CROWDED : 0);
    if (isSplit(hash)) {
      splits.count((int) hash, noteOf(hash), 1);
    }
  }

  /** Splits a hash code, and moves the chained entries at some positions to their new hashes. */
  void split(Chains chains, int hashCode, int[] positions, long[] hashes) {
    splits.add(hashCode);
    for (int index = 0; index < positions.length; index++) {
      chains.unlink(positions[index], hashCode);
      chains.link(positions[index], codeOf(hashes[index]));
      added(positions[index], hashes[index], false);
    }
  }

  /** Moves chained entries with one code into a new crowd. */
  void crowd(Entries<?> entries, Chains chains, int code, int[] positions) {
    Crowd crowd = new Crowd(equality);
    for (int position : positions) {
      crowd.add(entries.storedKeyAt(position), position);
    }
    crowds.put(code, crowd);
    for (int position : positions) {
      chains.unlink(position, code);
      notes[position] |= CROWDED;
    }
  }

  /** Takes an entry out of its chain or crowd. */
  void remove(Entries<?> entries, Chains chains, int position) {
    long hash = hashAt(entries, position);
    Crowd crowd = isCrowded(position) ? crowds.get(codeOf(hash)) : null;
    if (notes[position] != 0) {
      splits.shrink();
      crowds.shrink();
    }
    if (crowd == null) {
      chains.unlink(position, codeOf(hash));
    } else {
      crowd.remove(entries.storedKeyAt(position), position);
      dissolveIfAlone(crowd, chains, codeOf(hash));
    }
    notes[position] = 0;
    if (isSplit(hash)) {
      int left = splits.count((int) hash, noteOf(hash), -1);
      if (left == 0 || (left == 1 && rejoin(entries, chains, (int) hash))) {
        splits.remove((int) hash);
      }
    }
  }

  /** Forgets every entry, at a cost that follows their number. It allocates nothing. */
  void clear(Entries<?> entries) {
    for (int offset = 0; offset < entries.span(); offset++) {
      notes[entries.positionAt(offset)] = 0;
    }
    splits.clear();
    crowds.clear();
  }

  /** Returns the crowds as they will be when the entries have these hashes, given in order. */
  ByCode.Crowds regroup(Entries<?> entries, long[] hashes) {
    ByCode.Crowds regrouped = new ByCode.Crowds(random);
    int[] positions = entries.positions();
    for (int rank = 0; rank < positions.length; rank++) {
      if (isCrowded(positions[rank])) {
        Crowd crowd = regrouped.get(codeOf(hashes[rank]));
        if (crowd == null) {
          crowd = new Crowd(equality);
          regrouped.put(codeOf(hashes[rank]), crowd);
        }
        crowd.add(entries.storedKeyAt(positions[rank]), positions[rank]);
      }
    }
    return regrouped;
  }

  /** Takes over regrouped crowds; {@link #rehash} then gives each entry its hash. */
  void adopt(ByCode.Crowds regrouped) {
    crowds = regrouped;
  }

  void rehash(int position, long hash) {
    if (isSplit(hash)) {
      splits.count((int) hash, (notes[position] & ~CROWDED) ^ noteOf(hash), 0);
      notes[position] = noteOf(hash) | (notes[position] & CROWDED);
    }
  }

  /**
   * Follows the entries, which are about to close their gaps. If they also move to the front of new
   * arrays, {@code newNotes} is as long as those. It allocates nothing.
   */
  void follow(Entries<?> entries, int @Nullable [] newNotes, int[] scratch) {
    int[] target = newNotes == null ? notes : newNotes;
    int rank = 0;
    for (int from = entries.oldest(); from >= 0; from = entries.after(from)) {
      int note = notes[from];
      notes[from] = 0;
      scratch[from] = newNotes == null ? entries.positionAt(rank) : rank;
      target[scratch[from]] = note;
      rank++;
    }
    notes = target;
    newPositions = scratch;
    crowds.renumber(this);
    newPositions = null;
  }

  /** Serves {@link #follow}, where a lambda would be an allocation. */
  @Override
  public int applyAsInt(int position) {
    return newPositions == null ? position : newPositions[position];
  }

  private void dissolveIfAlone(Crowd crowd, Chains chains, int code) {
    if (crowd.size() == 1) {
      notes[crowd.anyPosition()] &= ~CROWDED;
      chains.link(crowd.anyPosition(), code);
    }
    if (crowd.size() <= 1) {
      crowds.remove(code);
    }
  }

  /** Chains the last key of a split under its hash code again, unless it is in a crowd. */
  private boolean rejoin(Entries<?> entries, Chains chains, int hashCode) {
    long hash = hash(hashCode, splits.lastNote(hashCode));
    int steps = 0;
    for (int link = chains.headOf(codeOf(hash)); link != 0; link = chains.next(link, steps++)) {
      int position = chains.positionOf(link);
      if (hashAt(entries, position) == hash) {
        chains.unlink(position, codeOf(hash));
        notes[position] = 0;
        chains.link(position, hashCode);
        return true;
      }
    }
    return false;
  }

  private static long hash(int word, int note) {
    return (Integer.toUnsignedLong(note) << 31) | Integer.toUnsignedLong(word);
  }

  private static int noteOf(long hash) {
    return (int) (hash >>> Integer.SIZE) << 1;
  }
}
