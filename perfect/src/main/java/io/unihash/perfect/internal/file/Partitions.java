package io.unihash.perfect.internal.file;

import io.unihash.perfect.internal.codec.LittleEndian;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the keys of a file into runs of buckets on disk, so that the heap holds one such partition
 * at a time. A key is a pair here: its fingerprint and the position of its record.
 *
 * <p>Each partition fills a chunk on the heap. A full chunk goes to the end of a scratch file, with
 * the position of the partition's previous chunk, so the heap keeps nothing for it.
 */
final class Partitions implements Closeable {
  private static final int PAIR_BYTES = 2 * Long.BYTES;

  /** 16 KiB: enough to pay for a system call. */
  private static final int CHUNK_PAIRS = 1_024;

  private static final int LINK_OFFSET = CHUNK_PAIRS * PAIR_BYTES;
  private static final int CHUNK_BYTES = LINK_OFFSET + Long.BYTES;

  /** The fingerprints of the partition that was {@linkplain #load loaded} last. */
  final long[] fingerprints;

  /** The position of the record behind each of {@link #fingerprints}. */
  final long[] positions;

  private final Replacement file;
  private final int buckets;

  /** A partition has 2 to this power buckets; the last may have fewer. */
  private final int bucketBits;

  private final byte[][] chunks;
  private final int[] sizes;
  private @Nullable FileChannel scratch;
  private long scratchLength;

  Partitions(Replacement file, Layout layout, int leastBucketBits) {
    this.file = file;
    buckets = layout.buckets();
    // The chunks of all partitions and the arrays for one take the least heap when a partition has
    // about 8 times the square root of all buckets.
    int rootBits = (Integer.SIZE - Integer.numberOfLeadingZeros(buckets)) / 2;
    bucketBits = Math.max(leastBucketBits, rootBits + 3);
    sizes = new int[of(buckets - 1) + 1];
    chunks = new byte[sizes.length][CHUNK_BYTES];
    // Twice the average, which only a repeated key or a hopeless draw exceeds.
    long average = (((long) layout.entries() << bucketBits) + buckets - 1) / buckets;
    int capacity = (int) Math.min(layout.entries(), 2 * average);
    fingerprints = new long[capacity];
    positions = new long[capacity];
  }

  int count() {
    return sizes.length;
  }

  /** Returns the partition of a bucket. */
  int of(int bucket) {
    return bucket >>> bucketBits;
  }

  /** Returns a partition's first bucket, or for {@link #count()} the number of buckets. */
  int firstBucket(int partition) {
    return Math.min(buckets, partition << bucketBits);
  }

  int size(int partition) {
    return sizes[partition];
  }

  boolean isFull(int partition) {
    return sizes[partition] == fingerprints.length;
  }

  void add(int partition, long fingerprint, long position) throws IOException {
    byte[] chunk = chunks[partition];
    int offset = (sizes[partition] % CHUNK_PAIRS) * PAIR_BYTES;
    if (offset == 0 && sizes[partition] > 0) {
      Transfers.write(scratch(), ByteBuffer.wrap(chunk), scratchLength);
      LittleEndian.setLong(chunk, LINK_OFFSET, scratchLength);
      scratchLength += CHUNK_BYTES;
    }
    LittleEndian.setLong(chunk, offset, fingerprint);
    LittleEndian.setLong(chunk, offset + Long.BYTES, position);
    sizes[partition]++;
  }

  /** Puts a partition's pairs in the two arrays and returns their number. Works once for each. */
  int load(int partition) throws IOException {
    byte[] chunk = chunks[partition];
    for (int index = sizes[partition] - 1; index >= 0; index--) {
      int offset = (index % CHUNK_PAIRS) * PAIR_BYTES;
      fingerprints[index] = LittleEndian.getLong(chunk, offset);
      positions[index] = LittleEndian.getLong(chunk, offset + Long.BYTES);
      if (offset == 0 && index > 0) {
        Transfers.read(scratch(), LittleEndian.getLong(chunk, LINK_OFFSET), ByteBuffer.wrap(chunk));
      }
    }
    return sizes[partition];
  }

  private FileChannel scratch() throws IOException {
    if (scratch == null) {
      scratch = file.openScratch();
    }
    return scratch;
  }

  @Override
  public void close() throws IOException {
    if (scratch != null) {
      scratch.close();
    }
  }
}
