package io.unihash.collections.internal.table;

import io.unihash.core.HashFamily;
import io.unihash.core.KeyHasher;
import io.unihash.core.internal.keys.KeyEquality;
import io.unihash.core.internal.random.Randomness;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a constructor or a builder asks of a table, validated. Tables keep it, so it is no record:
 * memory meters such as JOL cannot look into those.
 */
public final class TableOptions {
  /** HashMap's and fastutil's load factor, so that all three grow at the same sizes. */
  public static final TableOptions DEFAULT =
      new TableOptions(0, 0.75f, null, KeyEquality.NATURAL, null);

  private final int expectedSize;
  private final float loadFactor;
  private final @Nullable Long seed;
  private final KeyEquality equality;
  private final @Nullable HashFamily<?> family;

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
    return family != null || equality != KeyEquality.NATURAL;
  }

  /** Returns these options with another expected size, which must not be negative. */
  public TableOptions withExpectedSize(int value) {
    return new TableOptions(value, loadFactor, seed, equality, family);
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

  Randomness newRandomness() {
    return seed == null ? Randomness.secret() : Randomness.seeded(seed);
  }
}
