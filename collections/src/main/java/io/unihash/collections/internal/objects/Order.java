package io.unihash.collections.internal.objects;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * All positions of a table in one circular list: the entries from the oldest to the newest, and
 * then the free positions. So adding an entry, or removing one at either end, only moves a pointer.
 *
 * <p>A table has no such list while its entries lie in order from position 0. The static methods
 * serve both cases.
 */
public final class Order {
  /** For each position, the next one and the one before. */
  private final int[] neighbours;

  private int oldest;

  /** In an empty table, the position before {@link #oldest}. */
  private int newest;

  /** Lists so many entries, at least one, that lie in order from position 0. */
  public Order(int size, int capacity) {
    neighbours = new int[2 * capacity];
    newest = size - 1;
    closeCircle(0, 1);
  }

  /** Copies the list of a table that is not empty, with more free positions. */
  public Order(Order old, int capacity) {
    neighbours = Arrays.copyOf(old.neighbours, 2 * capacity);
    oldest = old.oldest;
    newest = old.newest;
    closeCircle(before(old, oldest), old.neighbours.length / 2);
  }

  /** Returns the position of the oldest entry, if there is one. */
  public static int oldest(@Nullable Order order) {
    return order == null ? 0 : order.oldest;
  }

  /** Returns the position of the newest of so many entries. The first free one comes after it. */
  public static int newest(@Nullable Order order, int size) {
    return order == null ? size - 1 : order.newest;
  }

  /** Returns the position that follows one. */
  public static int after(@Nullable Order order, int position) {
    return order == null ? position + 1 : order.neighbours[2 * position];
  }

  /** Returns the position that precedes one. */
  public static int before(@Nullable Order order, int position) {
    return order == null ? position - 1 : order.neighbours[2 * position + 1];
  }

  /** Makes the first free position the newest entry. */
  public void occupy(int position) {
    newest = position;
  }

  /** Frees the position of an entry. */
  public void free(int position) {
    if (position == oldest) {
      oldest = after(this, position);
    } else if (position == newest) {
      newest = before(this, position);
    } else {
      moveAfter(newest, position);
    }
  }

  /** Makes an entry the newest, which it must not be yet. */
  public void makeNewest(int position) {
    oldest = position == oldest ? after(this, position) : oldest;
    moveAfter(newest, position);
    newest = position;
  }

  /** Makes an entry the oldest, which it must not be yet. */
  public void makeOldest(int position) {
    newest = position == newest ? before(this, position) : newest;
    if (position != before(this, oldest)) {
      moveAfter(before(this, oldest), position);
    }
    oldest = position;
  }

  private void moveAfter(int anchor, int position) {
    join(before(this, position), after(this, position));
    join(position, after(this, anchor));
    join(anchor, position);
  }

  /** Strings the positions from one on behind the last of the list, and ends at the oldest. */
  private void closeCircle(int last, int from) {
    int previous = last;
    for (int position = from; position < neighbours.length / 2; position++) {
      join(previous, position);
      previous = position;
    }
    join(previous, oldest);
  }

  private void join(int first, int second) {
    neighbours[2 * first] = second;
    neighbours[2 * second + 1] = first;
  }
}
