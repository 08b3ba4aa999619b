package io.unihash.collections;

import io.unihash.core.internal.keys.Crowd;
import io.unihash.core.internal.keys.FamilyFunction;
import io.unihash.core.internal.keys.KeyEquality;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The engine of every mutable map and set with object keys: it takes a key to its position.
 *
 * <p>It is built in layers. {@link EntryArrays} stores the entries, {@link EntryChains} links them,
 * {@link KeyFunction} hashes, {@link ChainedTable} says when collisions are too many and {@link
 * CollisionRemedy} what to do about them.
 *
 * <p>A key's own methods may throw. So whatever calls them, such as hashing all keys under a new
 * function, comes before the first change to the table.
 */
class KeyTable<K extends @Nullable Object> extends EntryChains<K> {
  /** Up to this capacity a scan is as fast as a function, and no input can make it slow. */
  private static final int SCANNED_CAPACITY = 6;

  /**
   * From this many buckets on, the entry arrays grow twice for each doubling of the buckets, by
   * about √2 each time. That saves four bytes an entry for one more copy.
   */
  private static final int HALF_STEP_BUCKETS = 1024;

  private static final double HALF_STEP = 0.71;

  /** Full arrays are compacted, not grown, if at least one position in this many is a gap. */
  private static final int GAPS_WORTH_CLOSING = 4;

  /** Iteration never passes more than this many positions an entry, plus as many again. */
  private static final int MAX_SPARSENESS = 8;

  KeyFunction function = KeyFunction.NONE;
  @Nullable Crowds crowds;

  /** Creates a table of keys alone. */
  KeyTable(TableOptions options) {
    this(options, 0, null);
  }

  KeyTable(TableOptions options, int slotShift, @Nullable Object emptyColumn) {
    super(options, slotShift, emptyColumn);
    if (hasOwnHashing()) {
      function = KeyFunction.draw(options, true, bucketsFor(nextCapacity()), random);
    }
  }

  /** Returns the key's hash, which holds until the next structural change. */
  final int hash(@Nullable Object key) {
    return function.hash(mask(key));
  }

  /** Returns the key's position, or -1. */
  int find(@Nullable Object key) {
    return findSlot(key, 0);
  }

  /**
   * Returns the key's index in {@link #slots}, or a negative number: {@link #find(Object, int)} cut
   * down for queries at tier 1.
   *
   * <p>In a large table the time goes to cache misses, and the processor overlaps those of
   * successive lookups only while few instructions wait on each. So {@code shift}, which is {@link
   * #slotShift}, comes as a constant, and one comparison checks both the tag and the array bound.
   * Having its own loop also keeps the misses of insertions out of this one's branch profile.
   */
  final int findSlot(@Nullable Object key, int shift) {
    if (key == null || !function.isTierOne()) {
      return find(key, hash(key)) << shift;
    }
    int hashCode = key.hashCode();
    if (isScanned()) {
      return scan(key, hashCode) << shift;
    }
    int hash = function.hashOfCode(hashCode);
    int tag = tagOf(hash);
    int link = headOf(hash);
    @Nullable Object[] keys = slots;
    while (true) {
      // Drops bit 31. A tag that differs leaves bits that put the slot out of bounds.
      int slot = ((link ^ tag) << 1) >> (1 - shift);
      if (slot >= 0 && slot < keys.length) {
        Object stored = keys[slot];
        if (stored == key || key.equals(stored)) {
          return slot;
        }
      }
      if (link >= 0) {
        return crowds == null ? -1 : findCrowded(key, hash) << shift;
      }
      link = linkAfter(link);
    }
  }

  /** Returns the position of a key with this hash, or -1. */
  final int find(@Nullable Object key, int hash) {
    Object masked = mask(key);
    if (isScanned()) {
      return scan(masked, hash);
    }
    int tag = tagOf(hash);
    int link = headOf(hash);
    while (true) {
      int position = (link ^ tag) & Integer.MAX_VALUE;
      if (position < end && function.equal(masked, storedKeyAt(position))) {
        return position;
      }
      if (link >= 0) {
        return crowds == null ? -1 : findCrowded(masked, hash);
      }
      link = linkAfter(link);
    }
  }

