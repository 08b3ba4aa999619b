package io.unihash.core;

/**
 * One function drawn from a {@link HashFamily}. It is immutable and safe to share between threads.
 *
 * @param <K> the type of keys
 */
public interface HashFunction<K> {
  /**
   * Returns the key's hash, at least 0 and below {@link #range()}. The family states the cost.
   *
   * @throws IllegalArgumentException if the key is outside the family's domain
   */
  long hash(K key);

  /** Returns the range that this function was drawn for, in constant time. */
  long range();
}
