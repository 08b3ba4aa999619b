package io.unihash.perfect.internal.file;

/**
 * Where the records and the index of a dictionary file lie, and how wide the index's numbers are.
 * All of it is known before the index is built.
 *
 * @param recordsStart the length of the header
 * @param recordsEnd where the bucket table starts
 * @param usualValueLength the length of every value whose record states none
 */
public record Layout(
    int recordsStart, long recordsEnd, int usualValueLength, int entries, int buckets) {
  /** With four slots a key, a slot number still fits an {@code int}. */
  public static final int MAX_ENTRIES = 500_000_000;

  /** 16 MiB. Keys are hashed on the heap, so they are kept smaller than values. */
  public static final int MAX_KEY_BYTES = 1 << 24;

  /** 1 GiB, the largest power of two that an array can hold. */
  public static final int MAX_VALUE_BYTES = 1 << 30;

  /** 8 TiB of records, which take half of the mappings that a process may hold. */
  static final long MAX_RECORDS_END = 1L << 43;

  /** The bound of the construction, which the format relies on for the width of a bucket. */
  private static final int MAX_SLOTS_PER_KEY = 4;

  /** With this many bits of tag, at most about one miss in 16 reads a record. */
  private static final int MIN_TAG_BITS = 4;

  long maxSlots() {
    return (long) MAX_SLOTS_PER_KEY * entries;
  }

  /** The bytes of a bucket: the choice of a function, then the number of its first slot. */
  int bucketWidth() {
    return 1 + bytesFor(Math.max(1, bitLength(maxSlots())));
  }

  /** The low bits of a slot, which hold the position of a record. The rest hold a tag. */
  int positionBits() {
    return bitLength(recordsEnd);
  }

  int slotWidth() {
    return bytesFor(positionBits() + MIN_TAG_BITS);
  }

  /** One more bucket than there are marks the end of the last one's slots. */
  long slotsStart() {
    return recordsEnd + (buckets + 1L) * bucketWidth();
  }

  private static int bitLength(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }

  private static int bytesFor(int bits) {
    return (bits + Byte.SIZE - 1) / Byte.SIZE;
  }
}
