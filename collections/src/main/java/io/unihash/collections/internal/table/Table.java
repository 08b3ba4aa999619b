package io.unihash.collections.internal.table;

import java.util.ConcurrentModificationException;
import java.util.function.IntConsumer;

/**
 * What the public classes and their views see of a table, whatever its layout. An entry is known by
 * its <em>position</em>, which holds until the next structural change.
 *
 * <p>A search returns a position, or a negative number that an insertion of the same key may be
 * handed to spare it a second walk. A method that throws leaves the entries as they were, also when
 * memory runs out: it calls keys and allocates before it changes anything. Threads that race on a
 * table may lose entries or get an exception, but no loop is endless.
 */
public abstract class Table {
  /** The largest power of two that is an array length. */
  protected static final int MAX_BUCKETS = 1 << 30;

  /**
   * A table with room for no more entries than this draws no function: its size bounds its cost.
   */
  public static final int SMALL = 16;

  private static final int MIN_BUCKETS = 8;

  /** A lower load factor is raised to this: it would buy no speed and might exhaust the heap. */
  private static final float MIN_LOAD = 1f / 16;

  /**
   * The most entries allocated on the word of an expected size alone. A larger one is approached in
   * steps of {@link #TRUSTED_GROWTH}, so that a wild guess does not exhaust the heap.
   */
  private static final int TRUSTED_SIZE = 1 << 22;

  private static final int TRUSTED_GROWTH = 16;

  private TableOptions options;
  private int size;
  private int modCount;

  /** Creates an empty table. */
  protected Table(TableOptions options) {
    this.options = options;
  }

  /** Removes an entry. That may move others. */
  public abstract void removeAt(int position);

  /** Removes all entries and keeps the arrays. */
  public abstract void clear();

  /** Makes room for this many entries in all. */
  public abstract void ensureCapacity(int entries);

  /** Gives up the room beyond this many entries or the size, as far as the rule lets it. */
  protected abstract void shrink(int entries);

  /** Returns the number of keys in each bucket. */
  public abstract int[] bucketSizes();

  /** Returns how many functions were drawn because of collisions. */
  public abstract int redraws();

  /** Visits the entries in the order of iteration; the action must not change the structure. */
  public abstract void forEachPosition(IntConsumer action);

  /** Returns the highest load factor that the layout can bear. */
  protected abstract float maxLoad();

  /** Returns what the table was made with. */
  public final TableOptions options() {
    return options;
  }

  /** Returns the number of entries. */
  public final int size() {
    return size;
  }

  /** Returns the number of structural changes so far, which may wrap around. */
  public final int modCount() {
    return modCount;
  }

  /** Gives up room, and the expected size, to which the next insertion would otherwise return. */
  public final void trim(int entries) {
    if (options.expectedSize() > entries) {
      options = options.withExpectedSize(Math.max(0, entries));
    }
    shrink(entries);
  }

  /** Removes the entry that a search found, and returns whether there was one. */
  public final boolean removeIfFound(int position) {
    if (position >= 0) {
      removeAt(position);
    }
    return position >= 0;
  }

  /** Throws {@code ConcurrentModificationException} if the structure has changed since a count. */
  public final void checkUnchanged(int expectedModCount) {
    if (modCount != expectedModCount) {
      throw new ConcurrentModificationException();
    }
  }

  /** Returns the exception for a loop that has run longer than any sound table lets it. */
  public static ConcurrentModificationException damaged() {
    return new ConcurrentModificationException("Threads have changed this table without a lock");
  }

  /** Records a structural change, which added this many entries. */
  protected final void changed(int added) {
    size += added;
    modCount++;
  }

  /** Returns the fewest buckets, a power of two, that hold the entries within the load factor. */
  public final int bucketsFor(int entries) {
    double needed = Math.max(entries + 1.0, Math.ceil(entries / load()));
    if (needed <= MIN_BUCKETS) {
      return MIN_BUCKETS;
    }
    return needed >= MAX_BUCKETS ? MAX_BUCKETS : Integer.highestOneBit((int) needed - 1) << 1;
  }

  /** Returns how many entries the buckets hold within the load factor; always fewer than they. */
  public final int entriesFor(int buckets) {
    return Math.min(buckets - 1, (int) (buckets * load()));
  }

  /** Returns as much of the expected size as is worth allocating now. */
  public final int trustedSize() {
    long trusted = Math.max(TRUSTED_SIZE, (long) TRUSTED_GROWTH * size);
    return (int) Math.min(options.expectedSize(), trusted);
  }

  /** Returns the exception for an insertion into a table of the largest size. */
  protected final IllegalStateException full() {
    return new IllegalStateException("The table is full: it cannot hold over " + size + " entries");
  }

  private double load() {
    float asked = options.loadFactor();
    return asked < MIN_LOAD ? MIN_LOAD : asked > maxLoad() ? maxLoad() : asked;
  }
}
