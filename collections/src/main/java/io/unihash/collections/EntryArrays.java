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

  /** A position must fit in the bits that number a bucket. */
  private static final float MAX_LOAD = 1;

  /** Entries moved at a time when gaps are closed; a batch stays in the first-level cache. */
  private static final int GATHER_BATCH = 512;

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

  @Override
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

  /** Returns the positions of the entries in order, in the first {@code size} elements. */
  final int[] livePositions() {
    int[] live = new int[size + 1];
    int count = 0;
    for (int position = first; position < end; position++) {
      // Without a branch, since gaps fall at random.
      live[count] = position;
      count += isGap(position) ? 0 : 1;
    }
    return live;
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
    if (end - first == size) {
      System.arraycopy(slots, first << slotShift, newSlots, 0, size << slotShift);
      System.arraycopy(hashesByPosition, first, newHashes, 0, size);
      if (column != null) {
        System.arraycopy(column, first, newColumn, 0, size);
      }
    } else {
      int[] live = livePositions();
      gatherSlots(live, newSlots);
      for (int position = 0; position < size; position++) {
        newHashes[position] = hashesByPosition[live[position]];
      }
      if (newColumn != null) {
        gatherColumn(live, newColumn);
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

  /** Copies the primitive values at the positions in {@code live} to the front of an array. */
  void gatherColumn(int[] live, Object target) {}

  /**
   * Goes through a small new array: a collector's barrier on each store into an old array costs
   * more than the move itself, while a bulk copy pays it once.
   */
  private void gatherSlots(int[] live, @Nullable Object[] target) {
    @Nullable Object[] batch = new Object[Math.min(size, GATHER_BATCH) << slotShift];
    for (int done = 0; done < size; done += GATHER_BATCH) {
      int count = Math.min(size - done, GATHER_BATCH);
      for (int index = 0; index < count; index++) {
        int slot = live[done + index] << slotShift;
        batch[index << slotShift] = slots[slot];
        batch[(index << slotShift) + slotShift] = slots[slot + slotShift];
      }
      System.arraycopy(batch, 0, target, done << slotShift, count << slotShift);
    }
  }
}
