package io.unihash.perfect.internal.table;

import io.unihash.core.internal.keys.ContentHash;
import io.unihash.core.internal.keys.KeyEquality;
import io.unihash.perfect.internal.index.Structure;
import io.unihash.perfect.internal.index.Ties;
import io.unihash.perfect.internal.index.WordIndex;
import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to build the table of object keys when no family is given. Keys that are all {@code
 * Long}s or all {@code Integer}s need one index, of their values. Otherwise the cells form up to
 * three runs:
 *
 * <ol>
 *   <li>An index of hash codes, unless there is a key hasher.
 *   <li>An index of the content of the keys that share a hash code, or under a key hasher of all.
 *   <li>The overflow: keys that share a fingerprint too.
 * </ol>
 *
 * <p>Equal keys tie in every run. Building ends at the first that shows any.
 */
final class ObjectIndexer {
  /** With fewer keys, a column of their values could make a map larger than a {@code HashMap}. */
  private static final int MIN_NUMBERS = 13;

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

  /** Returns the table of at least one key, or null after reporting repeats. */
  @Nullable ObjectEntries index(Structure structure) {
    long[] numbers = structure == Structure.FKS && equality.hasher() == null ? numbers() : null;
    if (numbers != null) {
      return byNumber(numbers);
    }
    // Each index stays within the bound for its own keys, but a key can be in two.
    ObjectEntries table;
    do {
      table = equality.hasher() == null ? byHashCode(structure) : byContentAlone(structure);
    } while (table != null && table.stats().slots() > structure.maxSlots(draft.size()));
    return table;
  }

  /** Returns the keys' values if they are all Integers or all Longs, and otherwise null. */
  private long @Nullable [] numbers() {
    Class<?> type = draft.size() < MIN_NUMBERS ? null : draft.keyAt(0).getClass();
    if (type != Integer.class && type != Long.class) {
      return null;
    }
    long[] words = new long[draft.size()];
    for (int position = 0; position < words.length; position++) {
      Object key = draft.keyAt(position);
      if (key.getClass() != type) {
        return null;
      }
      words[position] = ((Number) key).longValue();
    }
    return words;
  }

  private @Nullable ObjectEntries byNumber(long[] words) {
    WordIndex index = Structure.FKS.indexNumbers(words, random, repeats);
    if (!repeats.isEmpty()) {
      return null;
    }
    int[] cells = index.findAll(words);
    return draft.keyAt(0) instanceof Long
        ? new EntriesByLong(draft, options, cells, index, words)
        : new EntriesByInt(draft, options, cells, index, words);
  }

  private @Nullable ObjectEntries byHashCode(Structure structure) {
    long[] words = new long[draft.size()];
    for (int position = 0; position < words.length; position++) {
      words[position] = draft.keyAt(position).hashCode();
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
      tags[cells[position]] = EntriesByHashCode.tag((int) words[position]);
    }
    for (int tie = 0; tie < ties.size(); tie++) {
      reportIfEqual(ties.first(tie), ties.later(tie));
    }
    // A second quadratic table would not fit in the n² slots that are promised.
    Locator twins =
        ties.isEmpty() || !repeats.isEmpty()
            ? null
            : byContent(
                Structure.FKS, ties.allPositions().stream().toArray(), cells, index.cellCount());
    return repeats.isEmpty()
        ? new EntriesByHashCode(draft, options, cells, index, tags, twins)
        : null;
  }

  private @Nullable ObjectEntries byContentAlone(Structure structure) {
    int[] cells = new int[draft.size()];
    Locator locator = byContent(structure, IntStream.range(0, cells.length).toArray(), cells, 0);
    return repeats.isEmpty() ? new EntriesByLocator(draft, options, cells, locator) : null;
  }

  /** Gives the keys at some positions new cells, from {@code firstCell} on. */
  private Locator byContent(Structure structure, int[] members, int[] cells, int firstCell) {
    ContentHash function = new ContentHash(random);
    long[] words = new long[members.length];
    for (int member = 0; member < words.length; member++) {
      words[member] = function.fingerprint(draft.keyAt(members[member]), equality);
    }
    Ties ties = new Ties();
    WordIndex index = structure.index(words, random, ties);
    for (int member = 0; member < words.length; member++) {
      cells[members[member]] = firstCell + index.find(words[member]);
    }
    for (int tie = 0; tie < ties.size(); tie++) {
      reportIfEqual(members[ties.first(tie)], members[ties.later(tie)]);
    }
    ContentLocator locator = new ContentLocator(function, equality, index, firstCell);
    Map<Integer, Integer> owners = new HashMap<>();
    for (int member : repeats.isEmpty() ? ties.allPositions().stream().toArray() : new int[0]) {
      int position = members[member];
      cells[position] = locator.overflow(draft.keyAt(position), words[member]);
      Integer earlier = owners.putIfAbsent(cells[position], position);
      if (earlier != null) {
        repeats.add(earlier, position);
      }
    }
    return locator;
  }

  private void reportIfEqual(int first, int later) {
    if (equality.equal(draft.keyAt(later), draft.keyAt(first))) {
      repeats.add(first, later);
    }
  }
}
