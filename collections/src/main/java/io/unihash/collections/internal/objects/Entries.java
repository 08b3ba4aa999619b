package io.unihash.collections.internal.objects;

import io.unihash.collections.internal.table.Table;
import io.unihash.collections.internal.table.TableOptions;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a table with object keys, in insertion order in a ring of positions.
 *
 * <p>A new entry follows the newest, and a removed one leaves a gap unless it was at either end. So
 * a queue goes round and a stack goes back and forth, and neither moves an entry. The <em>span</em>
 * is the stretch from the oldest entry to the newest.
 *
 * <p>This is a superclass, and not a part, only so that a small map is two objects and its array.
 */
public abstract class Entries<K extends @Nullable Object> extends Table {
  /** Stands in for the null key, since null marks a gap. */
  static final Object NULL_KEY =
      new Object() {
        @Override
        public int hashCode() {
          // Constant, so that seeded tables repeat; not 0, which many real keys have.
          return 0x6e756c6c;
        }

        @Override
        public boolean equals(@Nullable Object other) {
          return other == this;
        }
      };

  /**
   * G1 may allocate so many references straight into the old generation, and then scans them in
   * every young collection, dead or alive. So such an array is emptied when it is given up.
   */
  private static final int LONG_LIVED_CELLS = 1 << 17;

  private static final Object[] NO_CELLS = {};

  /** 1 if each key in {@link #cells} is followed by its value, else 0. */
  private final byte shift;

  /** The keys, null at a gap. An object value sits after its key, in the same cache line. */
  private @Nullable Object[] cells = NO_CELLS;

  /**
   * A word for each position, which moves with its entry: as a rule the key's hash code, so that
   * growth and removal need not call the key. It is null until {@link #keepWords}.
   */
  private int @Nullable [] words;

  /** The position of the oldest entry. */
  private int first;

  private int span;

  Entries(TableOptions options, int shift) {
    super(options);
    this.shift = (byte) shift;
  }

  /** Arrays for another capacity, allocated before anything is changed. */
  static final class Room {
    private final @Nullable Object[] cells;
    private final int @Nullable [] words;
    private final @Nullable Object column;

    private Room(@Nullable Object[] cells, int @Nullable [] words, @Nullable Object column) {
      this.cells = cells;
      this.words = words;
      this.column = column;
    }
  }

  /** Returns a new array for primitive values, or null if the table has none. */
  @Nullable Object newColumn(int capacity) {
    return null;
  }

  /** Takes such an array into use, and returns the one before. */
  @Nullable Object swapColumn(Object column) {
    return null;
  }

  /** Copies a primitive value from one position to another. */
  void copyValue(int from, int to) {}

  static Object mask(@Nullable Object key) {
    return key == null ? NULL_KEY : key;
  }

  /** Returns the index among the cells of an entry's value, or of its key if it has none there. */
  static int lastCell(int position, int shift) {
    return (position << shift) + shift;
  }

  final int shift() {
    return shift;
  }

  final @Nullable Object[] cells() {
    return cells;
  }

  final int capacity() {
    return cells.length >> shift;
  }

  final int span() {
    return span;
  }

  /** Returns the position so many steps after the oldest entry's, for at most one lap. */
  final int positionAt(int offset) {
    return wrap(first + offset, capacity());
  }

  /** Returns the position of the oldest entry, or -1. With {@link #after} it walks the entries. */
  final int oldest() {
    return span == 0 ? -1 : first;
  }

  /** Returns the position of the entry that follows one, or -1. */
  final int after(int position) {
    int capacity = capacity();
    int end = Math.min(span, capacity);
    for (int offset = wrap(position - first + capacity, capacity) + 1; offset < end; offset++) {
      if (!isGap(wrap(first + offset, capacity))) {
        return wrap(first + offset, capacity);
      }
    }
    return -1;
  }

  /** Returns the positions of the entries, in order. */
  final int[] positions() {
    int[] positions = new int[size()];
    int next = first;
    for (int rank = 0; rank < positions.length; rank++) {
      positions[rank] = firstEntryFrom(next);
      next = positions[rank] + 1;
    }
    return positions;
  }

