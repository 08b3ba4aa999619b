package io.unihash.core;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A set of hash functions with a proved bound on the chance that a randomly drawn one sends two
 * given keys to the same value. The bound holds for any keys chosen without knowledge of the draw.
 *
 * @param <K> the type of keys
 */
public interface HashFamily<K> {
  /**
   * Draws a function into {@code [0, range)}, taking all its randomness from {@code random}.
   *
   * @throws IllegalArgumentException if the range is unsupported; the message says which are
   */
  HashFunction<K> draw(long range, RandomGenerator random);

  /**
   * Returns the smallest supported range that is at least {@code minimum}.
   *
   * @throws IllegalArgumentException if there is none
   */
  long rangeAtLeast(long minimum);

  /** Returns a proved bound on the probability that a draw gives distinct keys the same hash. */
  double collisionBound(K x, K y, long range);

  /**
   * Returns whether the key has the right type and lies in this family's domain. The default
   * accepts all but null; the tables then take a {@code ClassCastException} from a function to mean
   * that the key has another type.
   */
  default boolean accepts(@Nullable Object key) {
    return key != null;
  }
}
