package io.unihash.collections;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a table with object keys, in insertion order in dense arrays.
 *
 * <p>An entry's <em>position</em> is its index in those arrays. A new entry is appended, a removed
 * one leaves a gap, and positions change only when {@link #relocate} closes the gaps.
 */
abstract class EntryArrays<K extends @Nullable Object> extends ChainedTable {
  /** Two references an entry must fit in one array. */
  static final int MAX_CAPACITY = (1 << 30) - 16;

  /** Beyond this, chains are so long that the memory saved is not worth it. */
  private static final float MAX_LOAD = 4;

  private static final Object[] NO_SLOTS = {};
  private static final int[] NO_HASHES = {};

  /** 1 if each key in {@link #slots} is followed by its value, else 0. */
  final int slotShift;

  /** The keys, null at a gap. An object value sits after its key, in the same cache line. */
  @Nullable Object[] slots = NO_SLOTS;

  /** The values by position, if they are primitive: an array of their type. */
  @Nullable Object column;

  /**
   * Each key's hash, so that growth and removal need not call the key. Its length is the capacity.
   */
  int[] hashes = NO_HASHES;

  /** The position of the first entry. */
  int first;

  /** The position that the next entry will get. */
  int end;

  EntryArrays(TableOptions options, int slotShift, @Nullable Object emptyColumn) {
    super(options, MAX_LOAD);
    this.slotShift = slotShift;
    this.column = emptyColumn;
  }

  static Object mask(@Nullable Object key) {
    return key == null ? KeyFunction.NULL_KEY : key;
  }

  final boolean isGap(int position) {
    return slots[position << slotShift] == null;
  }

  /** Returns the key as stored, with null masked. The position must not be a gap. */
  @SuppressWarnings("NullAway") // Only a gap holds null.
  final Object storedKeyAt(int position) {
    return slots[position << slotShift];
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The mask is stored only when K admits null.
  final K keyAt(int position) {
    Object stored = storedKeyAt(position);
    return stored == KeyFunction.NULL_KEY ? null : (K) stored;
  }

  /** Visits the entries in order, and fails fast if the action changes the structure. */
  final void forEachPosition(IntConsumer action) {
    int expectedModCount = modCount;
    for (int position = first; position < end; position++) {
      if (!isGap(position)) {
        action.accept(position);
        checkUnchanged(expectedModCount);
      }
    }
  }

  /** Appends a key, for which there must be room, and returns its position. */
  final int appendEntry(Object key, int hash) {
    int position = end++;
    slots[position << slotShift] = key;
    hashes[position] = hash;
    size++;
    modCount++;
    return position;
  }

  final void removeEntry(int position) {
    int slot = position << slotShift;
    slots[slot] = null;
    slots[slot + slotShift] = null;
    size--;
    modCount++;
    if (size == 0) {
      first = 0;
      end = 0;
    } else if (position == first) {
      do {
        first++;
      } while (isGap(first));
    }
  }

  final void clearEntries() {
    Arrays.fill(slots, first << slotShift, end << slotShift, null);
    size = 0;
    first = 0;
    end = 0;
    modCount++;
  }

  /** Returns, for each position, the one that {@link #relocate} will move it to. */
  final int[] positionsWithoutGaps() {
    int[] moved = new int[end];
    int next = 0;
    for (int position = first; position < end; position++) {
      moved[position] = isGap(position) ? -1 : next++;
    }
    return moved;
  }

  /**
   * Moves the entries to the front of arrays of the given capacity, and takes their hashes from
   * {@code hashesByPosition}. It allocates before it changes anything.
   */
  final void relocate(int capacity, int[] hashesByPosition) {
    boolean inPlace = capacity == hashes.length;
    @Nullable Object[] newSlots = inPlace ? slots : new Object[capacity << slotShift];
    int[] newHashes = inPlace ? hashes : new int[capacity];
    Object newColumn =
        inPlace || column == null
            ? column
            : Array.newInstance(column.getClass().getComponentType(), capacity);
    int from = first;
    int to = 0;
    while (to < size) {
      // Whole runs move at once, which costs one collector barrier a run instead of one an entry.
      int run = end - from == size - to ? size - to : runLength(from);
      System.arraycopy(slots, from << slotShift, newSlots, to << slotShift, run << slotShift);
      System.arraycopy(hashesByPosition, from, newHashes, to, run);
      if (column != null) {
        System.arraycopy(column, from, newColumn, to, run);
      }
      to += run;
      from += run;
      while (to < size && isGap(from)) {
        from++;
      }
    }
    if (inPlace) {
      Arrays.fill(slots, Math.max(size, first) << slotShift, end << slotShift, null);
    }
    slots = newSlots;
    hashes = newHashes;
    column = newColumn;
    first = 0;
    end = size;
  }

  private int runLength(int from) {
    int position = from;
    while (position < end && !isGap(position)) {
      position++;
    }
    return position - from;
  }
}
