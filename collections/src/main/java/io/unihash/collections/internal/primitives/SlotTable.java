package io.unihash.collections.internal.primitives;

import io.unihash.collections.internal.table.Failures;
import io.unihash.collections.internal.table.RedrawRule;
import io.unihash.collections.internal.table.TableOptions;
import io.unihash.core.internal.math.RunHash;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * What the tables with primitive keys share, whatever their types: the function, growth and
 * redraws. An entry's position is its slot. Generated subclasses hold the keys and values.
 *
 * <p>A table that begins small has a fixed function, since its size bounds its cost. Each later
 * size draws a {@link RunHash}. The entries move into a second table, whose arrays this one takes
 * over once nothing can fail.
 */
public abstract class SlotTable extends SlotLinks {
  /** The slots of a table that is told nothing, as in fastutil. Half as many collide too often. */
  private static final int FIRST_SLOTS = 32;

  /** A table with more slots than this for each entry is sparse. */
  private static final int MAX_SPARSENESS = 4;

  /**
   * The fixed function's multiplier. A search chose it so that keys in steps of a power of two, or
   * of ten up to a million, collide less than random ones, and sixteen ids in 32 slots not at all.
   */
  private static final long SPREAD = 0x46bd08451ea1694bL;

  /** The logarithm of the number of slots. */
  private int bits = 1;

  private boolean isDrawn;
  private long multiplier;
  private long addend;

  /** The most entries that the slots may hold. */
  private int capacity;

  /**
   * The slot where iteration begins: that of the last removal. Removing the first key over and over
   * would otherwise leave only keys with late homes, and those would collide. Before any removal it
   * is near an entry taken at random, after which few empty slots follow on average.
   */
  private int start;

  /** Null until the first draw. */
  private @Nullable RedrawRule rule;

  SlotTable(TableOptions options) {
    super(options);
  }

  abstract long wideKeyAt(int slot);

  /** Returns an empty table of the same class and options. */
  abstract SlotTable newTable();

  /** Allocates the arrays of keys and values, both or neither. */
  abstract void openEntries(int slots);

  /** Takes over the arrays of keys and values from a table of the same class. */
  abstract void adoptEntries(SlotTable other);

  /**
   * Adds the entries in some slots of a table of the same class to this one, which is empty, and
   * returns the length of the longest chain. It may overwrite the list.
   */
  abstract int copyEntries(SlotTable source, int[] slots);

  /** Sets the key in a slot to 0, which lookups rely on, and drops any reference. */
  abstract void eraseEntry(int slot);

  /** Returns the key's home, which holds until the next structural change. */
  public final int hash(long key) {
    return isDrawn
        ? (int) RunHash.ofLong(key, bits, multiplier, addend) & (slots() - 1)
        : (int) ((key * SPREAD) >>> -bits);
  }

  /** Removes an entry. That may move another. */
  public final void removeAt(int slot) {
    vacate(slot);
  }

  /** Removes the entry that a search found, and returns whether there was one. */
  public final boolean removeIfFound(int slot) {
    if (slot >= 0) {
      vacate(slot);
    }
    return slot >= 0;
  }

  /** Removes all entries and keeps the arrays. */
  public final void clear() {
    if (size() > 0) {
      clearSlots();
    }
    changed(-size());
  }

  /** Returns how many entries the table holds without growing. */
  public final int capacity() {
    return capacity;
  }

  /** Makes room for this many entries in all. */
  public final void ensureCapacity(int entries) {
    if (entries > capacity) {
      resize(options().bucketsFor(Math.max(entries, options().trustedSize(size())), MAX_LOAD));
    }
  }

  /** Gives up room, and the expected size, to which the next insertion would otherwise return. */
  public final void trim(int entries) {
    expectAtMost(entries);
    int slots = options().bucketsFor(Math.max(entries, size()), MAX_LOAD);
    if (slots < slots() && rule().tryPayForTrim(size(), modCount(), slots(), slots)) {
      resize(slots);
    }
  }

  /** Returns how many functions were drawn because of collisions. */
  public final int redraws() {
    return rule == null ? 0 : rule.redraws();
  }

