package io.unihash.perfect.internal.file;

import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * The sizes that shape how dictionary files are read and written. Tests shrink them, to reach with
 * small files what otherwise takes gigabytes.
 *
 * @param heapFileBytes a file up to this size is read into the heap and not mapped
 * @param segmentBits a file is mapped in segments of 2 to this power bytes
 * @param partitionBits the index is built from partitions of at least 2 to this power buckets
 * @param draws takes the digest of the keys to the words that the functions are drawn from
 */
public record Settings(
    int heapFileBytes,
    int segmentBits,
    Mappings mappings,
    int partitionBits,
    int maxEntries,
    long maxRecordsEnd,
    Function<byte[], RandomGenerator> draws) {
  /** Copying this much takes tens of microseconds, and the copy is still an ordinary object. */
  private static final int HEAP_FILE_BYTES = 256 << 10;

  /** 1 GiB is the largest power of two that a buffer can hold. */
  private static final int SEGMENT_BITS = 30;

  /** A partition of 16,384 keys is sorted within the processor's second-level cache. */
  private static final int PARTITION_BITS = 13;

  /** What the public methods use. */
  public static final Settings DEFAULT =
      new Settings(
          HEAP_FILE_BYTES,
          SEGMENT_BITS,
          Mappings.PROCESS,
          PARTITION_BITS,
          Layout.MAX_ENTRIES,
          Layout.MAX_RECORDS_END,
          KeyedDraws::new);
}
