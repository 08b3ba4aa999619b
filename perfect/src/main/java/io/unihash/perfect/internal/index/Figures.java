package io.unihash.perfect.internal.index;

/** What a construction arrived at, as {@code DictionaryStats} reports it. */
public record Figures(int buckets, int slots, int draws, int overflowKeys) {
  /** The figures of no index. */
  public static final Figures NONE = new Figures(0, 0, 0, 0);

  /** Returns the figures of two indexes together. */
  public Figures plus(Figures other) {
    return new Figures(
        buckets + other.buckets,
        slots + other.slots,
        draws + other.draws,
        overflowKeys + other.overflowKeys);
  }
}
