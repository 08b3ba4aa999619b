package io.unihash.perfect.internal.index;

/** What a construction arrived at, as {@code DictionaryStats} reports it. */
public record IndexStats(int buckets, int slots, int draws, int overflowKeys) {
  /** The figures of no index. */
  public static final IndexStats NONE = new IndexStats(0, 0, 0, 0);

  /** Returns the figures of two indexes together. */
  public IndexStats plus(IndexStats other) {
    return new IndexStats(
        buckets + other.buckets,
        slots + other.slots,
        draws + other.draws,
        overflowKeys + other.overflowKeys);
  }
}
