package io.unihash.collections.internal.primitives;

import io.unihash.collections.internal.table.Cursor;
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
 * <p>The function is {@link RunHash}, drawn afresh at each size but the first. The entries move
 * into a second table, whose arrays this one takes over once nothing can fail.
 */
public abstract class SlotTable extends SlotLinks {
  /** The room that a table takes when it is not told a size. */
  private static final int FIRST_CAPACITY = 12;

  /** The logarithm of the number of slots. */
  private int bits = 1;

  // Any numbers do for a small table. This is 2^64 over the golden ratio.
  private long multiplier = 0x9e3779b97f4a7c15L;
  private long addend;

  /** The most entries that the slots may hold. */
  private int capacity;

  /**
   * The slot where iteration begins: that of the last removal. Removing the first key over and over
   * would otherwise pass the same emptied slots each time.
   */
  private int start;

  /** Null until the first draw. */
  private @Nullable RedrawRule rule;

  SlotTable(TableOptions options) {
    super(options);
  }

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

  abstract void eraseAll();

  /** Returns the key's home, which holds until the next structural change. */
  public final int hash(long key) {
    return (int) RunHash.ofLong(key, bits, multiplier, addend) & (slots() - 1);
  }

  @Override
  public final void removeAt(int slot) {
    vacate(slot);
  }

  @Override
  public final void clear() {
    if (size() > 0) {
      clearLinks();
      eraseAll();
    }
    changed(-size());
  }

  @Override
  public final void ensureCapacity(int entries) {
    if (entries > capacity) {
      resize(bucketsFor(Math.max(entries, trustedSize())));
    }
  }

  @Override
  protected final void shrink(int entries) {
    int slots = bucketsFor(Math.max(entries, size()));
    if (slots < slots() && rule().tryPayForTrim(this, slots(), slots)) {
      resize(slots);
    }
  }

  @Override
  public final int redraws() {
    return rule == null ? 0 : rule.redraws();
  }

  @Override
  public final void forEachPosition(IntConsumer action) {
    int expectedModCount = modCount();
    for (Cursor cursor = new SlotCursor(this); cursor.hasNext(); ) {
      action.accept(cursor.advance());
    }
    checkUnchanged(expectedModCount);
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
    if (size() < capacity) {
      if (rule().tryPayForRedraw(this)) {
        rebuild(slots());
        rule().countRedraw();
      }
    } else if (slots() == MAX_BUCKETS) {
      throw full();
    } else {
      ensureCapacity(capacity == 0 && options().expectedSize() == 0 ? FIRST_CAPACITY : size() + 1);
    }
    int home = hash(key);
    return claim(home, linkAt(home) > EMPTY ? chainLength(home) : 0);
  }

  private boolean isOverloaded(int length) {
    return length >= RedrawRule.OVERLONG_CHAIN
        || RedrawRule.areTooMany(pairs() + length, size() + 1, slots());
  }

  private void resize(int slots) {
    if (capacity == 0 && entriesFor(slots) <= SMALL) {
      open(slots);
      changed(0);
    } else {
      rebuild(slots);
    }
  }

  /** Gives an empty table its first slots. */
  private void open(int slots) {
    byte[] links = new byte[slots];
    openEntries(slots);
    openLinks(links);
    bits = Integer.numberOfTrailingZeros(slots);
    capacity = entriesFor(slots);
  }

  /** Moves the entries to so many slots under a new function, and draws again if that is bad. */
  private void rebuild(int slots) {
    for (int draws = 1; ; draws++) {
      SlotTable next = newTable();
      next.rule = rule();
      next.multiplier = random().nextLong();
      next.addend = random().nextLong();
      next.open(slots);
      int longest = next.copyEntries(this, occupiedSlots(size()));
      boolean bad =
          longest > RedrawRule.OVERLONG_CHAIN || RedrawRule.areTooMany(next.pairs(), size(), slots);
      if (!bad || draws == RedrawRule.DRAWS_AT_RESIZE) {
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
    multiplier = next.multiplier;
    addend = next.addend;
    capacity = next.capacity;
    start = 0;
    changed(0);
  }
}
