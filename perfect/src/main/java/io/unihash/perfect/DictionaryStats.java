package io.unihash.perfect;

import io.unihash.perfect.internal.index.IndexStats;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a static dictionary's construction arrived at: an immutable value. Keys that share a hash
 * code have a second index of their own, which counts towards the buckets, slots and draws.
 */
public final class DictionaryStats {
  private final int size;
  private final int buckets;
  private final int slots;
  private final int draws;
  private final int overflowKeys;

  DictionaryStats(int size, IndexStats index) {
    this.size = size;
    this.buckets = index.buckets();
    this.slots = index.slots();
    this.draws = index.draws();
    this.overflowKeys = index.overflowKeys();
  }

  /** Returns the number of keys. */
  public int size() {
    return size;
  }

  /** Returns the number of first-level buckets; a quadratic table is a single one. */
  public int buckets() {
    return buckets;
  }

  /**
   * Returns the number of slots: at most 4 a key for FKS, and at most the square of the size for a
   * quadratic table, which a family rounds up to one of its ranges.
   */
  public int slots() {
    return slots;
  }

  /** Returns the number of first-level functions drawn, those that were kept included. */
  public int draws() {
    return draws;
  }

  /**
   * Returns the number of keys that neither hash code nor content separates. If it is 0, every
   * lookup makes a fixed number of array reads and at most one {@code equals} call.
   */
  public int overflowKeys() {
    return overflowKeys;
  }

  /** Returns whether the other object is a {@code DictionaryStats} with the same figures. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DictionaryStats that
        && size == that.size
        && buckets == that.buckets
        && slots == that.slots
        && draws == that.draws
        && overflowKeys == that.overflowKeys;
  }

  @Override
  public int hashCode() {
    return Objects.hash(size, buckets, slots, draws, overflowKeys);
  }

  /** Returns the figures on one line, for people to read. */
  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%,d keys in %,d buckets and %,d slots; draws: %,d; overflow keys: %,d",
        size,
        buckets,
        slots,
        draws,
        overflowKeys);
  }
}