  /** Finds a key that was at a position before the table changed. */
  final int findAgain(K key, int oldPosition) {
    return oldPosition < end && slots[oldPosition << slotShift] == mask(key)
        ? oldPosition
        : find(key);
  }

  /** Returns whether the table is too small to have a function and chains. */
  private boolean isScanned() {
    return function == KeyFunction.NONE;
  }

  private int scan(Object key, int hashCode) {
    for (int position = 0; position < end; position++) {
      if (hashes[position] == hashCode) {
        Object stored = slots[position << slotShift];
        if (stored == key || (stored != null && key.equals(stored))) {
          return position;
        }
      }
    }
    return -1;
  }

  private int findCrowded(Object key, int hash) {
    Crowd crowd = crowds == null ? null : crowds.get(hash);
    return crowd != null && function.isOrdinary(key) ? crowd.find(key) : -1;
  }

  /** Throws if a hasher or family refuses any of the keys, so that a bulk call adds all or none. */
  final void requireAccepted(Iterable<?> keys) {
    if (hasOwnHashing()) {
      for (Object key : keys) {
        if (key != null) {
          function.requireAccepted(key);
        }
      }
    }
  }

  private boolean hasOwnHashing() {
    return options.family != null || options.equality != KeyEquality.NATURAL;
  }

  /** Adds the key to a table without values, and returns whether it was absent. */
  final boolean add(K key) {
    int hash = hash(key);
    boolean absent = find(key, hash) < 0;
    if (absent) {
      insert(key, hash);
    }
    return absent;
  }

  /** Adds a key that is absent, and returns its position. The caller then sets the value. */
  final int insert(K key, int hash) {
    Object masked = mask(key);
    if (end == hashes.length || hash == KeyFunction.REJECTED) {
      hash = makeRoom(masked, hash);
    }
    return isScanned() ? appendEntry(masked, hash) : insertIntoChain(masked, hash);
  }

  private int insertIntoChain(Object key, int hash) {
    int length = chainLength(headOf(hash), Integer.MAX_VALUE);
    if (length > 1 && isOverloaded(length, 1.0 / heads.length)) {
      KeyFunction old = function;
      CollisionRemedy.apply(this, key, hash, length);
      hash = function.hashAgain(key, old, hash);
      length = chainLength(headOf(hash), Integer.MAX_VALUE);
    }
    pairs += length;
    int position = appendEntry(key, hash);
    link(position, hash);
    return position;
  }

  @Override
  final void removeAt(int position) {
    if (crowds != null && isUnchained(position)) {
      crowds.remove(storedKeyAt(position), hashes[position], position);
      if (crowds.isEmpty()) {
        crowds = null;
      }
    } else if (!isScanned()) {
      unlink(position);
    }
    removeEntry(position);
    if ((end - first) / MAX_SPARSENESS > size + 1) {
      rebuild(hashes.length, function);
    }
  }

  @Override
  final void clear() {
    if (size > 0) {
      clearHeads();
      crowds = null;
    }
    clearEntries();
  }

  @Override
  final void ensureCapacity(int entries) {
    if (entries > hashes.length) {
      resize(Math.max(Math.min(entries, MAX_CAPACITY), nextCapacity()));
    }
  }

  @Override
  final void trim(int entries) {
    int capacity = Math.max(1, Math.max(entries, size));
    if (capacity < hashes.length) {
      FamilyFunction family = function.family();
      int buckets = bucketsFor(capacity);
      boolean tooWide = family != null && family.range() / 2 >= buckets;
      rebuild(capacity, tooWide ? KeyFunction.draw(options, true, buckets, random) : function);
    }
  }

  @Override
  final ChainStats stats() {
    FamilyFunction family = function.family();
    int[] bucketSizes = new int[family == null ? heads.length : family.range()];
    for (int position = first; position < end; position++) {
      if (!isGap(position)) {
        bucketSizes[hashes[position] & (heads.length - 1)]++;
      }
    }
    return new ChainStats(bucketSizes, redraws);
  }

  /** Replaces the function because of collisions; {@code byContent} asks for tier 2. */
  final void redraw(boolean byContent) {
    FamilyFunction family = function.family();
    int buckets = family == null ? heads.length : family.range();
    rebuild(hashes.length, KeyFunction.draw(options, byContent, buckets, random));
    redraws++;
  }

