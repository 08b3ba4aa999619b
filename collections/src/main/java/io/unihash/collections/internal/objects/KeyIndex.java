package io.unihash.collections.internal.objects;

import io.unihash.collections.internal.table.RedrawRule;
import io.unihash.core.internal.families.FamilyFunction;
import io.unihash.core.internal.keys.Crowd;
import org.jspecify.annotations.Nullable;

/**
 * Takes a key to its position in a table that is not small, and keeps its {@link Chains} in step
 * with the entries. It extends them, and does not hold them, to spare every lookup a step.
 *
 * <p>A change of capacity makes a new index, so that the old one stays whole until nothing can
 * fail.
 */
final class KeyIndex extends NumberChains {
  /** Zeroing a word at random costs about as much as zeroing this many in a row. */
  private static final int SCATTER_COST = 16;

  /** Entries moved at a time when gaps are closed; a batch stays in the first-level cache. */
  private static final int BATCH = 512;

  private final RedrawRule rule;

  /** There from the start under a key hasher or family; otherwise once twins have needed it. */
  private @Nullable KeyCodes codes;

  private KeyIndex(int buckets, int capacity, RedrawRule rule, boolean ofFamily) {
    super(buckets, capacity, ofFamily, rule.random());
    this.rule = rule;
  }

  private KeyIndex(KeyIndex old, int capacity) {
    super(old, capacity);
    this.rule = old.rule;
  }

  /** Returns the index of a table with a key hasher or family, which has no room yet. */
  static KeyIndex withOwnFunction(Entries<?> entries, int firstBuckets) {
    entries.keepWords();
    KeyIndex index = new KeyIndex(1, 0, new RedrawRule(entries.options()), false);
    index.codes = new KeyCodes(entries.options(), firstBuckets, index.rule.random());
    index.become(entries, Kind.SPECIAL);
    return index;
  }

  /** Moves the entries of a small table to a larger capacity, and returns their index. */
  static KeyIndex outgrow(Entries<?> entries, int capacity, int buckets) {
    entries.keepWords();
    KeyIndex index = new KeyIndex(buckets, capacity, new RedrawRule(entries.options()), false);
    for (int position = entries.oldest(); position >= 0; position = entries.after(position)) {
      index.admit(entries, entries.storedKeyAt(position), entries.wordAt(position));
    }
    index.reserveSigns(capacity);
    entries.moveTo(capacity);
    index.linkFresh(entries);
    index.halveIfLarge(entries, true);
    return index;
  }

  /** Moves the entries to another capacity, and returns their index. This one is then dead. */
  KeyIndex resize(Entries<?> entries, int capacity, int leastBuckets) {
    KeyCodes.Redraw redraw =
        isFamilyUnfit(leastBuckets, capacity < entries.capacity())
            ? codes(entries).prepareRedraw(entries, leastBuckets)
            : null;
    FamilyFunction family = redraw == null ? family() : redraw.family();
    int buckets = family == null ? leastBuckets : Integer.highestOneBit(family.range() - 1) << 1;
    boolean moves = !entries.areAtFront();
    boolean keepsChains = redraw == null && buckets == buckets() && !moves;
    KeyIndex next =
        keepsChains
            ? new KeyIndex(this, capacity)
            : new KeyIndex(buckets, capacity, rule, family != null);
    next.inherit(this, capacity);
    next.codes = codes;
    if (codes != null) {
      codes.dropIdleTwins(entries, true);
    }
    Twins twins = twins();
    if (twins == null) {
      entries.moveTo(capacity);
    } else {
      Entries.Room room = entries.allocate(capacity);
      twins.follow(entries, new int[capacity], scratch());
      entries.moveTo(room);
    }
    if (redraw != null) {
      codes(entries).apply(entries, redraw);
    }
    if (!keepsChains) {
      next.linkFresh(entries);
    }
    next.halveIfLarge(entries, moves);
    return next;
  }

  RedrawRule rule() {
    return rule;
  }

  /** Returns whether a key that is not in a chain of known length needs nothing but a link. */
  boolean isRoutine(Object key, int hashCode, int length, int keys) {
    return covers(key, hashCode)
        && (length < 2 || (length < RedrawRule.OVERLONG_CHAIN && !wouldHaveTooMany(length, keys)));
  }

