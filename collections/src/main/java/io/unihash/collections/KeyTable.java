package io.unihash.collections;

import static io.unihash.collections.internal.table.TableOptions.SMALL;

import io.unihash.collections.internal.objects.Growth;
import io.unihash.collections.internal.objects.KeyFunction;
import io.unihash.collections.internal.objects.KeyIndex;
import io.unihash.collections.internal.objects.Order;
import io.unihash.collections.internal.objects.Tags;
import io.unihash.collections.internal.table.Failures;
import io.unihash.collections.internal.table.RedrawRule;
import io.unihash.collections.internal.table.TableOptions;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The engine of every mutable map and set with object keys.
 *
 * <p><b>Terms.</b> An entry has a <em>position</em>, which it keeps until it is removed or the
 * table is trimmed. Its key, and in a map its value, lie in that position's <em>cells</em>. A key's
 * <em>code</em> is its hash code, or what a key hasher or family makes of it. <em>Twins</em> are
 * keys with one code.
 *
 * <p><b>Layout.</b> A table finds the position of a key in one of three ways.
 *
 * <ul>
 *   <li>With room for up to 16 entries it compares <em>tags</em>, a byte of each code.
 *   <li>While the keys are a <em>run</em>, each the first plus its position, it subtracts.
 *   <li>Otherwise a drawn function takes the code to a <em>bucket</em>, whose <em>chain</em> links
 *       the positions. That is the {@link KeyIndex}, which also looks after twins.
 * </ul>
 *
 * <p>Here a, b, c and d were put and b was removed, and a and d share bucket 5:
 *
 * <pre>
 *   position   0       1       2       3
 *   cells      a  va   -  -    c  vc   d  vd
 *   order      oldest 0 -> 2 -> 3 newest -> 1 -> 0      the next key takes position 1
 *   heads      bucket 2 -> position 2;  bucket 5 -> position 3
 *   links      position 3 -> position 0;  and the code of each position
 * </pre>
 *
 * <p><b>Invariants,</b> which the tests' {@code KeyTables.assertSound} checks.
 *
 * <ol>
 *   <li>The state of all zeros is an empty table, for frameworks that call no constructor.
 *   <li>Without an {@link Order}, the entries are at the positions from 0 on, oldest first. Only
 *       then can they be a run. The cells of a free position are null.
 *   <li>With an index, each entry is in the chain of its code or with the twins, and the count of
 *       colliding pairs is exact.
 *   <li>A method that throws leaves the entries as they were, also when memory runs out: it calls
 *       keys and allocates before it changes them.
 *   <li>Threads that race may lose entries or get an exception, but every loop is bounded.
 * </ol>
 *
 * <p>The engine is a superclass, and so an {@code AbstractMap}, in order that a {@link
 * UniversalHashMap} is one object. It calls no method of {@code Map}, which users may override. It
 * must not be {@code Serializable}, which would change the maps' streams.
 */
