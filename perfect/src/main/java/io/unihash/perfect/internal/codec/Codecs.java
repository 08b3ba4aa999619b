package io.unihash.perfect.internal.codec;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.unihash.perfect.Codec;
import java.lang.invoke.MethodType;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;

/** The built-in codecs. Their names and encodings are part of the file format. */
public final class Codecs {
  /** UTF-8. */
  public static final Codec<String> STRINGS = new Strings();

  /** Eight bytes. */
  public static final Codec<Long> LONGS = new Longs();

  /** Four bytes. */
  public static final Codec<Integer> INTS = new Ints();

  /** The array itself. */
  public static final Codec<byte[]> BYTES = new Bytes();

  private Codecs() {}

  /** Whether a codec is one of these, which keep no buffer that they are given. */
  public static boolean isBuiltIn(Codec<?> codec) {
    return codec == STRINGS || codec == LONGS || codec == INTS || codec == BYTES;
  }

  /** Returns a codec if a query can be an instance of its type, and otherwise throws. */
  public static <K> Codec<K> requireKeyCodec(Codec<K> codec) {
    Class<?> type = Objects.requireNonNull(codec, "keyCodec").type();
    if (type != null && type.isPrimitive()) {
      throw new IllegalArgumentException(
          "The key codec \"%s\" has the type %s, which no object has; its type() must return %s.class"
              .formatted(
                  codec.name(),
                  type,
                  MethodType.methodType(type).wrap().returnType().getSimpleName()));
    }
    return codec;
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

  private static final class Strings implements Codec<String> {
    /** What the JDK's decoder puts in the place of malformed bytes. */
    private static final char REPLACEMENT = 0xFFFD;

    @Override
    public String name() {
      return "string";
    }

    @Override
    public Class<?> type() {
      return String.class;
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

  private static final class Longs implements Codec<Long> {
    @Override
    public String name() {
      return "long";
    }

    @Override
    public Class<?> type() {
      return Long.class;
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

  private static final class Ints implements Codec<Integer> {
    @Override
    public String name() {
      return "int";
    }

    @Override
    public Class<?> type() {
      return Integer.class;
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

  private static final class Bytes implements Codec<byte[]> {
    @Override
    public String name() {
      return "bytes";
    }

    @Override
    public Class<?> type() {
      return byte[].class;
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
