package io.unihash.perfect.internal.file;

import io.unihash.perfect.Codec;
import io.unihash.perfect.FksFileWriter.Phase;
import io.unihash.perfect.FksFileWriter.ProgressListener;
import io.unihash.perfect.internal.index.TwoLevels;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** A dictionary file in the making: first its records, then its index, and last its header. */
public final class NewFile implements Closeable {
  /** Entries between two reports of progress: a few milliseconds of work. */
  public static final int PROGRESS_STEP = 1 << 16;

  /**
   * At least about one draw in three succeeds, unless the keys are so many and so long that their
   * fingerprints are likely to collide. So this limit is met with probability near 2^-64.
   */
  private static final int MAX_DRAWS = 110;

  private final Path path;
  private final String keyCodec;
  private final String valueCodec;
  private final Settings settings;
  private final int headerLength;
  private final MessageDigest keyDigest = KeyedDraws.sha256();
  private final Replacement file;
  private final Appender records;
  private int entries;

  /** The length of the first value. Records whose value has it too leave it out. */
  private int usualValueLength;

  /** Makes a temporary file beside the target, for codecs of these names. */
  public NewFile(Path path, String keyCodec, String valueCodec, Settings settings)
      throws IOException {
    this.path = path;
    this.keyCodec = keyCodec;
    this.valueCodec = valueCodec;
    this.settings = settings;
    headerLength = Header.length(keyCodec, valueCodec);
    settings.mappings().freeDiskSpace();
    file = new Replacement(path);
    records = new Appender(file.channel(), headerLength);
  }

  /** Returns the number of records. */
  public int entries() {
    return entries;
  }

  /** Returns where the records end. */
  public long length() {
    return records.position();
  }

  /** Appends the record of an encoded entry. */
  public void append(byte[] key, byte[] value) throws IOException {
    if (entries == 0) {
      usualValueLength = value.length;
    }
    RecordSpan.write(records, key, value, usualValueLength);
    keyDigest.update(Codec.ints().encode(key.length));
    keyDigest.update(key);
    entries++;
  }

  /**
   * Finishes the file and puts it in the target's place.
   *
   * @param repeatedKey makes what is thrown for a key that occurs twice
   */
  public void commit(ProgressListener listener, Function<byte[], RuntimeException> repeatedKey)
      throws IOException {
    listener.progress(Phase.WRITING, entries, entries);
    Header header = writeIndex(listener, repeatedKey);
    Transfers.write(file.channel(), ByteBuffer.wrap(header.toBytes()), 0);
    // A rejected draw may have written further.
    file.channel().truncate(header.fileLength());
    file.commit();
  }

  private Header writeIndex(
      ProgressListener listener, Function<byte[], RuntimeException> repeatedKey)
      throws IOException {
    int recordsChecksum = records.finish();
    Layout layout =
        new Layout(
            headerLength,
            records.position(),
            usualValueLength,
            entries,
            TwoLevels.bucketsFor(entries));
    RandomGenerator random = settings.draws().apply(keyDigest.digest());
    for (int draws = 1; draws <= MAX_DRAWS; draws++) {
      try (Partitions partitions = new Partitions(file, layout, settings.partitionBits())) {
        IndexWriter index =
            new IndexWriter(file.channel(), layout, partitions, random, repeatedKey);
        if (index.write(listener)) {
          return index.finish(recordsChecksum, draws, keyCodec, valueCodec);
        }
      }
    }
    throw new IOException("None of " + MAX_DRAWS + " draws separated the keys of " + path);
  }

  /** Deletes the temporary file, unless it has become the target. */
  @Override
  public void close() throws IOException {
    file.close();
  }
}
