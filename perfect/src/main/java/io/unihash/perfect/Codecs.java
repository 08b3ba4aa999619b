package io.unihash.perfect;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.unihash.perfect.internal.codec.CodecRules;
import io.unihash.perfect.internal.codec.LittleEndian;
import java.io.InvalidObjectException;
import java.io.Serial;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.Stream;

/** The built-in codecs. Their names and encodings are part of the file format. */
final class Codecs {
  static final Codec<String> STRINGS = new Strings();
  static final Codec<Long> LONGS = new Longs();
  static final Codec<Integer> INTS = new Ints();
  static final Codec<byte[]> BYTES = new Bytes();

  private Codecs() {}

  /** What stands for a built-in codec in a stream. */
  private record Named(String name) implements Serializable {
    @Serial
    private Object readResolve() throws InvalidObjectException {
      return Stream.of(STRINGS, LONGS, INTS, BYTES)
          .filter(codec -> codec.name().equals(name))
          .findFirst()
          .orElseThrow(() -> new InvalidObjectException("There is no built-in codec " + name));
    }
  }

  private abstract static class BuiltIn<T> implements Codec<T>, CodecRules.BuiltIn, Serializable {
    @Serial private static final long serialVersionUID = 1;

    private final String name;
    private final Class<T> type;

    BuiltIn(String name, Class<T> type) {
      this.name = name;
      this.type = type;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public Class<?> type() {
      return type;
    }

    @Serial
    Object writeReplace() {
      return new Named(name);
    }
  }

  private static byte[] remaining(ByteBuffer bytes) {
    byte[] array = new byte[bytes.remaining()];
    bytes.get(array);
    return array;
  }

  private static void requireLength(ByteBuffer bytes, int length) {
    if (bytes.remaining() != length) {
      throw new IllegalArgumentException("expected " + length + " bytes, not " + bytes.remaining());
    }
  }

  private static final class Strings extends BuiltIn<String> {
    @Serial private static final long serialVersionUID = 1;

    /** What the JDK's decoder puts in the place of malformed bytes. */
    private static final char REPLACEMENT = 0xFFFD;

    Strings() {
      super("string", String.class);
    }

    @Override
    public byte[] encode(String value) {
      // getBytes would turn an unpaired surrogate into '?', and so into another string.
      for (int index = 0; index < value.length(); index++) {
        if (Character.isSurrogate(value.charAt(index)) && !isPaired(value, index)) {
          throw new IllegalArgumentException(
              "UTF-8 cannot encode the unpaired surrogate at index " + index);
        }
      }
      return value.getBytes(UTF_8);
    }

    private static boolean isPaired(String text, int index) {
      int high = Character.isHighSurrogate(text.charAt(index)) ? index : index - 1;
      return high >= 0 && Character.isSupplementaryCodePoint(text.codePointAt(high));
    }

    @Override
    public String decode(ByteBuffer bytes) {
      byte[] array = remaining(bytes);
      String text = new String(array, UTF_8);
      if (text.indexOf(REPLACEMENT) >= 0 && !Arrays.equals(text.getBytes(UTF_8), array)) {
        throw new IllegalArgumentException("the bytes are not UTF-8");
      }
      return text;
    }
  }

  private static final class Longs extends BuiltIn<Long> {
    @Serial private static final long serialVersionUID = 1;

    Longs() {
      super("long", Long.class);
    }

    @Override
    public byte[] encode(Long value) {
      byte[] bytes = new byte[Long.BYTES];
      LittleEndian.setLong(bytes, 0, value);
      return bytes;
    }

    @Override
    public Long decode(ByteBuffer bytes) {
      requireLength(bytes, Long.BYTES);
      long value = bytes.getLong();
      return bytes.order() == LITTLE_ENDIAN ? value : Long.reverseBytes(value);
    }
  }

  private static final class Ints extends BuiltIn<Integer> {
    @Serial private static final long serialVersionUID = 1;

    Ints() {
      super("int", Integer.class);
    }

    @Override
    public byte[] encode(Integer value) {
      byte[] bytes = new byte[Integer.BYTES];
      LittleEndian.setInt(bytes, 0, value);
      return bytes;
    }

    @Override
    public Integer decode(ByteBuffer bytes) {
      requireLength(bytes, Integer.BYTES);
      int value = bytes.getInt();
      return bytes.order() == LITTLE_ENDIAN ? value : Integer.reverseBytes(value);
    }
  }

  private static final class Bytes extends BuiltIn<byte[]> {
    @Serial private static final long serialVersionUID = 1;

    Bytes() {
      super("bytes", byte[].class);
    }

    @Override
    public byte[] encode(byte[] value) {
      return value;
    }

    @Override
    public byte[] decode(ByteBuffer bytes) {
      return remaining(bytes);
    }
  }
}
