package io.unihash.collections.internal.objects;

import io.unihash.collections.internal.table.RedrawRule;
import io.unihash.collections.internal.table.TableOptions;
import org.jspecify.annotations.Nullable;

/**
 * The engine of every mutable map and set with object keys: it takes a key to its position among
 * the {@link Entries}, and decides when they need other room.
 *
 * <p>Most maps are small, and up to 16 entries are found as {@link TaggedEntries}. A larger table,
 * or one with a key hasher or family, has a {@link KeyIndex}.
 *
 * <p>Each operation has a usual path, which compares at most one stored key. Whatever is rare
 * leaves it for a method that is slow and handles every case. The usual paths take {@code shift},
 * the logarithm of an entry's cells, as an argument, so that it is a constant in compiled code.
 */
public class KeyTable<K extends @Nullable Object> extends TaggedEntries<K> {
  /** Iteration never passes more than this many positions an entry, plus as many again. */
  private static final int MAX_SPARSENESS = 8;

  /**
   * A slow path first calls itself this often, because HotSpot inlines only one level of recursion.
   * Otherwise it would inline all of growth into each caller, and have no budget left for the usual
   * path; and there is no public way to ask it not to.
   */
  private static final int DETOUR = 2;

  /** Null while the table is small. */
  private @Nullable KeyIndex index;

  /** A copy of {@link KeyIndex#isSpecial}, which every call asks first. */
  private boolean special;

  /** Creates a table of keys alone. */
  public KeyTable(TableOptions options) {
    this(options, 0);
  }

  KeyTable(TableOptions options, int shift) {
    super(options, shift);
    if (options.hasOwnHashing()) {
      index = KeyIndex.withOwnFunction(this, bucketsFor(Growth.nextCapacity(this)));
      special = true;
    }
  }

  /**
   * Returns the key's hash, which holds until the next structural change. On the usual path that is
   * the hash code, unsigned. Otherwise it is what {@link KeyFunction} says, with the sign bit set.
   */
  public final long hash(@Nullable Object key) {
    return key == null || special
        ? hashSlowly(key, DETOUR)
        : Integer.toUnsignedLong(key.hashCode());
  }

  /** Returns the key's position, or a negative number. */
  public int find(@Nullable Object key) {
    return findCell(key, 0);
  }

  /** Returns the position of a key with this hash, or a negative number for an insertion. */
  public int find(@Nullable Object key, long hash) {
    return probe(key, hash, 0);
  }

  /** Adds a key that a search did not find, and returns its position for the caller's value. */
  public int insert(K key, long hash, int notFound) {
    return insert(key, hash, notFound, 0);
  }

  /** Adds the key to a table without values, and returns whether it was absent. */
  public final boolean add(K key) {
    int before = size();
    claim(key, 0);
    return size() != before;
  }

  /** Removes a key from a table without values, and returns whether it was there. */
  public final boolean discard(@Nullable Object key) {
    return take(key, 0) != null;
  }

  /** Finds a key that was at a position before the table changed. */
  public final int findAgain(K key, int oldPosition) {
    return oldPosition < capacity() && storedKeyAt(oldPosition) == mask(key)
        ? oldPosition
        : find(key);
  }

  /** Throws if a hasher or family refuses any of the keys, so that a bulk call adds all or none. */
  public final void requireAccepted(Iterable<?> keys) {
    if (index != null && options().hasOwnHashing()) {
      for (Object key : keys) {
        if (key != null) {
          index.function(this).requireAccepted(key);
        }
      }
    }
  }

  @Override
  public final void removeAt(int position) {
    if (index == null) {
      dropTag(position);
    } else {
      index.remove(this, position);
      special = index.isSpecial();
    }
    eraseAndTidy(position, shift());
  }

  @Override
  public final void clear() {
    if (index != null && size() > 0) {
      index.clear(this);
      special = index.isSpecial();
    }
    eraseAll();
    retag();
  }

  @Override
  public final void ensureCapacity(int entries) {
    if (entries > capacity()) {
      resize(Growth.capacityFor(this, entries));
    }
  }

  @Override
  protected final void shrink(int entries) {
    int capacity = Math.max(1, Math.max(entries, size()));
    if (capacity < capacity()
        && (index == null || index.rule().tryPayForTrim(this, capacity(), capacity))) {
      resize(capacity);
    }
  }

  @Override
  public final int[] bucketSizes() {
    return index == null ? new int[] {size()} : index.bucketSizes(this);
  }

  @Override
  public final int redraws() {
    return index == null ? 0 : index.rule().redraws();
  }

  /** A position must fit in the bits that number a bucket. */
  @Override
  protected final float maxLoad() {
    return 1;
  }

  final @Nullable KeyIndex index() {
    return index;
  }

