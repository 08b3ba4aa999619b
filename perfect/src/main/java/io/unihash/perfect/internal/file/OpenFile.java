package io.unihash.perfect.internal.file;

import io.unihash.perfect.Codec;
import io.unihash.perfect.internal.codec.CodecRules;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds and decodes the records of an open dictionary file. Immutable.
 *
 * <p>Only the header is trusted, and only as far as it was checked. Every number read from the rest
 * is compared with the header before it is used. The function table ends the file and is longer
 * than a word, so a whole word can be read at any position in the other sections.
 */
public final class OpenFile<K, V> implements OpenDictionary<K, V> {
  private final String name;
  private final Header header;
  private final Layout layout;
  private final Segments bytes;
  private final IndexReader index;
  private final Codec<K> keyCodec;
  private final Class<?> keyType;
  private final Codec<V> valueCodec;
  private final boolean verified;

  OpenFile(
      String name,
      Header header,
      Segments bytes,
      IndexReader index,
      Codec<K> keyCodec,
      Codec<V> valueCodec,
      boolean verified) {
    this.name = name;
    this.header = header;
    this.layout = header.layout();
    this.bytes = bytes;
    this.index = index;
    this.keyCodec = keyCodec;
    this.keyType = Objects.requireNonNull(keyCodec.type(), "the key codec's type");
    this.valueCodec = valueCodec;
    this.verified = verified;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Object version() {
    return header;
  }

  @Override
  public List<OpenFile<K, V>> files() {
    return List.of(this);
  }

  @Override
  public long count() {
    return layout.entries();
  }

  /** Adds to a count of buckets by their number of keys, in time linear in the index. */
  public void countBuckets(Map<Integer, Long> bySize) {
    if (!index.countBuckets(bySize)) {
      throw damaged("a bucket names slots that do not exist");
    }
  }

  /** Gives up the mappings. */
  public void close() {
    bytes.close();
  }

  /** Returns the header. */
  public Header header() {
    return header;
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return valueOf(encodeQuery(key));
  }

  @Override
  public boolean contains(@Nullable Object key) {
    return find(encodeQuery(key)) != null;
  }

  /** Returns the value of what {@link #encodeQuery} returned, or null. */
  public @Nullable V valueOf(byte @Nullable [] encoded) {
    RecordSpan record = find(encoded);
    return record == null ? null : value(record);
  }

  /** Returns the record of what {@link #encodeQuery} returned, or null. */
  public @Nullable RecordSpan find(byte @Nullable [] encoded) {
    if (encoded == null) {
      return null;
    }
    long position = index.candidate(encoded);
    if (position == IndexReader.ABSENT) {
      return null;
    }
    if (position == IndexReader.DAMAGED) {
      throw damaged("a bucket names slots that do not exist");
    }
    RecordSpan record = recordAt(position);
    return record.keyLength() == encoded.length && bytes.matches(record.keyStart(), encoded)
        ? record
        : null;
  }

  /** Returns a query's encoding, or null if it has none and so is absent. */
  @SuppressWarnings("unchecked") // Checked as far as the codec's type can tell.
  public byte @Nullable [] encodeQuery(@Nullable Object key) {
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

  /** Returns the record that starts at a position. */
  public RecordSpan recordAt(long position) {
    try {
      return RecordSpan.read(bytes, layout, position);
    } catch (IOException e) {
      throw damaged(String.valueOf(e.getMessage()));
    }
  }

  /** Decodes a record's key. */
  public K key(RecordSpan record) {
    return decode(keyCodec, record.keyStart(), record.keyLength());
  }

  /** Decodes a record's value. */
  public V value(RecordSpan record) {
    return decode(valueCodec, record.valueStart(), record.valueLength());
  }

  @SuppressWarnings("unchecked") // The codec is the one of that type.
  private <T> T decode(Codec<T> codec, long position, int length) {
    // A number is quicker to read than a buffer is to make.
    if (codec == Codec.longs() && length == Long.BYTES) {
      return (T) Long.valueOf(bytes.longAt(position));
    }
    if (codec == Codec.ints() && length == Integer.BYTES) {
      return (T) Integer.valueOf((int) bytes.longAt(position));
    }
    return decodeBuffer(codec, position, length);
  }

  private <T> T decodeBuffer(Codec<T> codec, long position, int length) {
    ByteBuffer encoded = bytes.slice(position, length);
    try {
      return Objects.requireNonNull(codec.decode(encoded), "decoded null");
    } catch (RuntimeException e) {
      if (e instanceof IllegalStateException && CodecRules.isBuiltIn(codec)) {
        // The file was closed and unmapped during the read.
        throw e;
      }
      String message =
          "The codec \"%s\" cannot decode the %s bytes at byte %s of %s%s"
              .formatted(
                  codec.name(), length, position, name, verified ? "" : ", which may be damaged");
      throw new UncheckedIOException(message, new IOException(message, e));
    } finally {
      Reference.reachabilityFence(bytes);
    }
  }

  private UncheckedIOException damaged(String how) {
    IOException damage = Header.damaged(name, how);
    return new UncheckedIOException(damage.getMessage(), damage);
  }
}
