package io.unihash.perfect;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds and decodes the records of an open dictionary file. Immutable.
 *
 * <p>Only the header is trusted, and only as far as it was checked. Every number read from the rest
 * is compared with the header before it is used. The function table ends the file and is longer
 * than a word, so a whole word can be read at any position in the other sections.
 */
final class FileContents<K, V> {
  private final Path path;
  private final FileHeader header;
  private final FileLayout layout;
  private final FileBytes bytes;
  private final FileIndex index;
  private final Codec<K> keyCodec;
  private final Class<?> keyType;
  private final Codec<V> valueCodec;

  private FileContents(
      Path path, FileHeader header, FileBytes bytes, Codec<K> keyCodec, Codec<V> valueCodec) {
    this.path = path;
    this.header = header;
    this.bytes = bytes;
    this.keyCodec = keyCodec;
    this.valueCodec = valueCodec;
    keyType = Objects.requireNonNull(keyCodec.type(), "the key codec's type");
    layout = header.layout();
    index = new FileIndex(header, bytes);
  }

  /** Checks the header and the codecs, and maps the file. No descriptor stays open. */
  static <K, V> FileContents<K, V> open(
      Path path, Codec<K> keyCodec, Codec<V> valueCodec, FileSettings settings) throws IOException {
    Objects.requireNonNull(keyCodec, "keyCodec");
    Objects.requireNonNull(valueCodec, "valueCodec");
    // Opening a pipe would wait for a writer.
    if (!Files.readAttributes(path, BasicFileAttributes.class).isRegularFile()) {
      throw new FileSystemException(path.toString(), null, "not a regular file");
    }
    // A pending interrupt would close the channel, though nothing here waits for long.
    boolean interrupted = Thread.interrupted();
    try (FileChannel channel = FileChannel.open(path)) {
      long length = channel.size();
      byte[] start = FileChannels.read(channel, 0, (int) Math.min(length, FileHeader.MAX_LENGTH));
      FileHeader header = FileHeader.parse(path, start, length);
      checkCodec(path, "key", header.keyCodec(), keyCodec);
      checkCodec(path, "value", header.valueCodec(), valueCodec);
      FileBytes bytes = new FileBytes(path, channel, length, settings);
      return new FileContents<>(path, header, bytes, keyCodec, valueCodec);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static void checkCodec(Path path, String role, String written, Codec<?> given)
      throws IOException {
    if (!written.equals(given.name())) {
      throw new IOException(
          "%s was written with the %s codec \"%s\", not \"%s\""
              .formatted(path, role, written, given.name()));
    }
  }

  /** Compares every section with its checksum. */
  void verify() throws IOException {
    long[] bounds = header.sectionBounds();
    for (int section = 0; section < FileHeader.SECTIONS.size(); section++) {
      if (bytes.checksum(bounds[section], bounds[section + 1]) != header.checksums().get(section)) {
        throw FileHeader.damaged(
            path, "the checksum of its " + FileHeader.SECTIONS.get(section) + " is wrong");
      }
    }
  }

  FileHeader header() {
    return header;
  }

  /** Returns the record of a key, or null if the key is absent. */
  @Nullable FileRecord find(@Nullable Object key) {
    byte[] encoded = encodeQuery(key);
    if (encoded == null) {
      return null;
    }
    long position = index.candidate(encoded);
    if (position == FileIndex.ABSENT) {
      return null;
    }
    if (position == FileIndex.DAMAGED) {
      throw damaged("a bucket names slots that do not exist", null);
    }
    FileRecord record = recordAt(position);
    return record.keyLength() == encoded.length && bytes.matches(record.keyStart(), encoded)
        ? record
        : null;
  }

  @SuppressWarnings("unchecked") // Checked as far as the codec's type can tell.
  private byte @Nullable [] encodeQuery(@Nullable Object key) {
    if (!keyType.isInstance(key)) {
      return null;
    }
    try {
      return keyCodec.encode((K) Objects.requireNonNull(key));
    } catch (IllegalArgumentException | ClassCastException unencodable) {
      // A class says nothing of type arguments, so a list of the wrong elements gets this far.
      return null;
    }
  }

  FileRecord recordAt(long position) {
    try {
      return FileRecord.read(bytes, layout, position);
    } catch (IOException e) {
      throw damaged(String.valueOf(e.getMessage()), null);
    }
  }

  K key(FileRecord record) {
    return decode(keyCodec, record.keyStart(), record.keyLength());
  }

  V value(FileRecord record) {
    return decode(valueCodec, record.valueStart(), record.valueLength());
  }

  private <T> T decode(Codec<T> codec, long position, int length) {
    try {
      return Objects.requireNonNull(codec.decode(bytes.slice(position, length)), "decoded null");
    } catch (RuntimeException e) {
      throw damaged(
          "the codec \"%s\" cannot decode the %s bytes at byte %s"
              .formatted(codec.name(), length, position),
          e);
    }
  }

  private UncheckedIOException damaged(String how, @Nullable Throwable cause) {
    IOException damage = FileHeader.damaged(path, how);
    damage.initCause(cause);
    return new UncheckedIOException(damage.getMessage(), damage);
  }
}