  /** Returns the last cell of the key's entry, or a negative number. */
  final int findCell(@Nullable Object key, int shift) {
    if (key == null || special) {
      return lastCell(findSpecial(key, DETOUR), shift);
    }
    int hashCode = key.hashCode();
    KeyIndex current = index;
    int cell =
        current == null
            ? firstTagged(hashCode, shift)
            : current.firstCandidate(hashCode, cells().length, shift);
    return cell < 0 || holds(cell, shift, key, hashCode)
        ? cell
        : lastCell(findSlowly(key, Integer.toUnsignedLong(hashCode), cell >> shift, DETOUR), shift);
  }

  /** Returns the key's position, or a negative number that {@link #insert} understands. */
  @SuppressWarnings("NullAway") // The hash of null is negative.
  final int probe(@Nullable Object key, long hash, int shift) {
    int candidate = -1;
    if (hash >= 0) {
      int hashCode = (int) hash;
      KeyIndex current = index;
      int cell =
          current == null
              ? firstTagged(hashCode, shift)
              : current.firstCandidate(hashCode, current.bucketOf(hashCode), cells().length, shift);
      if (cell < 0) {
        return cell;
      }
      candidate = cell >> shift;
      if (holds(cell, shift, key, hashCode)) {
        return candidate;
      }
    }
    return findSlowly(key, hash, candidate, DETOUR);
  }

  /** Adds a key that a {@link #probe} did not find, and returns its position. */
  @SuppressWarnings("NullAway") // The hash of null is negative.
  final int insert(K key, long hash, int notFound, int shift) {
    int hashCode = (int) hash;
    KeyIndex current = index;
    if (hash >= 0 && !isFull(shift)) {
      if (current == null) {
        if (takesAsItIs(key)) {
          return appendSmall(key, hashCode, shift);
        }
      } else if (current.isRoutine(key, hashCode, ~notFound, size() + 1)) {
        return appendChained(current, key, hashCode, current.bucketOf(hashCode), ~notFound, shift);
      }
    }
    return insertSlowly(key, hash, DETOUR);
  }

  /**
   * Returns the key's position, having added it if it was absent. This is {@link #probe} and {@link
   * #insert} in one straight line for each kind of index, which takes half the instructions.
   */
  final int claim(K key, int shift) {
    if (key == null || special) {
      return claimSpecial(key, DETOUR);
    }
    int hashCode = hashCodeOf(key);
    KeyIndex current = index;
    int cell;
    if (current == null) {
      cell = firstTagged(hashCode, shift);
      if (cell < 0 && (!isFull(shift) || tryGrowSmall(key, shift)) && takesAsItIs(key)) {
        return appendSmall(key, hashCode, shift);
      }
    } else {
      int bucket = current.bucketOf(hashCode);
      cell = current.firstCandidate(hashCode, bucket, cells().length, shift);
      if (cell < 0 && !isFull(shift) && current.isRoutine(key, hashCode, ~cell, size() + 1)) {
        return appendChained(current, key, hashCode, bucket, ~cell, shift);
      }
    }
    if (cell < 0) {
      return insertSlowly(key, Integer.toUnsignedLong(hashCode), DETOUR);
    }
    return holds(cell, shift, key, hashCode)
        ? cell >> shift
        : claimSlowly(key, Integer.toUnsignedLong(hashCode), cell >> shift, DETOUR);
  }

  /** Removes a key, and returns what was in the last cell of its entry, or null if it had none. */
  final @Nullable Object take(@Nullable Object key, int shift) {
    KeyIndex current = index;
    if (key == null || special || current == null) {
      return takeAt(findCell(key, shift) >> shift, shift);
    }
    int hashCode = hashCodeOf(key);
    int bucket = current.bucketOf(hashCode);
    int cell = current.firstCandidate(hashCode, bucket, cells().length, shift);
    if (cell < 0) {
      return null;
    }
    if (!holds(cell, shift, key, hashCode)) {
      return takeAt(
          findSlowly(key, Integer.toUnsignedLong(hashCode), cell >> shift, DETOUR), shift);
    }
    Object last = cells()[cell];
    current.unlink(cell >> shift, hashCode, bucket);
    eraseAndTidy(cell >> shift, shift);
    return last;
  }

  /** Returns the position of the {@code Integer} key with this value, or -1, without boxing it. */
  final int findWord(int word) {
    return index == null ? scanWords(word) : index.findWord(this, word);
  }

  /** Spares the commonest keys a virtual call where this code is not compiled into its caller. */
  private static int hashCodeOf(Object key) {
    if (key instanceof String text) {
      return text.hashCode();
    }
    if (key instanceof Integer number) {
      return number.hashCode();
    }
    return key instanceof Long number ? number.hashCode() : key.hashCode();
  }

  /** Does the same for {@code equals}. */
  private static boolean equal(Object key, @Nullable Object stored) {
    return key instanceof String text ? text.equals(stored) : key.equals(stored);
  }