abstract class KeyTable<K extends @Nullable Object, V extends @Nullable Object>
    extends Entries<K, V> {
  // The layouts. From TAGS on, a lookup takes the key's hash code and compares with its equals.
  private static final byte UNOPENED = 0;
  private static final byte OWN_CHAINS = 1;
  private static final byte INTEGER_RUN = 2;
  private static final byte LONG_RUN = 3;
  private static final byte TAGS = 4;
  private static final byte CHAINS = 5;

  /** Constant, so that seeded tables repeat; not 0, which many real keys have. */
  private static final int NULL_CODE = 0x6e756c6c;

  /** What a search returns when it has not measured the chain: an insertion then looks itself. */
  private static final int ABSENT = ~RedrawRule.OVERLONG_CHAIN;

  /**
   * The largest capacity with which a map of one entry is no larger than a {@code LinkedHashMap}.
   */
  private static final int FIRST_CAPACITY = 11;

  /** The same for a map that also keeps codes. */
  private static final int FIRST_CAPACITY_WITH_CODES = 4;

  /** The rare work that is done {@link #aside}. */
  private enum Task {
    HASH,
    FIND,
    INSERT,
    KEEP_ORDER,
    UNLINK
  }

  private transient byte layout;

  /** Null stands for the defaults. */
  private transient @Nullable TableOptions options;

  /** The tags of the first eight positions, or the first key of a run. */
  private transient long low;

  /** The tags of the other eight. */
  private transient long high;

  /** The codes beside the tags, so that no user's key is asked twice; null while none is stored. */
  private transient int @Nullable [] smallCodes;

  /** There in the layouts with chains. */
  private transient @Nullable KeyIndex index;

  /** Deserialization calls this, and from a subclass in another package it must be protected. */
  protected KeyTable() {}

  final TableOptions options() {
    return options == null ? TableOptions.DEFAULT : options;
  }

  final void setOptions(@Nullable TableOptions value) {
    options = value;
  }

  /**
   * Returns the key's code, which holds until the next structural change. Before a hasher's or
   * family's function is drawn it means nothing, and the insertion asks again.
   */
  final int hash(@Nullable Object key) {
    if (key == null || (layout <= OWN_CHAINS && options().hasOwnHashing())) {
      return aside(Task.HASH, key, 0);
    }
    // This spares the commonest keys a virtual call where the caller is compiled apart.
    if (key instanceof String text) {
      return text.hashCode();
    }
    if (key instanceof Long number) {
      return number.hashCode();
    }
    return key instanceof Integer number ? number : key.hashCode();
  }

  /** Returns the key's position, or a negative number. */
  final int find(@Nullable Object key) {
    if (layout == UNOPENED) {
      return -1;
    }
    return find(
        key, key == null || layout == OWN_CHAINS ? aside(Task.HASH, key, 0) : key.hashCode());
  }

  /**
   * Returns the position of a key with this code. If it is absent, the result is the complement of
   * the length of its chain, for {@link #insert}.
   */
  final int find(@Nullable Object key, int code) {
    int candidate = -1;
    if (layout == CHAINS && key != null) {
      KeyIndex chains = index();
      candidate = chains.firstCandidate(code);
      if (candidate < 0 ? !chains.mayHaveTwins(code) : chains.proves(candidate, key, code)) {
        return candidate;
      }
    } else if (layout == TAGS && key != null) {
      int tagged = Tags.first(low, high, code);
      if (tagged < 0) {
        return -1;
      }
      candidate = mayCompare(tagged, key, code) ? tagged : -1;
    } else if (fitsRun(key)) {
      long offset = offsetInRun(key);
      return offset >= 0 && offset < count() ? (int) offset : -1;
    } else if (layout == UNOPENED) {
      return -1;
    }
    return candidate >= 0 && isAt(candidate, key) ? candidate : aside(Task.FIND, key, code);
  }

  /** Adds a key that a search did not find, and returns its position for the caller's value. */
  final int insert(K key, int code, int notFound) {
    if (key != null && (layout > OWN_CHAINS ? !isFull() : tryOpen(key))) {
      int position = after(newest());
      if (layout == CHAINS
          ? index().tryLink(position, key, code, ~notFound, count())
          : layout == TAGS ? tryTag(position, key, code) : continuesRun(key)) {
        return append(position, key);
      }
    }
    return aside(Task.INSERT, key, code);
  }

  /** Returns the key's position, having added it if it was absent. */
  final int claim(K key) {
    int code = hash(key);
    int position = find(key, code);
    return position >= 0 ? position : insert(key, code, position);
  }

  /** Removes an entry. */
  final void removeAt(int position) {
    if (order() == null || !(layout == CHAINS ? index().tryRemove(position) : tryUntag(position))) {
      aside(Task.UNLINK, null, position);
    }
    erase(position);
  }

  /** Removes the entry that a search found, and returns whether there was one. */
  final boolean removeIfFound(int position) {
    if (position >= 0) {
      removeAt(position);
    }
    return position >= 0;
  }

  /** Removes all entries and keeps the arrays. */
  final void removeAll() {
    if (index != null) {
      index.clear(order(), count());
    }
    low = 0;
    high = 0;
    eraseAll();
  }

  /** Allocates what {@link #moveToEnd} needs, so that it cannot fail after the next insertion. */
  final void allowMoves() {
    if (order() == null && count() > 0) {
      aside(Task.KEEP_ORDER, null, 0);
    }
  }

  /** Makes an entry the newest, or else the oldest. */
  @SuppressWarnings("NullAway") // The positions are listed first.
  final void moveToEnd(int position, boolean newest) {
    if (position == (newest ? newest() : oldest())) {
      return;
    }
    allowMoves();
    if (newest) {
      order().makeNewest(position);
    } else {
      order().makeOldest(position);
    }
    changed();
  }

  /** Finds a key that was at a position before the table changed. */
  final int findAgain(K key, int oldPosition) {
    return key != null && oldPosition < capacity() && keyAt(oldPosition) == key
        ? oldPosition
        : find(key);
  }

  /** Throws if a hasher or family refuses any of the keys, so that a bulk call adds all or none. */
  final void requireAccepted(Iterable<?> keys) {
    if (options().hasOwnHashing()) {
      for (Object key : keys) {
        if (layout == UNOPENED) {
          growTo(Growth.after(options(), 0, 0));
        }
        function().codeOfAccepted(key);
      }
    }
  }

  /** Makes room for this many entries in all. */
  final void ensureCapacity(int entries) {
    if (entries > capacity()) {
      growTo(Growth.toHold(entries, options(), capacity(), count()));
    }
  }

  /** Gives up room, and the expected size, to which the next insertion would otherwise return. */
  final void trim(int entries) {
    options = options().expectingAtMost(entries);
    int capacity = Math.max(1, Math.max(entries, count()));
    if (capacity < capacity()
        && (index == null
            || index.rule().tryPayForTrim(count(), modCount(), capacity(), capacity))) {
      pack(capacity);
    }
  }

  /**
   * Returns the number of keys in each bucket. A run is as good as a function with no collision.
   */
  final int[] bucketSizes() {
    if (index != null) {
      return index.bucketSizes(positions());
    }
    if (capacity() <= SMALL) {
      return new int[] {count()};
    }
    int[] sizes = new int[Growth.bucketsFor(options(), capacity())];
    Arrays.fill(sizes, 0, count(), 1);
    return sizes;
  }

  /** Returns how many functions were drawn because of collisions. */
  final int redraws() {
    return index == null ? 0 : index.rule().redraws();
  }

  /** Gives a column of primitive values a larger capacity, if there is one. */
  void extendValues(int capacity) {}

  /** Moves the primitive values at some positions to the front of a new column, or throws. */
  void packValues(int[] positions, int capacity) {}

  @Override
  void disown() {
    super.disown();
    forgetLayout();
  }

  @SuppressWarnings("NullAway") // The caller has seen a layout with chains.
  final KeyIndex index() {
    return index;
  }

  @SuppressWarnings("NullAway") // The caller has seen OWN_CHAINS.
  private KeyFunction function() {
    return index().function();
  }

  @SuppressWarnings("NullAway") // The key null has no candidate.
  private boolean isAt(int position, @Nullable Object key) {
    Object stored = keyAt(position);
    return stored == key || key.equals(stored);
  }

  /** Gives most maps their first cells. An array of constant length is the quickest to allocate. */
  private boolean tryOpen(Object key) {
    if (layout != UNOPENED || options != null || !isValue(key)) {
      return false;
    }
    extendValues(FIRST_CAPACITY);
    adopt(new Object[FIRST_CAPACITY << shiftOfCells()], null);
    layout = TAGS;
    return true;
  }

  /** Returns whether a key's methods are the JDK's, so that calling them often goes unnoticed. */
  private static boolean isValue(@Nullable Object key) {
    return key instanceof String || key instanceof Integer || key instanceof Long;
  }

  /** A tag is only seven bits, and {@code HashMap} compares no keys whose hash codes differ. */
  private boolean mayCompare(int position, Object key, int code) {
    return smallCodes == null ? isValue(key) : smallCodes[position] == code;
  }

  private boolean tryTag(int position, @Nullable Object key, int code) {
    if (smallCodes != null) {
      smallCodes[position] = code;
    } else if (!isValue(key)) {
      return false;
    }
    if (position < Long.BYTES) {
      low = Tags.with(low, position, code);
    } else {
      high = Tags.with(high, position, code);
    }
    return true;
  }

  private boolean tryUntag(int position) {
    if (layout != TAGS) {
      return false;
    }
    if (position < Long.BYTES) {
      low = Tags.without(low, position);
    } else {
      high = Tags.without(high, position);
    }
    return true;
  }

  private boolean fitsRun(@Nullable Object key) {
    return key instanceof Integer
        ? layout == INTEGER_RUN
        : key instanceof Long && layout == LONG_RUN;
  }

  private boolean continuesRun(@Nullable Object key) {
    return fitsRun(key) && offsetInRun(key) == count();
  }

  @SuppressWarnings("NullAway") // The key fits the run.
  private long offsetInRun(@Nullable Object key) {
    return (key instanceof Integer number ? number : (long) (Long) key) - low;
  }

  /**
   * Does rare work out of line. HotSpot would otherwise inline all of it into the usual paths,
   * which then grow too large to be inlined into their callers. There is no public way to ask it
   * not to, but it inlines only one level of recursion.
   */
  private int aside(Task task, @Nullable Object key, int number) {
    return aside(task, key, number, 2);
  }

  private int aside(Task task, @Nullable Object key, int number, int depth) {
    if (depth > 0) {
      return aside(task, key, number, depth - 1);
    } else if (task == Task.INSERT) {
      return insertAny(key, number);
    } else if (task == Task.FIND) {
      return findAny(key, number);
    } else if (task == Task.HASH) {
      return layout == OWN_CHAINS ? function().codeOf(key) : NULL_CODE;
    } else if (task == Task.UNLINK) {
      unlinkAny(number);
    } else {
      keepOrder();
    }
    return 0;
  }

  /** Takes any entry out of the tags, run or index. */
  private void unlinkAny(int position) {
    if (order() == null && position != newest()) {
      keepOrder();
    }
    if (!tryUntag(position) && index != null) {
      index.remove(position);
    }
  }

  /** Lists the positions, which ends a run. */
  private void keepOrder() {
    if (index == null && layout != TAGS) {
      reindex();
    }
    listPositions();
  }

  /** Finds any key. The usual path has compared its first candidate, if it could. */
  private int findAny(@Nullable Object key, int code) {
    int position = -1;
    if (index != null) {
      position =
          index.find(key, code, layout == CHAINS && key != null ? index.firstCandidate(code) : -1);
    } else if (layout == TAGS) {
      position = findTagged(key, code);
    } else if (key != null && count() > 0) {
      position = findLookalike(key, code);
    }
    return position < 0 ? ABSENT : position;
  }

  private int findTagged(@Nullable Object key, int code) {
    int first = Tags.first(low, high, code);
    boolean compared = first < 0 || (key != null && mayCompare(first, key, code));
    for (int position = compared ? first + 1 : first; position < capacity(); position++) {
      if (Tags.has(position < Long.BYTES ? low : high, position, code)
          && codeAt(position) == code
          && Objects.equals(key, keyAt(position))) {
        return position;
      }
    }
    return -1;
  }

  /** Finds a key of another class that says it equals a number of the run, as HashMap would. */
  private int findLookalike(Object key, int code) {
    // A Long's hash code is the XOR of its halves, and a run has at most two high halves.
    for (int end = 0; end < 2; end++) {
      long highHalf = layout == LONG_RUN ? (low + end * (count() - 1L)) >> Integer.SIZE : 0;
      long offset = Integer.toUnsignedLong((code ^ (int) highHalf) - (int) low);
      if (offset < count() && codeAt((int) offset) == code && key.equals(keyAt((int) offset))) {
        return (int) offset;
      }
    }
    return -1;
  }

  /** Returns the code that an entry was added with. It calls no user's key. */
  private int codeAt(int position) {
    if (index != null) {
      return index.addedCodeAt(position);
    }
    return smallCodes == null ? Objects.hashCode(keyAt(position)) : smallCodes[position];
  }

  /** Adds any absent key, and returns its position. */
  private int insertAny(@Nullable Object key, int given) {
    KeyIndex before = index;
    if (layout == OWN_CHAINS && given == KeyFunction.REJECTED) {
      function().codeOfAccepted(key);
    }
    if (layout == UNOPENED || isFull()) {
      grow(key);
    }
    int position = after(newest());
    if (layout == TAGS) {
      if (!tryTag(position, key, given)) {
        smallCodes = readCodes();
        tryTag(position, key, given);
      }
    } else if (index != null || !tryRun(key)) {
      if (index == null) {
        reindex();
      }
      int code = layout == OWN_CHAINS && index != before ? function().codeOfAccepted(key) : given;
      if (!index().tryAdd(position, key, code, count(), true)) {
        if (index().tryPayForRedraw(code, count(), modCount())) {
          reindex();
          index().countRedraw(count());
          code = layout == OWN_CHAINS ? function().codeOfAccepted(key) : code;
        }
        index().tryAdd(position, key, code, count(), false);
      }
    }
    return append(position, key);
  }

  /** Returns the hash codes of a small table's keys, which are all {@linkplain #isValue values}. */
  private int[] readCodes() {
    int[] codes = new int[capacity()];
    for (int position = 0; position < codes.length; position++) {
      codes[position] = codeAt(position);
    }
    return codes;
  }

  /** Returns whether a key continues the table's run, or can begin one. */
  private boolean tryRun(@Nullable Object key) {
    if (count() == 0) {
      beginRun(key);
    }
    return continuesRun(key);
  }

  /** Any other key than a number begins a run that stays empty. */
  private void beginRun(@Nullable Object first) {
    layout = first instanceof Long ? LONG_RUN : INTEGER_RUN;
    low = fitsRun(first) && first instanceof Number number ? number.longValue() : 0;
    smallCodes = null;
  }

  /** Returns whether the keys of a small table count up from position 0. */
  private boolean areRun() {
    for (int position = 0; position < count(); position++) {
      if (!(keyAt(position) instanceof Number key && keyAt(0) instanceof Number first)
          || !isValue(key)
          || key.getClass() != first.getClass()
          || key.longValue() - first.longValue() != position) {
        return false;
      }
    }
    return order() == null || count() == 0;
  }

  /** Makes room for one more key. */
  private void grow(@Nullable Object key) {
    if (layout == UNOPENED && options().expectedSize() == 0 && !options().hasOwnHashing()) {
      growTo(isValue(key) ? FIRST_CAPACITY : FIRST_CAPACITY_WITH_CODES);
    } else if (capacity() < Growth.MAX_CAPACITY) {
      growTo(Growth.after(options(), capacity(), count()));
    } else {
      throw Failures.full(count());
    }
  }

  /** Gives the table more positions. Every entry keeps its own. */
  private void growTo(int capacity) {
    int length = capacity << shiftOfCells();
    @Nullable Object[] cells =
        layout == UNOPENED ? new Object[length] : Arrays.copyOf(cells(), length);
    Order old = order();
    Order order = old == null || count() == 0 ? null : new Order(old, capacity);
    extendValues(capacity);
    if (isSmall(capacity)) {
      smallCodes = smallCodes == null ? null : Arrays.copyOf(smallCodes, capacity);
      layout = TAGS;
    } else if (index != null && index.canGrowTo(capacity)) {
      index.grow(cells, order, count());
    } else if (options().hasOwnHashing() || (layout == TAGS && !areRun())) {
      use(newIndex(cells, order, this::codeAt));
    } else if (layout == TAGS || layout == UNOPENED) {
      beginRun(cells[0]);
    }
    adopt(cells, order);
  }

  /** Moves the entries to the first of fewer positions. */
  private void pack(int capacity) {
    int shift = shiftOfCells();
    int[] positions = positions();
    @Nullable Object[] cells = new Object[capacity << shift];
    int[] codes = new int[capacity];
    for (int rank = 0; rank < positions.length; rank++) {
      System.arraycopy(cells(), positions[rank] << shift, cells, rank << shift, 1 << shift);
      codes[rank] = codeAt(positions[rank]);
    }
    KeyIndex packed = isSmall(capacity) ? null : newIndex(cells, null, rank -> codes[rank]);
    packValues(positions, capacity);
    adopt(cells, null);
    if (packed != null) {
      use(packed);
      return;
    }
    forgetLayout();
    layout = TAGS;
    smallCodes = codes;
    for (int rank = 0; rank < positions.length; rank++) {
      tryTag(rank, keyAt(rank), codes[rank]);
    }
  }

  private boolean isSmall(int capacity) {
    return capacity <= SMALL && !options().hasOwnHashing();
  }

  /** Chains the entries under new functions. */
  private void reindex() {
    use(newIndex(cells(), order(), this::codeAt));
    changed();
  }

  private KeyIndex newIndex(
      @Nullable Object[] cells, @Nullable Order order, IntUnaryOperator hashCodes) {
    RedrawRule rule = index == null ? new RedrawRule(options()) : index.rule();
    return KeyIndex.of(options(), rule, cells, shiftOfCells(), order, count(), hashCodes);
  }

  private void use(KeyIndex chains) {
    index = chains;
    layout = chains.function() == null ? CHAINS : OWN_CHAINS;
    smallCodes = null;
  }

  private void forgetLayout() {
    layout = UNOPENED;
    low = 0;
    high = 0;
    smallCodes = null;
    index = null;
  }
}
