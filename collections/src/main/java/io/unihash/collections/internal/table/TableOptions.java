package io.unihash.collections.internal.table;

import io.unihash.core.HashFamily;
import io.unihash.core.KeyHasher;
import io.unihash.core.internal.families.FamilyFunction;
import io.unihash.core.internal.keys.KeyEquality;
import io.unihash.core.internal.random.Randomness;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * What a constructor or a builder asks of a table, validated. Tables keep it, so it is no record:
 * memory meters such as JOL cannot look into those.
 */
public final class TableOptions {
  /** HashMap's and fastutil's load factor, so that all three grow at the same sizes. */
  public static final TableOptions DEFAULT =
      new TableOptions(0, 0.75f, null, KeyEquality.NATURAL, null);

  /**
   * A table with room for no more entries than this draws no function: its size bounds its cost.
   */
  public static final int SMALL = 16;

  /** The largest power of two that is an array length. */
  public static final int MAX_BUCKETS = 1 << 30;

  private static final int MIN_BUCKETS = 8;

  /** A lower load factor is raised to this: it would buy no speed and might exhaust the heap. */
  private static final float MIN_LOAD = 1f / 16;

  /**
   * The most entries allocated on the word of an expected size alone. A larger one is approached in
   * steps of {@link #TRUSTED_GROWTH}, so that a wild guess does not exhaust the heap.
   */
  private static final int TRUSTED_SIZE = 1 << 22;

  private static final int TRUSTED_GROWTH = 16;

  private final int expectedSize;
  private final float loadFactor;
  private final @Nullable Long seed;
  private final KeyEquality equality;
  private final @Nullable HashFamily<?> family;
  private final boolean hasOwnHashing;

  private TableOptions(
      int expectedSize,
      float loadFactor,
      @Nullable Long seed,
      KeyEquality equality,
      @Nullable HashFamily<?> family) {
    if (expectedSize < 0) {
      throw new IllegalArgumentException("The expected size is negative: " + expectedSize);
    }
    if (!(loadFactor > 0)) {
      throw new IllegalArgumentException("The load factor is not positive: " + loadFactor);
    }
    this.expectedSize = expectedSize;
    this.loadFactor = loadFactor;
    this.seed = seed;
    this.equality = equality;
    this.family = family;
    this.hasOwnHashing = family != null || equality.hasher() != null;
  }

  /** Returns how many entries the table should hold without growing. */
  public int expectedSize() {
    return expectedSize;
  }

  /** Returns the load factor that was asked for. */
  public float loadFactor() {
    return loadFactor;
  }

  /** Returns which keys are equal. */
  public KeyEquality equality() {
    return equality;
  }

  /** Returns the user's family, or null. */
  public @Nullable HashFamily<?> family() {
    return family;
  }

  /** Returns whether a key hasher or a family takes the place of the keys' hash codes. */
  public boolean hasOwnHashing() {
    return hasOwnHashing;
  }

  /** Returns these options with another expected size, which must not be negative. */
  public TableOptions withExpectedSize(int value) {
    return new TableOptions(value, loadFactor, seed, equality, family);
  }

  /** Returns these options with an expected size that a trim to so many entries does not undo. */
  public TableOptions expectingAtMost(int entries) {
    return expectedSize > entries ? withExpectedSize(Math.max(0, entries)) : this;
  }

  /** Returns these options with another load factor, which must be positive. */
  public TableOptions withLoadFactor(float value) {
    return new TableOptions(expectedSize, value, seed, equality, family);
  }

  /** Returns these options with a seed. */
  public TableOptions withSeed(long value) {
    return new TableOptions(expectedSize, loadFactor, value, equality, family);
  }

  /** Returns these options with a key hasher, which must not be null. */
  public TableOptions withKeyHasher(KeyHasher<?> value) {
    Objects.requireNonNull(value, "keyHasher");
    return new TableOptions(expectedSize, loadFactor, seed, KeyEquality.of(value), family);
  }

  /** Returns these options with a family, which must not be null. */
  public TableOptions withFamily(HashFamily<?> value) {
    Objects.requireNonNull(value, "family");
    return new TableOptions(expectedSize, loadFactor, seed, equality, value);
  }

  /** Returns these options, or throws if a family has no range that suits the expected size. */
  public TableOptions checked() {
    if (family != null) {
      FamilyFunction.rangeFor(family, bucketsFor(trustedSize(0), 1));
    }
    return this;
  }

  /** Returns the fewest buckets, a power of two, that hold the entries within the load factor. */
  public int bucketsFor(int entries, float maxLoad) {
    double needed = Math.max(entries + 1.0, Math.ceil(entries / load(maxLoad)));
    if (needed <= MIN_BUCKETS) {
      return MIN_BUCKETS;
    }
    return needed >= MAX_BUCKETS ? MAX_BUCKETS : Integer.highestOneBit((int) needed - 1) << 1;
  }

  /** Returns how many entries the buckets hold within the load factor; always fewer than they. */
  public int entriesFor(int buckets, float maxLoad) {
    return Math.min(buckets - 1, (int) (buckets * load(maxLoad)));
  }

  /** Returns as much of the expected size as is worth allocating for a table of some size. */
  public int trustedSize(int size) {
    return (int) Math.min(expectedSize, Math.max(TRUSTED_SIZE, (long) TRUSTED_GROWTH * size));
  }

  private double load(float maxLoad) {
    return loadFactor < MIN_LOAD ? MIN_LOAD : loadFactor > maxLoad ? maxLoad : loadFactor;
  }

  /** Returns these options for a part that draws by itself: under a seed, with one of its own. */
  public TableOptions forPart(RandomGenerator random) {
    return seed == null ? this : withSeed(random.nextLong());
  }

  /** Returns a source of draws. Under a seed it is a new one, for one thread at a time. */
  public Randomness newRandomness() {
    return seed == null ? Randomness.secret() : Randomness.seeded(seed);
  }
}
