package io.unihash.core;

import java.util.Set;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A set of hash functions with a proved bound on the chance that a randomly drawn one sends two
 * given keys to the same value. The bound holds for any keys chosen without knowledge of the draw.
 *
 * <p>{@link HashFamilies} has the built-in families. One of your own needs only {@link #draw},
 * {@link #rangeAtLeast} and {@link #collisionBound}.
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

  /**
   * Returns a proved bound on the probability that a draw gives distinct keys the same hash.
   *
   * @throws IllegalArgumentException if the range is unsupported or a key is outside the domain
   */
  double collisionBound(K x, K y, long range);

  /**
   * Returns whether the key has the right type and lies in this family's domain. The default
   * accepts all but null; the tables then take a {@code ClassCastException} from a function to mean
   * that the key has another type.
   */
  default boolean accepts(@Nullable Object key) {
    return key != null;
  }

  /**
   * Returns the properties that are proved to hold exactly at this range. A built-in family lists
   * those that follow from others too; one of your own need not. The default claims none.
   *
   * @throws IllegalArgumentException if the range is unsupported
   */
  default Set<HashProperty> properties(long range) {
    return Set.of();
  }

  /**
   * Returns the largest k for which any k distinct keys are proved to get independent, uniform
   * values at this range, or 0 if not even one does. Such a family is also k-universal: k keys all
   * collide with probability 1/range^(k-1). The default reads 2, 1 or 0 from {@link #properties}.
   *
   * @throws IllegalArgumentException if the range is unsupported
   */
  default int independence(long range) {
    Set<HashProperty> properties = properties(range);
    if (properties.contains(HashProperty.PAIRWISE_INDEPENDENT)) {
      return 2;
    }
    return properties.contains(HashProperty.UNIFORM) ? 1 : 0;
  }

  /**
   * Returns the family that encodes a key and hashes the result with this one. Its bound and its
   * properties hold among keys whose encodings differ; for two keys with one encoding its {@link
   * #collisionBound} is 1. Equal keys must have equal encodings.
   *
   * <p>It does not accept null, a key for which the encoding throws {@code ClassCastException}, or
   * one whose encoding this family does not accept. Any other exception of the encoding reaches the
   * caller. It is serializable if this family and the encoding are.
   *
   * @throws NullPointerException if {@code encoding} is null
   */
  default <T> HashFamily<T> compose(Function<? super T, ? extends K> encoding) {
    return new ComposedFamily<>(this, encoding);
  }
}
