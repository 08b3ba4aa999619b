package io.unihash.perfect;

import java.util.Locale;

/**
 * What a static dictionary's construction arrived at. Keys that share a hash code have a second
 * index of their own, which counts towards the buckets, slots and draws.
 *
 * @param size the number of keys
 * @param buckets the number of first-level buckets; a quadratic table is a single one
 * @param slots the number of slots: at most 4 a key for FKS, about the square of the size for a
 *     quadratic table
 * @param draws the number of first-level functions drawn, those that were kept included
 * @param overflowKeys the number of keys that neither hash code nor content separates. If it is 0,
 *     every lookup makes a fixed number of array reads and at most one {@code equals} call
 */
public record DictionaryStats(int size, int buckets, int slots, int draws, int overflowKeys) {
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
