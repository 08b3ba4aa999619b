package io.unihash.perfect;

import java.nio.ByteBuffer;

/**
 * Turns the keys or values of an {@link FksFile}, or the keys of a {@link MinimalPerfectHash} or a
 * {@link KeylessDictionary}, into bytes and back. Two keys are the same key exactly when their
 * encodings are equal.
 *
 * <p>A codec must be safe to share between threads, and must encode an object in the same way in
 * every process that uses the file. It is never given null. The built-in codecs are serializable.
 *
 * @param <T> the type of the keys or values
 */
public interface Codec<T> {
  /**
   * Returns the name that a file records, so that it is never read with another codec. It must not
   * be empty or longer than 255 bytes of UTF-8. Change the name when the encoding changes.
   */
  String name();

  /**
   * Returns the class of what this codec encodes: {@code Integer.class}, never {@code int.class}. A
   * query of any other class is absent.
   */
  Class<?> type();

  /**
   * Returns the bytes that stand for {@code value}. The library only reads the array, and a later
   * call must not overwrite it.
   *
   * @throws IllegalArgumentException if the value has no encoding; a writer passes this on, and a
   *     lookup reports the key as absent
   */
  byte[] encode(T value);

  /**
   * Returns the object that {@code bytes} stand for, never null. An exception from this method
   * reaches the caller of the file as the cause of an {@link java.io.UncheckedIOException}.
   *
   * @param bytes a read-only buffer made for this call, which holds one encoding and nothing else;
   *     like any new buffer it is big-endian and its position is 0. It stays readable after the
   *     file is closed.
   */
  T decode(ByteBuffer bytes);

  /**
   * Returns the codec named {@code string}: UTF-8. It refuses a string with an unpaired surrogate,
   * which UTF-8 cannot encode.
   */
  static Codec<String> strings() {
    return Codecs.STRINGS;
  }

  /** Returns the codec named {@code long}: eight bytes, little-endian. */
  static Codec<Long> longs() {
    return Codecs.LONGS;
  }

  /** Returns the codec named {@code int}: four bytes, little-endian. */
  static Codec<Integer> ints() {
    return Codecs.INTS;
  }

  /** Returns the codec named {@code bytes}: the array as it is. Each read returns a new array. */
  static Codec<byte[]> bytes() {
    return Codecs.BYTES;
  }

  /**
   * Returns a codec for a record class, which counts as built in. Its components may be primitives,
   * their boxes, {@code String}, {@code byte[]}, {@code UUID}, enums, other such records, and
   * {@code List}s of those. Any reference may be null. Making it uses reflection, so keep it.
   *
   * <p>Its name holds the components' names and types in their order, or a digest of those, so a
   * file of another shape is refused when it is opened. The names of classes play no part. An enum
   * is stored by its name, so constants may be added. Encoding calls the accessors, and refuses
   * what {@link #strings} does. Decoding calls the canonical constructor, with unmodifiable lists.
   *
   * @throws IllegalArgumentException if a component has another type or a recursive one, which the
   *     message names; or if the record's module does not let this one reach it
   */
  static <R extends Record> Codec<R> ofRecord(Class<R> type) {
    return new RecordCodec<>(type);
  }
}
