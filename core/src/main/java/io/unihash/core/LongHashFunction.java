package io.unihash.core;

/** A {@link HashFunction} of 64-bit keys that needs no boxing. */
public interface LongHashFunction extends HashFunction<Long> {
  /**
   * Returns the key's hash, at least 0 and below {@link #range()}. The family states the cost.
   *
   * @throws IllegalArgumentException if the key is outside the family's domain
   */
  long hash(long key);

  /** Unboxes the key and returns {@link #hash(long)} of it. */
  @Override
  default long hash(Long key) {
    return hash(key.longValue());
  }
}
