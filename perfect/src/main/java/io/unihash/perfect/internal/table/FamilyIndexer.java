package io.unihash.perfect.internal.table;

import io.unihash.core.HashFamily;
import io.unihash.core.internal.families.FamilyFunction;
import io.unihash.core.internal.keys.ErrorText;
import io.unihash.core.internal.keys.KeyEquality;
import io.unihash.perfect.internal.index.IndexStats;
import io.unihash.perfect.internal.index.QuadraticIndex;
import io.unihash.perfect.internal.index.Structure;
import io.unihash.perfect.internal.index.Ties;
import io.unihash.perfect.internal.index.WordIndex;
import java.util.Arrays;
import java.util.Locale;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Both constructions as the textbook has them, with every function drawn from a user's family: n²
 * slots for n keys, or n buckets and b² slots for a bucket of b. Each range is rounded up to one
 * that the family offers. The keys' hash codes play no part.
 */
final class FamilyIndexer {
  /**
   * Draws of one function before the family is given up. A universal family succeeds at each with
   * probability at least 1/2, so it is refused with probability at most 2^-64 a function.
   */
  static final int MAX_DRAWS = 64;

  private final ObjectDraft draft;
  private final int[] cells;
  private final Options options;
  private final HashFamily<?> family;
  private final KeyEquality equality;
  private final RandomGenerator random;
  private final Ties repeats;

  /** Two different keys that collided in the latest draw, for the error message. */
  private int blamedFirst;

  private int blamedLater;

  /** Prepares to index at least one key. */
  FamilyIndexer(ObjectDraft draft, HashFamily<?> family, Options options, Ties repeats) {
    this.draft = draft;
    this.cells = new int[draft.size()];
    this.options = options;
    this.family = family;
    this.equality = options.equality();
    this.random = options.random();
    this.repeats = repeats;
  }

  /** Returns the table, or null after reporting repeats. */
  @Nullable ObjectEntries index(Structure structure) {
    Locator locator = structure == Structure.FKS ? placeFks() : placeQuadratic();
    return locator != null && repeats.isEmpty()
        ? new EntriesByLocator(draft, options, cells, locator)
        : null;
  }

  private Locator placeQuadratic() {
    char[] table = {};
    int[] slots = new int[cells.length];
    for (int draws = 1; draws <= MAX_DRAWS; draws++) {
      FamilyFunction function =
          new FamilyFunction(family, equality, (long) cells.length * cells.length, random);
      Arrays.setAll(slots, position -> function.hash(draft.keyAt(position)));
      table = table.length == function.range() ? table : new char[function.range()];
      if (QuadraticIndex.fill(table, slots, this::equalOrBlame, repeats)) {
        Arrays.setAll(cells, position -> position);
        return new ByOneFunction(function, table, cells.length, draws);
      }
    }
    throw inseparable();
  }

  private @Nullable Locator placeFks() {
    long maxSlots = Structure.FKS.maxSlots(cells.length);
    for (int draws = 1; draws <= MAX_DRAWS; draws++) {
      FirstLevel level = new FirstLevel(new FamilyFunction(family, equality, cells.length, random));
      boolean balanced = level.fill(maxSlots);
      if (!repeats.isEmpty()) {
        return null;
      }
      if (balanced && Arrays.stream(level.sizes).mapToLong(this::slotsFor).sum() <= maxSlots) {
        return placeBuckets(level, draws);
      }
    }
    throw inseparable();
  }

  private long slotsFor(int size) {
    long square = (long) size * size;
    if (size < 2) {
      return square;
    }
    // A family without small ranges would break the space bound, so its values are folded.
    long offered = family.rangeAtLeast(square);
    return offered >= square && offered <= 2 * square ? offered : square;
  }

  private Locator placeBuckets(FirstLevel level, int draws) {
    int buckets = level.sizes.length;
    int[] offsets = new int[buckets + 1];
    for (int bucket = 0; bucket < buckets; bucket++) {
      offsets[bucket + 1] = offsets[bucket] + (int) slotsFor(level.sizes[bucket]);
    }
    @Nullable FamilyFunction[] seconds = new FamilyFunction[buckets];
    for (int bucket = 0; bucket < buckets; bucket++) {
      if (level.sizes[bucket] == 1) {
        cells[level.heads[bucket]] = offsets[bucket];
      } else if (level.sizes[bucket] > 1) {
        seconds[bucket] =
            separate(level, bucket, offsets[bucket], offsets[bucket + 1] - offsets[bucket]);
      }
    }
    return new ByTwoFunctions(level.function, offsets, seconds, draws);
  }

