package io.unihash.perfect;

import io.unihash.core.internal.keys.ContentHash;
import io.unihash.core.internal.keys.Crowd;
import io.unihash.core.internal.keys.KeyEquality;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the table of object keys when no family is given. Its cells form up to three runs:
 *
 * <ol>
 *   <li>An index of hash codes. Where several keys share one, their cell stays null, which sends a
 *       lookup on without a call of {@code equals}.
 *   <li>An index of the content of just those keys, or under a key hasher of all. Again a cell that
 *       several share stays null.
 *   <li>The overflow: keys that share a fingerprint too, found through a {@link Crowd}.
 * </ol>
 *
 * <p>Equal keys tie at every tier. Building ends at the first tier that shows any.
 */
final class Tiers {
  private final Object[] keys;
  private final Structure structure;
  private final Options options;
  private final KeyEquality equality;
  private final RandomGenerator random;
  private final Ties repeats;

  Tiers(Object[] keys, Structure structure, Options options, Ties repeats) {
    this(keys, structure, options, repeats, options.random());
  }

  Tiers(Object[] keys, Structure structure, Options options, Ties repeats, RandomGenerator random) {
    this.keys = keys;
    this.structure = structure;
    this.options = options;
    this.equality = options.equality();
    this.random = random;
    this.repeats = repeats;
  }

  /** Returns the table, or null after reporting repeats. */
  @Nullable Placement<ObjectKeys> index() {
    Placement<ObjectKeys> table;
    // Each index stays within the bound for its own keys, but a key can be in two.
    long maxSlots =
        (long) keys.length * (structure == Structure.FKS ? Buckets.MAX_SLOTS_PER_KEY : keys.length);
    do {
      table =
          equality.hasher() == null
              ? indexHashCodes()
              : assemble(null, indexContent(IntStream.range(0, keys.length).toArray(), 0));
    } while (table != null && table.stats().slots() > maxSlots);
    return table;
  }

  private @Nullable Placement<ObjectKeys> indexHashCodes() {
    long[] words = new long[keys.length];
    for (int position = 0; position < words.length; position++) {
      words[position] = keys[position].hashCode();
    }
    Ties ties = new Ties();
    Placement<WordIndex> first = structure.place(words, /* tagged= */ true, random, ties);
    if (ties.isEmpty()) {
      return assemble(first.index(), first.withIndex(Locator.NONE));
    }
    BitSet sharers = ties.laterPositions();
    for (int tie = 0; tie < ties.size(); tie++) {
      reportIfEqual(ties.first(tie), ties.later(tie));
      sharers.set(ties.first(tie));
      first.positions()[first.index().find(words[ties.first(tie)])] = WordIndex.ABSENT;
    }
    Placement<Locator> second =
        repeats.isEmpty()
            ? indexContent(sharers.stream().toArray(), first.positions().length)
            : null;
    return second == null ? null : assemble(first.index(), join(first, second));
  }

  /** Indexes the keys at some positions, in cells from {@code firstCell} on. */
  private @Nullable Placement<Locator> indexContent(int[] members, int firstCell) {
    ContentHash function = new ContentHash(random);
    long[] words = new long[members.length];
    for (int member = 0; member < words.length; member++) {
      words[member] = function.fingerprint(keys[members[member]], equality);
    }
    Ties ties = new Ties();
    // A second quadratic table would not fit in the n² slots that are promised.
    Structure kind = equality.hasher() == null ? Structure.FKS : structure;
    Placement<WordIndex> placement = kind.place(words, /* tagged= */ true, random, ties);
    for (int tie = 0; tie < ties.size(); tie++) {
      reportIfEqual(members[ties.first(tie)], members[ties.later(tie)]);
    }
    if (!repeats.isEmpty()) {
      return null;
    }
    BitSet crowded = ties.laterPositions();
    for (int tie = 0; tie < ties.size(); tie++) {
      crowded.set(ties.first(tie));
    }
    int indexed = placement.positions().length;
    int[] positions = new int[indexed + crowded.cardinality()];
    for (int cell = 0; cell < indexed; cell++) {
      int member = placement.positions()[cell];
      positions[cell] = member < 0 || crowded.get(member) ? WordIndex.ABSENT : members[member];
    }
    Map<Long, Crowd> crowds = new HashMap<>();
    int cell = indexed;
    for (int member : crowded.stream().toArray()) {
      Crowd crowd = crowds.computeIfAbsent(words[member], unused -> new Crowd(equality));
      positions[cell] = members[member];
      int earlier = crowd.find(keys[positions[cell]]);
      if (earlier >= 0) {
        repeats.add(positions[earlier - firstCell], positions[cell]);
      } else {
        crowd.add(keys[positions[cell]], firstCell + cell);
      }
      cell++;
    }
    DictionaryStats own = placement.stats();
    return !repeats.isEmpty()
        ? null
        : new Placement<>(
            new ByContent(function, equality, placement.index(), firstCell, crowds),
            positions,
            new DictionaryStats(
                own.size(), own.buckets(), own.slots(), own.draws(), cell - indexed));
  }

  private void reportIfEqual(int first, int later) {
    if (equality.equal(keys[later], keys[first])) {
      repeats.add(first, later);
    }
  }

  private static Placement<Locator> join(Placement<WordIndex> first, Placement<Locator> second) {
    int length = first.positions().length;
    int[] positions = Arrays.copyOf(first.positions(), length + second.positions().length);
    System.arraycopy(second.positions(), 0, positions, length, second.positions().length);
    DictionaryStats outer = first.stats();
    DictionaryStats inner = second.stats();
    return new Placement<>(
        second.index(),
        positions,
        new DictionaryStats(
            outer.size(),
            outer.buckets() + inner.buckets(),
            outer.slots() + inner.slots(),
            outer.draws() + inner.draws(),
            inner.overflowKeys()));
  }

  private @Nullable Placement<ObjectKeys> assemble(
      @Nullable WordIndex byHashCode, @Nullable Placement<Locator> placement) {
    return placement == null
        ? null
        : placement.withIndex(new ObjectKeys(keys, byHashCode, placement, options));
  }

  /** Tiers 2 to 4. */
  private static final class ByContent extends Locator {
    private final ContentHash function;
    private final KeyEquality equality;
    private final WordIndex index;
    private final int firstCell;

    /** By whole word, so that a query that merely lands in a crowd's cell never scans it. */
    private final Map<Long, Crowd> crowds;

    ByContent(
        ContentHash function,
        KeyEquality equality,
        WordIndex index,
        int firstCell,
        Map<Long, Crowd> crowds) {
      this.function = function;
      this.equality = equality;
      this.index = index;
      this.firstCell = firstCell;
      this.crowds = crowds;
    }

    @Override
    int find(Object key, ObjectKeys stored) {
      long word = function.fingerprint(key, equality);
      int ownCell = index.findLikely(word);
      if (ownCell < 0) {
        return WordIndex.ABSENT;
      }
      int cell = firstCell + ownCell;
      if (!stored.isVacant(cell)) {
        return stored.confirm(key, cell);
      }
      Crowd crowd = crowds.isEmpty() ? null : crowds.get(word);
      return crowd == null ? WordIndex.ABSENT : crowd.find(key);
    }
  }
}