  /** Moves an entry from its chain to the crowd of its hash. */
  final void crowd(int position) {
    if (crowds == null) {
      crowds = new Crowds(options.equality);
    }
    crowds.add(storedKeyAt(position), hashes[position], position);
    unlink(position);
    markUnchained(position);
  }

  /** Readies the table for a key, and returns the key's hash afterwards. */
  private int makeRoom(Object key, int hash) {
    if (hashes.length == 0 && column == null && isScanned() && options.expectedSize == 0) {
      // A short cut for the first entry of most maps, many of which never outgrow a scan.
      slots = new Object[SCANNED_CAPACITY << slotShift];
      hashes = new int[SCANNED_CAPACITY];
      return hash;
    }
    return resizeFor(key, hash);
  }

  private int resizeFor(Object key, int hash) {
    KeyFunction old = function;
    if (hash == KeyFunction.REJECTED) {
      old.requireAccepted(key);
    }
    int capacity = hashes.length;
    if (end == capacity) {
      if (size == MAX_CAPACITY) {
        throw full(size);
      }
      resize(capacity - size > capacity / GAPS_WORTH_CLOSING ? capacity : nextCapacity());
    }
    return function.hashAgain(key, old, hash);
  }

  private int nextCapacity() {
    int least = hashes.length + hashes.length / 4 + 1;
    int trusted = trustedSize();
    if (trusted >= least) {
      return Math.min(trusted, MAX_CAPACITY);
    }
    int buckets = bucketsFor(least);
    int capacity = entriesFor(buckets);
    if (buckets >= HALF_STEP_BUCKETS && least <= capacity * HALF_STEP) {
      capacity = (int) (capacity * HALF_STEP);
    }
    return Math.min(Math.max(capacity, least), MAX_CAPACITY);
  }

  private void resize(int capacity) {
    FamilyFunction family = function.family();
    int buckets = bucketsFor(capacity);
    boolean outgrown =
        family == null ? isScanned() && capacity > SCANNED_CAPACITY : family.range() < buckets;
    rebuild(capacity, outgrown ? KeyFunction.draw(options, false, buckets, random) : function);
  }

  /** Closes the gaps, and moves to the given capacity and function. */
  private void rebuild(int capacity, KeyFunction next) {
    if (next == KeyFunction.NONE) {
      relocate(capacity, hashes);
      modCount++;
      return;
    }
    FamilyFunction family = next.family();
    int buckets =
        family == null ? bucketsFor(capacity) : Integer.highestOneBit(family.range() - 1) << 1;
    if (next == function && end == size && buckets == heads.length) {
      int[] sameLinks = Arrays.copyOf(links, capacity);
      relocate(capacity, hashes);
      links = sameLinks;
      return;
    }

    int[] newHashes = next == function ? hashes : hashAll(next);
    Crowds newCrowds = crowds == null || next == function ? crowds : regroup(crowds, newHashes);
    int[] live = newCrowds == null ? null : livePositions();
    boolean inPlace = capacity == hashes.length && buckets == heads.length;
    int[] newHeads = inPlace ? heads : new int[buckets];
    int[] newLinks = inPlace ? links : new int[capacity];
    if (inPlace) {
      clearHeads();
    }
    relocate(capacity, newHashes);
    if (newCrowds != null && live != null) {
      newCrowds.renumber(position -> Arrays.binarySearch(live, 0, size, position));
    }
    function = next;
    crowds = newCrowds;
    heads = newHeads;
    links = newLinks;
    modCount++;
    linkAll(newCrowds);
  }

  private int[] hashAll(KeyFunction next) {
    int[] newHashes = new int[end];
    for (int position = first; position < end; position++) {
      if (!isGap(position)) {
        newHashes[position] = next.hashAgain(storedKeyAt(position), function, hashes[position]);
      }
    }
    return newHashes;
  }

  private Crowds regroup(Crowds old, int[] newHashes) {
    Crowds regrouped = new Crowds(options.equality);
    old.forEachPosition(
        position -> regrouped.add(storedKeyAt(position), newHashes[position], position));
    return regrouped;
  }
}
