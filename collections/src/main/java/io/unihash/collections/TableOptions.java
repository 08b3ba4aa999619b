package io.unihash.collections;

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
final class TableOptions {
  /** HashMap's and fastutil's load factor, so that all three grow at the same sizes. */
  static final TableOptions DEFAULT = new TableOptions(0, 0.75f, null, KeyEquality.NATURAL, null);

  final int expectedSize;
  final float loadFactor;
  private final @Nullable Long seed;
  final KeyEquality equality;
  final @Nullable HashFamily<?> family;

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

  TableOptions withExpectedSize(int value) {
    return new TableOptions(value, loadFactor, seed, equality, family);
  }

  TableOptions withLoadFactor(float value) {
    return new TableOptions(expectedSize, value, seed, equality, family);
  }

  TableOptions withSeed(long value) {
    return new TableOptions(expectedSize, loadFactor, value, equality, family);
  }

  TableOptions withKeyHasher(KeyHasher<?> value) {
    Objects.requireNonNull(value, "keyHasher");
    return new TableOptions(expectedSize, loadFactor, seed, KeyEquality.of(value), family);
  }

  TableOptions withFamily(HashFamily<?> value) {
    Objects.requireNonNull(value, "family");
    return new TableOptions(expectedSize, loadFactor, seed, equality, value);
  }

  Randomness newRandomness() {
    return seed == null ? Randomness.secret() : Randomness.seeded(seed);
  }
}
