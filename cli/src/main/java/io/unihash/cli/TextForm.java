package io.unihash.cli;

import io.unihash.perfect.Codec;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How the keys or the values of a dictionary are written as text.
 *
 * @param expected what a text must be, for a message
 * @param parser throws {@link IllegalArgumentException} for any other
 */
record TextForm<T>(
    Codec<T> codec, String expected, Function<String, T> parser, Function<T, String> printer) {
  static final TextForm<String> TEXT =
      new TextForm<>(Codec.strings(), "text", text -> text, text -> text);
  static final TextForm<Long> LONG =
      new TextForm<>(
          Codec.longs(),
          "a whole number of 64 bits",
          text -> Long.valueOf(text.strip()),
          String::valueOf);
  static final TextForm<Integer> INT =
      new TextForm<>(
          Codec.ints(),
          "a whole number of 32 bits",
          text -> Integer.valueOf(text.strip()),
          String::valueOf);

  /**
   * Returns the form for a codec's name. Bytes, and whatever a user's own codec wrote, are Base64.
   */
  static TextForm<?> of(String codec) {
    return switch (codec) {
      case "string" -> TEXT;
      case "long" -> LONG;
      case "int" -> INT;
      default ->
          new TextForm<>(
              new Undecoded(codec),
              "Base64",
              Base64.getDecoder()::decode,
              Base64.getEncoder()::encodeToString);
    };
  }

  boolean isNumber() {
    return Number.class.isAssignableFrom(codec.type());
  }

  /** Returns what a text stands for, or null if it is not as expected. */
  @Nullable T parse(String text) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException unexpected) {
      return null;
    }
  }

  String print(T object) {
    return printer.apply(object);
  }

  /** Stands in for any codec, under its name. */
  private record Undecoded(String name) implements Codec<byte[]> {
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
      return Codec.bytes().decode(bytes);
    }
  }
}