  private int appendChained(
      KeyIndex current, Object key, int hashCode, int bucket, int length, int shift) {
    int position = append(key, hashCode, shift);
    current.link(position, hashCode, bucket, length);
    current.note(this, position, key);
    return position;
  }

  private int findSpecial(@Nullable Object key, int detour) {
    return detour > 0 ? findSpecial(key, detour - 1) : findSlowly(key, hashSlowly(key, 0), -1, 0);
  }

  private int claimSpecial(K key, int detour) {
    return detour > 0 ? claimSpecial(key, detour - 1) : claimSlowly(key, hashSlowly(key, 0), -1, 0);
  }

  private int claimSlowly(K key, long hash, int tried, int detour) {
    int position = findSlowly(key, hash, tried, detour);
    return position >= 0 ? position : insertSlowly(key, hash, DETOUR);
  }

  private @Nullable Object takeAt(int position, int shift) {
    Object last = position < 0 ? null : cells()[lastCell(position, shift)];
    removeIfFound(position);
    return last;
  }

  private long hashSlowly(@Nullable Object key, int detour) {
    if (detour > 0) {
      return hashSlowly(key, detour - 1);
    }
    long hash =
        index == null ? Integer.toUnsignedLong(mask(key).hashCode()) : index.hash(mask(key));
    return hash | Long.MIN_VALUE;
  }

  /**
   * Finds any key, after one position has been tried unless that is -1. If the key is absent the
   * result says that its chain is overlong, which sends an insertion the slow way too.
   */
  private int findSlowly(@Nullable Object key, long hash, int tried, int detour) {
    if (detour > 0) {
      return findSlowly(key, hash, tried, detour - 1);
    }
    int code = Twins.codeOf(hash & Long.MAX_VALUE);
    int position =
        index == null
            ? scanTagged(mask(key), code, tried)
            : index.find(this, mask(key), code, tried);
    return position < 0 ? ~RedrawRule.OVERLONG_CHAIN : position;
  }

  /** Returns whether the entry that a tag or a link points to is found to have this key. */
  private boolean holds(int cell, int shift, Object key, int hashCode) {
    // Not a parameter: HotSpot inlines no method whose signature names a class not yet loaded.
    KeyIndex current = index;
    if (current != null && current.proves(this, cell >> shift, key, hashCode)) {
      return true;
    }
    Object stored = cells()[cell - shift];
    return stored == key
        || ((current != null || mayCompare(cell >> shift, key, hashCode)) && equal(key, stored));
  }

  private void eraseAndTidy(int position, int shift) {
    erase(position, shift);
    if (size() == 0 || span() / MAX_SPARSENESS > size() + 1) {
      tidy(DETOUR);
    }
  }

  /** Allocates nothing, so that a removal cannot fail. A small table is never too sparse. */
  private void tidy(int detour) {
    if (detour > 0) {
      tidy(detour - 1);
    } else if (index != null && size() > 0) {
      index.closeGaps(this);
    } else if (index != null) {
      index.forgetKeys(this);
      special = index.isSpecial();
    }
  }

  /** Adds any absent key, and returns its position. */
  private int insertSlowly(K unmasked, long oldHash, int detour) {
    if (detour > 0) {
      return insertSlowly(unmasked, oldHash, detour - 1);
    }
    Object key = mask(unmasked);
    long hash = oldHash & Long.MAX_VALUE;
    if (index != null && hash == KeyFunction.REJECTED && options().hasOwnHashing()) {
      index.function(this).requireAccepted(key);
    }
    if (isFull(shift()) && !(index == null && tryGrowSmall(key, shift()))) {
      makeRoom();
      if (index != null && index.family() != null) {
        hash = index.hash(key);
      }
    }
    KeyIndex current = index;
    if (current != null) {
      try {
        return current.insert(this, key, hash);
      } finally {
        special = current.isSpecial();
      }
    }
    if (!takesAsItIs(key)) {
      keepWords();
    }
    return appendSmall(key, (int) hash, shift());
  }

  private void makeRoom() {
    if (Growth.isBetterCompacted(this)) {
      compact();
    } else if (capacity() < Growth.MAX_CAPACITY) {
      resize(Growth.nextCapacity(this));
    } else {
      throw full();
    }
  }

  private void compact() {
    if (index == null) {
      closeGaps();
      retag();
    } else {
      index.closeGapsInBatches(this);
    }
  }

  private void resize(int capacity) {
    if (capacity > SMALL || options().hasOwnHashing()) {
      index =
          index == null
              ? KeyIndex.outgrow(this, capacity, bucketsFor(capacity))
              : index.resize(this, capacity, bucketsFor(capacity));
      return;
    }
    Room room = allocate(capacity);
    if (index != null) {
      index.become(this, NumberChains.Kind.MIXED);
      index = null;
      special = false;
    }
    moveTo(room);
    retag();
  }
}
