package io.unihash.collections;

import io.unihash.collections.internal.objects.KeyIndex;
import io.unihash.collections.internal.objects.Order;
import io.unihash.collections.internal.table.Failures;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The part of a {@link KeyTable} that stores the entries and knows their order. It looks at no key.
 */
abstract class Entries<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> {
  /**
   * G1 may allocate so many references straight into the old generation, and then scans them in
   * every young collection, dead or alive. So such an array is emptied when it is given up.
   */
  private static final int LONG_LIVED_CELLS = 1 << 17;

  /** The keys by position; null until the first. A value sits after its key, in its cache line. */
  private transient @Nullable Object @Nullable [] cells;

  /** A copy of {@link #shiftOfCells}, once there are any. */
  private transient byte shift;

  /** Null while the entries lie in order from position 0. */
  private transient @Nullable Order order;

  private transient int size;
  private transient int modCount;

  /** Returns 1 if each key is followed by a cell for its value, else 0. */
  abstract int shiftOfCells();

  /** Returns the number of entries. Unlike {@code size}, no subclass overrides it. */
  final int count() {
    return size;
  }

  /** Returns the number of structural changes so far, which may wrap around. */
  final int modCount() {
    return modCount;
  }

  /** Throws {@code ConcurrentModificationException} if the structure has changed since a count. */
  final void checkUnchanged(int expectedModCount) {
    Failures.checkUnchanged(modCount, expectedModCount);
  }

  /** Records a structural change that adds and removes nothing. */
  final void changed() {
    modCount++;
  }

  final int capacity() {
    return cells == null ? 0 : cells.length >> shift;
  }

  /** Returns whether every position is taken. There must be cells. */
  final boolean isFull() {
    return size << shift == cells().length;
  }

  @SuppressWarnings("NullAway") // Whoever has a position has met the cells.
  final @Nullable Object[] cells() {
    return cells;
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // It holds what append stored.
  final K keyAt(int position) {
    return (K) cells()[position << shift];
  }

  final @Nullable Order order() {
    return order;
  }

  final int oldest() {
    return Order.oldest(order);
  }

  final int newest() {
    return Order.newest(order, size);
  }

  /** Returns the position of the next entry. After the newest, it is the next to be taken. */
  final int after(int position) {
    return Order.after(order, position);
  }

  /** Returns the positions of the entries, in order. */
  final int[] positions() {
    int[] positions = new int[size];
    for (int rank = 0; rank < positions.length; rank++) {
      positions[rank] = rank == 0 ? oldest() : after(positions[rank - 1]);
    }
    return positions;
  }

  /** Visits the entries in order; the action must not change the structure. */
  final void forEachPosition(IntConsumer action) {
    int expectedModCount = modCount;
    int position = oldest();
    for (int left = size; left > 0; left--) {
      action.accept(position);
      checkUnchanged(expectedModCount);
      position = after(position);
    }
  }

  /** Adds the newest entry at the position after the last, and returns that. */
  final int append(int position, @Nullable Object key) {
    cells()[position << shift] = key;
    if (order != null) {
      order.occupy(position);
    }
    size++;
    modCount++;
    return position;
  }

  /** Begins to keep the list of positions. There must be an entry. */
  final void listPositions() {
    order = new Order(size, capacity());
  }

  /** Drops an entry, which must be the newest unless the positions are listed. */
  final void erase(int position) {
    @Nullable Object[] all = cells();
    all[position << shift] = null;
    all[(position << shift) + shift] = null;
    if (order != null) {
      order.free(position);
    }
    size--;
    modCount++;
  }

  /** Drops all entries, at a cost that follows their number. */
  final void eraseAll() {
    if (order != null && size < capacity() / KeyIndex.SCATTER_COST) {
      // These few would not pay for listing the positions again.
      for (int left = size; left > 0; left--) {
        erase(oldest());
      }
    } else if (size > 0) {
      Arrays.fill(cells(), 0, order == null ? size << shift : cells().length, null);
      order = null;
    }
    size = 0;
    modCount++;
  }

  /** Takes other cells into use, in which the entries have this order. */
  final void adopt(@Nullable Object[] newCells, @Nullable Order newOrder) {
    if (cells != null && cells.length >= LONG_LIVED_CELLS) {
      Arrays.fill(cells, null);
    }
    cells = newCells;
    shift = (byte) shiftOfCells();
    order = newOrder;
    modCount++;
  }

  /** Lets go of the entries, which in a clone are still the original's. */
  void disown() {
    cells = null;
    order = null;
    size = 0;
  }
}
