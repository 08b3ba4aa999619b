package io.unihash.perfect.internal.table;

import io.unihash.core.internal.keys.ContentHash;
import io.unihash.core.internal.keys.Crowd;
import io.unihash.core.internal.keys.KeyEquality;
import io.unihash.perfect.internal.index.DenseIndex;
import io.unihash.perfect.internal.index.Figures;
import io.unihash.perfect.internal.index.Structure;
import io.unihash.perfect.internal.index.Ties;
import io.unihash.perfect.internal.index.WordIndex;
import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to build the table of object keys when no family is given. Dense numbers need only a
 * {@link DenseIndex}. Otherwise the cells form up to three runs:
 *
 * <ol>
 *   <li>An index of hash codes. Where several keys share one, their cell stays vacant, which sends
 *       a lookup on without a call of {@code equals}.
 *   <li>An index of the content of just those keys, or under a key hasher of all. Again a cell that
 *       several share stays vacant.
 *   <li>The overflow: keys that share a fingerprint too, found through a {@link Crowd}.
 * </ol>
 *
 * <p>Equal keys tie in every run. Building ends at the first that shows any.
 */
final class ObjectIndexer {
  private final ObjectDraft draft;
  private final Options options;
  private final KeyEquality equality;
  private final RandomGenerator random;
  private final Ties repeats;

  ObjectIndexer(ObjectDraft draft, Options options, RandomGenerator random, Ties repeats) {
    this.draft = draft;
    this.options = options;
    this.equality = options.equality();
    this.random = random;
    this.repeats = repeats;
  }

  /** Returns the table, or null after reporting repeats. */
  @Nullable ObjectStaticKeys index(Structure structure) {
    ObjectStaticKeys table =
        structure == Structure.FKS && equality.hasher() == null ? byValue() : null;
    if (table != null) {
      return table;
    }
    // Each index stays within the bound for its own keys, but a key can be in two.
    do {
      table = equality.hasher() == null ? byHashCode(structure) : byContentAlone(structure);
    } while (table != null && table.figures().slots() > structure.maxSlots(draft.size()));
    return table;
  }

  /** Returns null unless the keys are dense, distinct, and all Integers or all Longs. */
  private @Nullable ObjectStaticKeys byValue() {
    // A few keys take less memory in a single bucket.
    Class<?> type = draft.size() <= Structure.MAX_SMALL ? null : draft.objectAt(0).getClass();
    if (type != Integer.class && type != Long.class) {
      return null;
    }
    long[] words = new long[draft.size()];
    for (int position = 0; position < words.length; position++) {
      Object key = draft.objectAt(position);
      if (key.getClass() != type) {
        return null;
      }
      words[position] = ((Number) key).longValue();
    }
    DenseIndex index = DenseIndex.of(words);
    return index == null
        ? null
        : new ObjectStaticKeys(draft, index.findAll(words), index, null, null, options);
  }

  private @Nullable ObjectStaticKeys byHashCode(Structure structure) {
    long[] words = new long[draft.size()];
    for (int position = 0; position < words.length; position++) {
      words[position] = draft.objectAt(position).hashCode();
    }
    Ties ties = new Ties();
    WordIndex index = structure.index(words, random, ties);
    int[] cells = index.findAll(words);
    // The other indexes turn away nearly all misses themselves.
    byte[] tags =
        structure == Structure.FKS && words.length > Structure.MAX_SMALL
            ? new byte[index.cellCount()]
            : null;
    for (int position = 0; tags != null && position < words.length; position++) {
      tags[cells[position]] = ObjectStaticKeys.tag((int) words[position]);
    }
    for (int tie = 0; tie < ties.size(); tie++) {
      reportIfEqual(ties.first(tie), ties.later(tie));
    }
    // A second quadratic table would not fit in the n² slots that are promised.
    Locator locator =
        ties.isEmpty() || !repeats.isEmpty()
            ? null
            : byContent(
                Structure.FKS, ties.allPositions().stream().toArray(), cells, index.cellCount());
    return repeats.isEmpty()
        ? new ObjectStaticKeys(draft, cells, index, tags, locator, options)
        : null;
  }

  private @Nullable ObjectStaticKeys byContentAlone(Structure structure) {
    int[] cells = new int[draft.size()];
    Locator locator = byContent(structure, IntStream.range(0, cells.length).toArray(), cells, 0);
    return repeats.isEmpty()
        ? new ObjectStaticKeys(draft, cells, null, null, locator, options)
        : null;
  }

  /** Gives the keys at some positions new cells, from {@code firstCell} on. */
  private Locator byContent(Structure structure, int[] members, int[] cells, int firstCell) {
    ContentHash function = new ContentHash(random);
    long[] words = new long[members.length];
    for (int member = 0; member < words.length; member++) {
      words[member] = function.fingerprint(draft.objectAt(members[member]), equality);
    }
    Ties ties = new Ties();
    WordIndex index = structure.index(words, random, ties);
    for (int member = 0; member < words.length; member++) {
      cells[members[member]] = firstCell + index.find(words[member]);
    }
    for (int tie = 0; tie < ties.size(); tie++) {
      reportIfEqual(members[ties.first(tie)], members[ties.later(tie)]);
    }
    int[] crowded = repeats.isEmpty() ? ties.allPositions().stream().toArray() : new int[0];
    ByContent locator = new ByContent(function, equality, index, firstCell, crowded.length);
    int firstOverflowCell = firstCell + index.cellCount();
    for (int rank = 0; rank < crowded.length; rank++) {
      int position = members[crowded[rank]];
      long word = words[crowded[rank]];
      Crowd<Integer> crowd = locator.crowds.getOrDefault(word, new Crowd<>(equality));
      Integer earlier = crowd.find(draft.objectAt(position));
      if (earlier != null) {
        repeats.add(members[crowded[earlier - firstOverflowCell]], position);
      } else {
        cells[position] = firstOverflowCell + rank;
        locator.crowds.put(word, crowd.with(draft.objectAt(position), cells[position]));
      }
    }
    return locator;
  }

  private void reportIfEqual(int first, int later) {
    if (equality.equal(draft.objectAt(later), draft.objectAt(first))) {
      repeats.add(first, later);
    }
  }

  /** The second and third runs. */
  private static final class ByContent extends Locator {
    private final ContentHash function;
    private final KeyEquality equality;
    private final WordIndex index;
    private final int firstCell;
    private final int overflowKeys;

    /** By whole word, so that a query that merely lands in a crowd's cell never scans it. */
    private final Map<Long, Crowd<Integer>> crowds = new HashMap<>();

    ByContent(
        ContentHash function,
        KeyEquality equality,
        WordIndex index,
        int firstCell,
        int overflowKeys) {
      this.function = function;
      this.equality = equality;
      this.index = index;
      this.firstCell = firstCell;
      this.overflowKeys = overflowKeys;
    }

    @Override
    int find(Object key, ObjectStaticKeys stored) {
      long word = function.fingerprint(key, equality);
      int ownCell = index.find(word);
      if (ownCell < 0) {
        return WordIndex.ABSENT;
      }
      if (!stored.isVacant(firstCell + ownCell)) {
        return stored.confirm(key, firstCell + ownCell);
      }
      Crowd<Integer> crowd = crowds.isEmpty() ? null : crowds.get(word);
      Integer cell = crowd == null ? null : crowd.find(key);
      return cell == null ? WordIndex.ABSENT : cell;
    }

    @Override
    int cellCount() {
      return firstCell + index.cellCount() + overflowKeys;
    }

    @Override
    Figures figures() {
      return index.figures().plus(new Figures(0, 0, 0, overflowKeys));
    }
  }
}
