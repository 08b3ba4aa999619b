package io.unihash.perfect;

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
record FileSettings(
    int heapFileBytes,
    int segmentBits,
    FileMappings mappings,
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

  static final FileSettings DEFAULT =
      new FileSettings(
          HEAP_FILE_BYTES,
          SEGMENT_BITS,
          FileMappings.PROCESS,
          PARTITION_BITS,
          FileLayout.MAX_ENTRIES,
          FileLayout.MAX_RECORDS_END,
          FileDraws::new);
}