  /** Draws a bucket's function, and gives its keys cells among its slots. */
  private FamilyFunction separate(FirstLevel level, int bucket, int firstCell, int slots) {
    long square = (long) level.sizes[bucket] * level.sizes[bucket];
    int[] occupants = new int[slots];
    for (int draws = 1; draws <= MAX_DRAWS; draws++) {
      FamilyFunction function = new FamilyFunction(family, equality, square, random);
      Arrays.fill(occupants, WordIndex.ABSENT);
      int position = level.heads[bucket];
      for (; position >= 0; position = level.next[position]) {
        int slot = function.hash(draft.keyAt(position)) % slots;
        if (occupants[slot] >= 0) {
          blamedFirst = position;
          blamedLater = occupants[slot];
          break;
        }
        occupants[slot] = position;
        cells[position] = firstCell + slot;
      }
      if (position < 0) {
        return function;
      }
    }
    throw inseparable();
  }

  private boolean equalOrBlame(int first, int later) {
    blamedFirst = first;
    blamedLater = later;
    return equality.equal(draft.keyAt(later), draft.keyAt(first));
  }

  private IllegalArgumentException inseparable() {
    return new IllegalArgumentException(
        String.format(
            Locale.ROOT,
            "The hash family %s did not separate the keys in %d draws; in the last, %s and %s"
                + " collided. It must tell apart all keys that the dictionary takes as different.",
            family,
            MAX_DRAWS,
            ErrorText.of(draft.keyAt(blamedFirst)),
            ErrorText.of(draft.keyAt(blamedLater))));
  }

  /** The buckets of one first-level function, as linked lists of positions. */
  private final class FirstLevel {
    final FamilyFunction function;
    final int[] heads;
    final int[] sizes;
    final int[] next = new int[cells.length];

    FirstLevel(FamilyFunction function) {
      this.function = function;
      heads = new int[function.range()];
      sizes = new int[function.range()];
      Arrays.fill(heads, WordIndex.ABSENT);
    }

    /** Links the keys and reports repeats. It gives up once the squared sizes exceed a limit. */
    boolean fill(long maxSquares) {
      long squares = 0;
      for (int position = 0; position < cells.length && squares <= maxSquares; position++) {
        int bucket = function.hash(draft.keyAt(position));
        int other = heads[bucket];
        while (other >= 0 && !equalOrBlame(other, position)) {
          other = next[other];
        }
        if (other >= 0) {
          repeats.add(other, position);
        } else {
          next[position] = heads[bucket];
          heads[bucket] = position;
          squares += 2L * sizes[bucket] + 1;
          sizes[bucket]++;
        }
      }
      return squares <= maxSquares;
    }
  }

  private static final class ByOneFunction implements Locator {
    private final FamilyFunction function;
    private final char[] table;

    private final int keys;
    private final int draws;

    ByOneFunction(FamilyFunction function, char[] table, int keys, int draws) {
      this.function = function;
      this.table = table;
      this.keys = keys;
      this.draws = draws;
    }

    @Override
    public int cellCount() {
      return keys;
    }

    @Override
    public IndexStats stats() {
      return new IndexStats(1, table.length, draws, 0);
    }

    @Override
    public int candidate(Object key) {
      int slot = function.hashOrRejected(key);
      return slot < 0 ? WordIndex.ABSENT : table[slot] - 1;
    }
  }

  /** A bucket of fewer than two keys has no second function. */
  private static final class ByTwoFunctions implements Locator {
    private final FamilyFunction first;
    private final int[] offsets;
    private final @Nullable FamilyFunction[] seconds;

    private final int draws;

    ByTwoFunctions(
        FamilyFunction first, int[] offsets, @Nullable FamilyFunction[] seconds, int draws) {
      this.first = first;
      this.offsets = offsets;
      this.seconds = seconds;
      this.draws = draws;
    }

    @Override
    public int cellCount() {
      return offsets[seconds.length];
    }

    @Override
    public IndexStats stats() {
      return new IndexStats(seconds.length, cellCount(), draws, 0);
    }

    @Override
    public int candidate(Object key) {
      int bucket = first.hashOrRejected(key);
      int slots = bucket < 0 ? 0 : offsets[bucket + 1] - offsets[bucket];
      if (slots == 0) {
        return WordIndex.ABSENT;
      }
      FamilyFunction second = seconds[bucket];
      int slot = second == null ? 0 : second.hashOrRejected(key);
      return slot < 0 ? WordIndex.ABSENT : offsets[bucket] + slot % slots;
    }
  }
}
