package io.unihash.collections;

import io.unihash.core.internal.math.Mixing;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * What the tables with primitive keys share, whatever their types: the function, growth and
 * redraws. An entry's position is its slot. Generated subclasses hold the keys and values.
 *
 * <p>The function is multiply-shift of the mixed key, so two keys share one of m buckets with
 * probability at most 2/m. Growth keeps the multiplier: each bucket then splits into two
 * neighbours, and the entries move in the order of memory.
 */
abstract class SlotTable extends SlotLinks {
  /** 64 less the logarithm of the number of slots. */
  private int shift = Long.SIZE - 1;

  /** Odd once drawn; the first allocation draws it. */
  private long multiplier;

  /** The most entries that the slots may hold. */
  private int capacity;

  /**
   * The slot where iteration begins: that of the last removal. Removing the first key over and over
   * would otherwise pass the same emptied slots each time.
   */
  int start;

  /** The slot that the last removal emptied. */
  int lastEmptied;

  SlotTable(TableOptions options) {
    super(options);
  }

  /** Sets the key in a slot to 0, which lookups rely on, and drops any reference. */
  abstract void eraseEntry(int slot);

  abstract void eraseAll();

  /**
   * Moves the entries in the given slots to new arrays. It must allocate them, then call {@link
   * #adopt}, then {@link #claim} a slot for each entry.
   */
  abstract void moveEntries(int[] occupied, int slots, long newMultiplier);

  /** Returns the key's home, which holds until the next structural change. */
  final int hash(long key) {
    return Mixing.multiplyShift(Mixing.mix(key), multiplier, shift);
  }

  /** Counts in a key that is absent, and returns the slot for the caller to fill. */
  final int admit(long key, int home) {
    if (size == capacity || (links[home] > END && needsRedraw(home))) {
      makeRoom();
      home = hash(key);
    }
    int slot = claim(home);
    size++;
    modCount++;
    return slot;
  }

  final void adopt(int slots, long newMultiplier) {
    replaceLinks(new byte[slots]);
    multiplier = newMultiplier;
    shift = Long.numberOfLeadingZeros(slots - 1);
    capacity = entriesFor(slots);
    start = 0;
    modCount++;
  }

  @Override
  final void removeAt(int slot) {
    lastEmptied = release(slot);
    eraseEntry(lastEmptied);
    start = slot;
    size--;
    modCount++;
  }

  @Override
  final void clear() {
    if (size > 0) {
      Arrays.fill(links, EMPTY);
      replaceLinks(links);
      eraseAll();
      size = 0;
    }
    modCount++;
  }

  @Override
  final void ensureCapacity(int entries) {
    if (entries > capacity) {
      resize(Math.max(entries, trustedSize()));
    }
  }

  @Override
  final void trim(int entries) {
    int kept = Math.max(entries, size);
    if (bucketsFor(kept) < links.length) {
      resize(kept);
    }
  }

  @Override
  final ChainStats stats() {
    int[] bucketSizes = new int[links.length];
    Arrays.setAll(bucketSizes, slot -> links[slot] > EMPTY ? chainLength(slot) : 0);
    return new ChainStats(bucketSizes, redraws);
  }

  @Override
  final void forEachPosition(IntConsumer action) {
    int expectedModCount = modCount;
    for (Cursor cursor = new SlotCursor(this); cursor.hasNext(); ) {
      action.accept(cursor.advance());
    }
    checkUnchanged(expectedModCount);
  }

  private boolean needsRedraw(int home) {
    return isOverloaded(chainLength(home), 2.0 / links.length) && tryPayForRedraw();
  }

  private void makeRoom() {
    if (size < capacity) {
      moveEntries(occupiedSlots(), links.length, random.nextLong() | 1);
      redraws++;
    } else if (links.length == MAX_BUCKETS) {
      throw full(size);
    } else {
      ensureCapacity(size + 1);
    }
  }

  private void resize(int entries) {
    long kept = multiplier == 0 ? random.nextLong() | 1 : multiplier;
    moveEntries(occupiedSlots(), bucketsFor(entries), kept);
  }

  /**
   * Lists the slots in use, homes before guests. After growth the former all find their new homes
   * empty, so that few guests are placed only to be evicted.
   */
  private int[] occupiedSlots() {
    int[] occupied = new int[size];
    int homes = 0;
    int guests = size - 1;
    for (int slot = 0; homes <= guests; slot++) {
      // Without a branch, since the kinds of slot fall at random.
      int link = links[slot];
      occupied[homes] = slot;
      occupied[guests] = slot;
      homes += -link >>> 31;
      guests -= link >>> 31;
    }
    return occupied;
  }
}
