package io.unihash.perfect.internal.codec;

import io.unihash.perfect.Codec;
import java.lang.invoke.MethodType;
import java.util.Objects;

/** What the library asks of a codec, and knows of its own. */
public final class CodecRules {
  /** A stored name follows its length in one byte. */
  public static final int MAX_NAME_BYTES = 255;

  private CodecRules() {}

  /** Marks the library's own codecs, which keep no buffer that they are given. */
  public interface BuiltIn {}

  /** Whether a codec is one of those. */
  public static boolean isBuiltIn(Codec<?> codec) {
    return codec instanceof BuiltIn;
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

  /** Returns a codec if its name can be stored, and otherwise throws. */
  public static <T> Codec<T> requireNamed(Codec<T> codec) {
    encodeName(Objects.requireNonNull(codec, "codec").name());
    return codec;
  }

  /** Returns an object's encoding, and blames the codec if that is null. */
  public static <T> byte[] encode(Codec<T> codec, T object) {
    byte[] bytes = codec.encode(object);
    if (bytes == null) {
      throw new NullPointerException(
          "The codec \"" + codec.name() + "\" returned null from encode");
    }
    return bytes;
  }

  /** Returns a codec's name as it is stored, or throws if it cannot be. */
  public static byte[] encodeName(String name) {
    byte[] bytes = Codec.strings().encode(Objects.requireNonNull(name, "A codec's name is null"));
    if (bytes.length == 0 || bytes.length > MAX_NAME_BYTES) {
      throw new IllegalArgumentException(
          "A codec's name must be 1 to 255 bytes of UTF-8, but \""
              + name
              + "\" is "
              + bytes.length);
    }
    return bytes;
  }
}
