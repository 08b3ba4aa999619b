package io.unihash.perfect;

import io.unihash.core.HashFamily;
import io.unihash.core.internal.families.FamilyFunction;
import io.unihash.core.internal.keys.KeyEquality;
import io.unihash.core.internal.keys.Keys;
import java.util.Arrays;
import java.util.Locale;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Both constructions as the textbook has them, with every function drawn from a user's family: n²
 * slots for n keys, or n buckets and b² slots for a bucket of b. Each range is rounded up to one
 * that the family offers. The keys' hash codes play no part.
 */
final class Textbook {
  /**
   * Draws of one function before the family is given up. A universal family succeeds at each with
   * probability at least 1/2, so it is refused with probability at most 2^-64 a function.
   */
  static final int MAX_DRAWS = 64;

  private final Object[] keys;
  private final HashFamily<?> family;
  private final KeyEquality equality;
  private final RandomGenerator random;
  private final Ties repeats;

  /** Two different keys that collided in the latest draw, for the error message. */
  private int blamedFirst;

  private int blamedLater;

  /** Prepares to index at least one key. */
  Textbook(Object[] keys, HashFamily<?> family, Options options, Ties repeats) {
    this.keys = keys;
    this.family = family;
    this.equality = options.equality();
    this.random = options.random();
    this.repeats = repeats;
  }

  /** Returns the index, or null after reporting repeats. */
  @Nullable Placement<Locator> place(Structure structure) {
    return structure == Structure.FKS ? placeFks() : placeQuadratic();
  }

  private @Nullable Placement<Locator> placeQuadratic() {
    char[] table = {};
    int[] slots = new int[keys.length];
    for (int draws = 1; draws <= MAX_DRAWS; draws++) {
      FamilyFunction function =
          new FamilyFunction(family, (long) keys.length * keys.length, random);
      Arrays.setAll(slots, position -> function.hash(keys[position]));
      table = table.length == function.range() ? table : new char[function.range()];
      int[] positions = QuadraticIndex.fill(table, slots, this::equalOrBlame, repeats);
      if (positions != null) {
        DictionaryStats stats = new DictionaryStats(keys.length, 1, table.length, draws, 0);
        return repeats.isEmpty()
            ? new Placement<>(new OneLevel(function, table), positions, stats)
            : null;
      }
    }
    throw inseparable();
  }

  private @Nullable Placement<Locator> placeFks() {
    long maxSlots = (long) Buckets.MAX_SLOTS_PER_KEY * keys.length;
    for (int draws = 1; draws <= MAX_DRAWS; draws++) {
      Chains chains = new Chains(new FamilyFunction(family, keys.length, random));
      boolean balanced = chains.fill(maxSlots);
      if (!repeats.isEmpty()) {
        return null;
      }
      if (balanced && Arrays.stream(chains.sizes).mapToLong(this::slotsFor).sum() <= maxSlots) {
        return placeBuckets(chains, draws);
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

  private Placement<Locator> placeBuckets(Chains chains, int draws) {
    int buckets = chains.sizes.length;
    int[] offsets = new int[buckets + 1];
    for (int bucket = 0; bucket < buckets; bucket++) {
      offsets[bucket + 1] = offsets[bucket] + (int) slotsFor(chains.sizes[bucket]);
    }
    int[] positions = new int[offsets[buckets]];
    @Nullable FamilyFunction[] seconds = new FamilyFunction[buckets];
    for (int bucket = 0; bucket < buckets; bucket++) {
      if (chains.sizes[bucket] == 1) {
        positions[offsets[bucket]] = chains.heads[bucket];
      } else if (chains.sizes[bucket] > 1) {
        seconds[bucket] = separate(chains, bucket, positions, offsets[bucket], offsets[bucket + 1]);
      }
    }
    return new Placement<>(
        new TwoLevels(chains.function, offsets, seconds),
        positions,
        new DictionaryStats(keys.length, buckets, positions.length, draws, 0));
  }

  /** Draws a bucket's function and enters its keys in the run of slots from start to end. */
  private FamilyFunction separate(Chains chains, int bucket, int[] positions, int start, int end) {
    long square = (long) chains.sizes[bucket] * chains.sizes[bucket];
    for (int draws = 1; draws <= MAX_DRAWS; draws++) {
      FamilyFunction function = new FamilyFunction(family, square, random);
      Arrays.fill(positions, start, end, WordIndex.ABSENT);
      int position = chains.heads[bucket];
      for (; position >= 0; position = chains.next[position]) {
        int slot = start + function.hash(keys[position]) % (end - start);
        if (positions[slot] >= 0) {
          blamedFirst = position;
          blamedLater = positions[slot];
          break;
        }
        positions[slot] = position;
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
    return equality.equal(keys[later], keys[first]);
  }

  private IllegalArgumentException inseparable() {
    return new IllegalArgumentException(
        String.format(
            Locale.ROOT,
            "The hash family %s did not separate the keys in %d draws; in the last, %s and %s"
                + " collided. It must tell apart all keys that the dictionary takes as different.",
            family,
            MAX_DRAWS,
            Keys.describe(keys[blamedFirst]),
            Keys.describe(keys[blamedLater])));
  }

  /** The buckets of one first-level function, as linked lists of positions. */
  private final class Chains {
    final FamilyFunction function;
    final int[] heads;
    final int[] sizes;
    final int[] next = new int[keys.length];

    Chains(FamilyFunction function) {
      this.function = function;
      heads = new int[function.range()];
      sizes = new int[function.range()];
      Arrays.fill(heads, WordIndex.ABSENT);
    }

    /** Links the keys and reports repeats. It gives up once the squared sizes exceed a limit. */
    boolean fill(long maxSquares) {
      long squares = 0;
      for (int position = 0; position < keys.length && squares <= maxSquares; position++) {
        int bucket = function.hash(keys[position]);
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

  private static final class OneLevel extends Locator {
    private final FamilyFunction function;
    private final char[] table;

    OneLevel(FamilyFunction function, char[] table) {
      this.function = function;
      this.table = table;
    }

    @Override
    int find(Object key, ObjectKeys stored) {
      int slot = function.hashOrRejected(key);
      return slot < 0 ? WordIndex.ABSENT : stored.confirm(key, table[slot] - 1);
    }
  }

  /** A bucket of fewer than two keys has no second function. */
  private static final class TwoLevels extends Locator {
    private final FamilyFunction first;
    private final int[] offsets;
    private final @Nullable FamilyFunction[] seconds;

    TwoLevels(FamilyFunction first, int[] offsets, @Nullable FamilyFunction[] seconds) {
      this.first = first;
      this.offsets = offsets;
      this.seconds = seconds;
    }

    @Override
    int find(Object key, ObjectKeys stored) {
      int bucket = first.hashOrRejected(key);
      int slots = bucket < 0 ? 0 : offsets[bucket + 1] - offsets[bucket];
      if (slots == 0) {
        return WordIndex.ABSENT;
      }
      FamilyFunction second = seconds[bucket];
      int slot = second == null ? 0 : second.hashOrRejected(key);
      return slot < 0 ? WordIndex.ABSENT : stored.confirm(key, offsets[bucket] + slot % slots);
    }
  }
}