  /** Returns the hash of any key; null must be masked. */
  long hash(Object key) {
    return codes == null ? Integer.toUnsignedLong(key.hashCode()) : codes.hash(key);
  }

  /** Returns the position of any key with this code, or -1. It is not at {@code ruledOut}. */
  int find(Entries<?> entries, Object key, int code, int ruledOut) {
    int steps = 0;
    for (int link = headOf(code); link != 0; link = next(link, steps++)) {
      int position = positionOf(link);
      if (hasTag(link, code) && position != ruledOut && equal(key, entries.storedKeyAt(position))) {
        return position;
      }
    }
    return codes == null ? -1 : codes.findCrowded(key, code);
  }

  /** Returns the position of an entry with this word, or -1. The keys must be {@code Integer}s. */
  int findWord(Entries<?> entries, int word) {
    int steps = 0;
    for (int link = headOf(word); link != 0; link = next(link, steps++)) {
      if (hasTag(link, word) && (isNatural(word) || entries.wordAt(positionOf(link)) == word)) {
        return positionOf(link);
      }
    }
    return -1;
  }

  /** Adds any absent key, for which there must be room, and returns its position. */
  int insert(Entries<?> entries, Object key, long oldHash) {
    admit(entries, key, (int) oldHash);
    long hash = CollisionRemedy.apply(entries, this, key, oldHash);
    Crowd crowd = crowdOf(Twins.codeOf(hash));
    boolean crowded = crowd != null && CollisionRemedy.joinsCrowd(entries, this, key, hash);
    if (crowd != null && crowded) {
      crowd.add(key, entries.positionAt(entries.span()));
    }
    int position = entries.append(key, (int) hash, entries.shift());
    if (!crowded) {
      link(position, Twins.codeOf(hash));
    }
    note(entries, position, key);
    Twins twins = twins();
    if (twins != null) {
      twins.added(position, hash, crowded);
    }
    return position;
  }

  /** Takes any entry out of the index. */
  void remove(Entries<?> entries, int position) {
    Twins twins = twins();
    if (isSpecial() && twins != null) {
      twins.remove(entries, this, position);
      leaveSpecialIfIdle(entries);
    } else {
      unlink(position, hashCodeAt(entries, position));
    }
  }

  /** Takes all entries out of the index. */
  void clear(Entries<?> entries) {
    unlinkAll(entries);
    forgetKeys(entries);
  }

  /** Forgets what was known of the keys, when the last of them goes. */
  void forgetKeys(Entries<?> entries) {
    Twins twins = twins();
    if (twins != null) {
      twins.clear(entries);
    }
    if (codes != null) {
      leaveSpecialIfIdle(entries);
    }
    if (!isSpecial()) {
      become(entries, Kind.EMPTY);
    }
  }

  /** Closes the gaps of entries that have become sparse. It allocates nothing. */
  void closeGaps(Entries<?> entries) {
    beforeClosingGaps(entries);
    entries.closeGaps();
    afterClosingGaps(entries);
  }

  /** Closes the gaps of entries that fill their ring. */
  void closeGapsInBatches(Entries<?> entries) {
    int[] picks = new int[Math.min(entries.span(), BATCH)];
    @Nullable Object[] batch = new Object[picks.length << entries.shift()];
    beforeClosingGaps(entries);
    entries.closeGaps(picks, batch);
    afterClosingGaps(entries);
  }

  /**
   * Replaces the function of the chains because of collisions, and returns whether the new one is
   * good. It allocates nothing.
   */
  boolean redraw(Entries<?> entries) {
    unlinkAll(entries);
    draw(rule.random());
    rule.countRedraw();
    return linkAll(entries);
  }

  /** Replaces the function of the content, or the family's, because of collisions. */
  void redrawCodes(Entries<?> entries) {
    FamilyFunction family = family();
    KeyCodes.Redraw redraw =
        codes(entries).prepareRedraw(entries, family == null ? 0 : family.range());
    unlinkAll(entries);
    codes(entries).apply(entries, redraw);
    rule.countRedraw();
    linkAll(entries);
  }

  int[] bucketSizes(Entries<?> entries) {
    FamilyFunction family = family();
    int[] sizes = new int[family == null ? buckets() : family.range()];
    for (int position : entries.positions()) {
      int code = codeAt(entries, position);
      sizes[family == null ? bucketOf(code) : code]++;
    }
    return sizes;
  }