  /** Visits the entries in the order of iteration; the action must not change the structure. */
  public final void forEachPosition(IntConsumer action) {
    int expectedModCount = modCount();
    for (SlotCursor cursor = new SlotCursor(this); cursor.hasNext(); ) {
      action.accept(cursor.advance());
    }
    checkUnchanged(expectedModCount);
  }

  @Override
  final int homeOf(int slot) {
    return hash(wideKeyAt(slot));
  }

  @Override
  final RandomGenerator random() {
    return rule().random();
  }

  final RedrawRule rule() {
    if (rule == null) {
      rule = new RedrawRule(options());
    }
    return rule;
  }

  final int start() {
    return start;
  }

  /** Removes an entry, and returns the slot that this empties. */
  final int vacate(int slot) {
    int emptied = release(slot);
    eraseEntry(emptied);
    start = slot;
    changed(-1);
    return emptied;
  }

  /**
   * Counts in an absent key, and returns the slot for the caller to fill.
   *
   * @param length the length of the key's chain, or 1 if it has none
   */
  final int admit(long key, int home, int length) {
    int slot =
        size() >= capacity || (length > 1 && isOverloaded(length))
            ? claimSlowly(key)
            : claim(home, length);
    changed(1);
    return slot;
  }

  private int claim(int home, int length) {
    byte link = linkAt(home);
    if (link == EMPTY) {
      startChain(home);
    } else if (link > EMPTY) {
      return extendChain(home, length);
    } else {
      evictGuest(home);
    }
    return home;
  }

  private int claimSlowly(long key) {
    TableOptions options = options();
    if (capacity == 0
        && options.expectedSize() == 0
        && options.loadFactor() * FIRST_SLOTS >= TableOptions.SMALL) {
      open(FIRST_SLOTS, TableOptions.SMALL);
    } else if (size() < capacity) {
      if (rule().tryPayForRedraw(size(), modCount())) {
        rebuild(slots());
        rule().countRedraw();
      }
    } else if (slots() == TableOptions.MAX_BUCKETS) {
      throw Failures.full(size());
    } else {
      ensureCapacity(size() + 1);
    }
    int home = hash(key);
    return claim(home, linkAt(home) > EMPTY ? chainLength(home) : 0);
  }

  private boolean isOverloaded(int length) {
    return length >= RedrawRule.OVERLONG_CHAIN
        || RedrawRule.areTooMany(pairs() + length, size() + 1, slots());
  }

  private void resize(int slots) {
    int entries = options().entriesFor(slots, MAX_LOAD);
    if (capacity == 0 && entries <= TableOptions.SMALL) {
      open(slots, entries);
      changed(0);
    } else {
      rebuild(slots);
    }
  }

  /** Gives an empty table its first slots. */
  private void open(int slots, int entries) {
    byte[] links = new byte[slots];
    openEntries(slots);
    openLinks(links);
    bits = Integer.numberOfTrailingZeros(slots);
    capacity = entries;
  }

  /** Moves the entries to so many slots under a new function, and draws again if that is bad. */
  private void rebuild(int slots) {
    for (int draws = 1; ; draws++) {
      SlotTable next = newTable();
      next.rule = rule();
      next.isDrawn = true;
      next.multiplier = random().nextLong();
      next.addend = random().nextLong();
      next.open(slots, options().entriesFor(slots, MAX_LOAD));
      next.openBlocks();
      int[] occupied = occupiedSlots(size());
      int sample = occupied.length == 0 ? 0 : occupied[random().nextInt(occupied.length)];
      int longest = next.copyEntries(this, occupied);
      boolean bad =
          longest > RedrawRule.OVERLONG_CHAIN || RedrawRule.areTooMany(next.pairs(), size(), slots);
      if (!bad || draws == RedrawRule.DRAWS_AT_RESIZE) {
        start = next.hash(wideKeyAt(sample));
        adopt(next);
        return;
      }
      rule().countRedraw();
    }
  }

  private void adopt(SlotTable next) {
    adoptLinks(next);
    adoptEntries(next);
    bits = next.bits;
    isDrawn = true;
    multiplier = next.multiplier;
    addend = next.addend;
    capacity = next.capacity;
    changed(0);
    if (size() < slots() / MAX_SPARSENESS) {
      trackBlocks();
    }
  }
}