  /** Returns the first position in use from one on, going round. There must be one. */
  final int firstEntryFrom(int start) {
    int cell = start << shift;
    while (cell < cells.length && cells[cell] == null) {
      cell += 1 << shift;
    }
    if (cell >= cells.length) {
      cell = 0;
      while (cells[cell] == null) {
        cell += 1 << shift;
      }
    }
    return cell >> shift;
  }

  /** Returns whether the entries are at the positions from 0 on, with no gaps. */
  final boolean areAtFront() {
    return first == 0 && span == size();
  }

  final boolean isFull(int shift) {
    return span << shift == cells.length;
  }

  final boolean isGap(int position) {
    return cells[position << shift] == null;
  }

  /** Returns the key as stored, with null masked. The position must not be a gap. */
  @SuppressWarnings("NullAway") // Only a gap holds null.
  final Object storedKeyAt(int position) {
    return cells[position << shift];
  }

  /** Returns the key of the entry at a position. */
  public K keyAt(int position) {
    return unmask(storedKeyAt(position));
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The mask is stored only when K admits null.
  final K unmask(@Nullable Object stored) {
    return stored == NULL_KEY ? null : (K) stored;
  }

  final int @Nullable [] words() {
    return words;
  }

  /** Returns the word at a position, or the key's hash code if no words are kept. */
  final int wordAt(int position) {
    return words == null ? storedKeyAt(position).hashCode() : words[position];
  }

  final void setWordAt(int position, int word) {
    if (words != null) {
      words[position] = word;
    }
  }

  /** Begins to keep words, if it has not yet. */
  final void keepWords() {
    if (words == null) {
      int[] hashCodes = new int[capacity()];
      for (int position = 0; position < hashCodes.length; position++) {
        hashCodes[position] = isGap(position) ? 0 : wordAt(position);
      }
      words = hashCodes;
    }
  }

  @Override
  public final void forEachPosition(IntConsumer action) {
    int expectedModCount = modCount();
    for (int offset = 0; offset < span; offset++) {
      int position = positionAt(offset);
      if (!isGap(position)) {
        action.accept(position);
        checkUnchanged(expectedModCount);
      }
    }
  }

  /** Appends a key, for which there must be room, and returns its position. */
  final int append(Object key, int word, int shift) {
    int position = wrap(first + span, cells.length >> shift);
    cells[position << shift] = key;
    setWordAt(position, word);
    span++;
    changed(1);
    return position;
  }

  final void erase(int position, int shift) {
    cells[position << shift] = null;
    cells[(position << shift) + shift] = null;
    changed(-1);
    int capacity = cells.length >> shift;
    if (position == first) {
      first = wrap(position + 1, capacity);
      span--;
      if (cells[first << shift] == null) {
        tighten();
      }
    } else if (position == wrap(first + span - 1, capacity)) {
      tighten();
    }
  }

  final void eraseAll() {
    eraseBetween(0, span);
    first = 0;
    span = 0;
    changed(-size());
  }

  /** Moves the entries up behind the oldest, which stays where it is. It allocates nothing. */
  final void closeGaps() {
    int capacity = capacity();
    int kept = 0;
    for (int offset = 0; offset < span; offset++) {
      int from = wrap(first + offset, capacity);
      if (!isGap(from)) {
        int to = wrap(first + kept++, capacity);
        cells[to << shift] = cells[from << shift];
        cells[lastCell(to, shift)] = cells[lastCell(from, shift)];
        copyNumbers(from, to);
      }
    }
    endAfter(kept);
  }

  /**
   * Closes the gaps faster, through two new arrays for a batch of entries. That takes no branch on
   * gaps, and pays the collector's barrier on stores into an old array once a batch.
   */
  final void closeGaps(int[] picks, @Nullable Object[] batch) {
    int capacity = capacity();
    int kept = 0;
    for (int offset = 0; offset < span; offset += picks.length) {
      int count = 0;
      for (int step = offset; step < Math.min(span, offset + picks.length); step++) {
        picks[count] = wrap(first + step, capacity);
        count += isGap(picks[count]) ? 0 : 1;
      }
      int start = wrap(first + kept, capacity);
      for (int index = 0; index < count; index++) {
        batch[index << shift] = cells[picks[index] << shift];
        batch[lastCell(index, shift)] = cells[lastCell(picks[index], shift)];
        copyNumbers(picks[index], wrap(start + index, capacity));
      }
      int beforeEnd = Math.min(count, capacity - start) << shift;
      System.arraycopy(batch, 0, cells, start << shift, beforeEnd);
      System.arraycopy(batch, beforeEnd, cells, 0, (count << shift) - beforeEnd);
      kept += count;
    }
    endAfter(kept);
  }

  /** Allocates the first arrays. */
  final void open(int capacity, boolean withWords, int shift) {
    adopt(new Object[capacity << shift], withWords ? new int[capacity] : null, newColumn(capacity));
  }

  /** Gives entries that are at the front another capacity, in which they stay where they are. */
  final void extend(int capacity, int shift) {
    Object column = newColumn(capacity);
    int[] newWords = words == null ? null : Arrays.copyOf(words, capacity);
    unroll(adopt(Arrays.copyOf(cells, capacity << shift), newWords, column), column, span, 0);
    changed(0);
  }

  /** Returns the arrays for {@link #moveTo(Room)}. */
  final Room allocate(int capacity) {
    return new Room(
        new Object[capacity << shift],
        words == null ? null : new int[capacity],
        newColumn(capacity));
  }

  /** Moves the entries to the front of new arrays, with no gaps. It allocates nothing. */
  final void moveTo(Room room) {
    if (span > size()) {
      closeGaps();
    }
    int beforeEnd = Math.min(span, capacity() - first);
    unroll(cells, room.cells, beforeEnd, shift);
    unroll(words, room.words, beforeEnd, 0);
    unroll(adopt(room.cells, room.words, room.column), room.column, beforeEnd, 0);
    first = 0;
    changed(0);
  }

  /** Moves the entries to the front of arrays of another capacity, with no gaps. */
  final void moveTo(int capacity) {
    if (areAtFront()) {
      extend(capacity, shift);
    } else {
      moveTo(allocate(capacity));
    }
  }

  /** Returns the old column. */
  private @Nullable Object adopt(
      @Nullable Object[] newCells, int @Nullable [] newWords, @Nullable Object column) {
    if (cells.length >= LONG_LIVED_CELLS) {
      Arrays.fill(cells, null);
    }
    cells = newCells;
    words = newWords;
    return column == null ? null : swapColumn(column);
  }

  private void unroll(@Nullable Object ring, @Nullable Object target, int beforeEnd, int width) {
    if (ring != null && target != null) {
      System.arraycopy(ring, first << width, target, 0, beforeEnd << width);
      if (span > beforeEnd) {
        System.arraycopy(ring, 0, target, beforeEnd << width, (span - beforeEnd) << width);
      }
    }
  }

  /** Takes the gaps at both ends out of the span. */
  private void tighten() {
    while (span > 0 && isGap(first)) {
      first = positionAt(1);
      span--;
    }
    while (span > 0 && isGap(positionAt(span - 1))) {
      span--;
    }
    first = span == 0 ? 0 : first;
  }

  private void endAfter(int kept) {
    eraseBetween(kept, span);
    span = kept;
    changed(0);
  }

  private void copyNumbers(int from, int to) {
    if (shift == 0) {
      copyValue(from, to);
    }
    if (words != null) {
      words[to] = words[from];
    }
  }

  private void eraseBetween(int fromOffset, int toOffset) {
    int start = positionAt(fromOffset);
    int count = toOffset - fromOffset;
    int beforeEnd = Math.min(count, capacity() - start);
    Arrays.fill(cells, start << shift, (start + beforeEnd) << shift, null);
    Arrays.fill(cells, 0, (count - beforeEnd) << shift, null);
  }

  private static int wrap(int position, int capacity) {
    return position < capacity ? position : position - capacity;
  }
}