  boolean wouldHaveTooMany(int newPairs, int keys) {
    return RedrawRule.areTooMany(pairs() + newPairs, keys, buckets());
  }

  KeyFunction function(Entries<?> entries) {
    return codes(entries).function();
  }

  private KeyCodes codes(Entries<?> entries) {
    KeyCodes made = codes == null ? new KeyCodes(entries.options(), 0, rule.random()) : codes;
    codes = made;
    return made;
  }

  @Nullable FamilyFunction family() {
    return codes == null ? null : codes.function().family();
  }

  @Nullable Crowd crowdOf(int code) {
    return codes == null ? null : codes.crowdOf(code);
  }

  /** Returns the record of twins, for a remedy that is about to be applied. */
  Twins openTwins(Entries<?> entries) {
    Twins twins = codes(entries).openTwins(entries);
    become(entries, Kind.SPECIAL);
    return twins;
  }

  long hashAt(Entries<?> entries, int position) {
    return isSpecial() && codes != null
        ? codes.hashAt(entries, position)
        : Integer.toUnsignedLong(hashCodeAt(entries, position));
  }

  int codeAt(Entries<?> entries, int position) {
    return Twins.codeOf(hashAt(entries, position));
  }

  private @Nullable Twins twins() {
    return codes == null ? null : codes.twins();
  }

  private boolean equal(Object query, Object stored) {
    return codes == null
        ? query == stored || query.equals(stored)
        : codes.function().equal(query, stored);
  }

  private void beforeClosingGaps(Entries<?> entries) {
    unlinkAll(entries);
    Twins twins = twins();
    if (twins != null) {
      twins.follow(entries, null, scratch());
    }
  }

  private void afterClosingGaps(Entries<?> entries) {
    linkAll(entries);
    halveIfLarge(entries, true);
  }

  private void leaveSpecialIfIdle(Entries<?> entries) {
    KeyCodes current = codes(entries);
    current.dropIdleTwins(entries, false);
    if (!current.areNeeded()) {
      become(entries, Kind.MIXED);
    }
  }

  /** A family's function is drawn for a range, which must suit the capacity. */
  private boolean isFamilyUnfit(int buckets, boolean shrinking) {
    FamilyFunction family = family();
    return family != null
        && (family.range() < buckets || (shrinking && family.range() / 2 >= buckets));
  }

  /** Empties every bucket, at a cost that follows the entries and not the capacity. */
  private void unlinkAll(Entries<?> entries) {
    if (entries.span() >= buckets() / SCATTER_COST) {
      clearChains();
      return;
    }
    for (int position = entries.oldest(); position >= 0; position = entries.after(position)) {
      clearChain(codeAt(entries, position));
    }
  }

  /** Links all entries under a function that has not met them, and draws again if it is bad. */
  private void linkFresh(Entries<?> entries) {
    boolean good = linkAll(entries) || family() != null;
    for (int draws = 1; !good && draws < RedrawRule.DRAWS_AT_RESIZE; draws++) {
      good = redraw(entries);
    }
  }

  /**
   * Links the entries into empty chains, and returns whether those keep the rule. The oldest come
   * first in their chains, since they tend to be asked for most.
   */
  private boolean linkAll(Entries<?> entries) {
    boolean overlong = false;
    if (entries.span() == entries.size() && !isSpecial()) {
      int first = entries.positionAt(0);
      int beforeEnd = Math.min(entries.size(), entries.capacity() - first);
      overlong = linkBetween(entries, 0, entries.size() - beforeEnd);
      overlong |= linkBetween(entries, first, first + beforeEnd);
    } else {
      Twins twins = twins();
      for (int offset = entries.span() - 1; offset >= 0; offset--) {
        int position = entries.positionAt(offset);
        if (!entries.isGap(position) && (twins == null || !twins.isCrowded(position))) {
          overlong |= relink(position, codeAt(entries, position));
        }
      }
    }
    return !overlong && !wouldHaveTooMany(0, entries.size());
  }

  /** Links a stretch without gaps or special keys, and returns whether a chain is overlong. */
  private boolean linkBetween(Entries<?> entries, int from, int to) {
    boolean overlong = false;
    for (int position = to - 1; position >= from; position--) {
      overlong |= relink(position, hashCodeAt(entries, position));
    }
    return overlong;
  }
}
