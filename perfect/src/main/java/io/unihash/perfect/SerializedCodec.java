package io.unihash.perfect;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.Objects;

/**
 * The codec of a serialized function or keyless dictionary. It may refer back to its owner. So no
 * proxy can stand for the owner, and the codec may be incomplete until the whole graph is read.
 */
final class SerializedCodec {
  private SerializedCodec() {}

  /** Reads the codec, which at the end of the graph must have the name in the stored form. */
  @SuppressWarnings("unchecked") // As for any generic field of a serialized object.
  static <K> Codec<K> read(ObjectInputStream in, String name)
      throws IOException, ClassNotFoundException {
    Codec<K> codec = (Codec<K>) Objects.requireNonNull(in.readObject(), "The codec is null");
    in.registerValidation(
        () -> {
          if (!name.equals(codec.name())) {
            throw new InvalidObjectException(
                "The keys were encoded by the codec \"%s\", which is now named \"%s\""
                    .formatted(name, codec.name()));
          }
        },
        0);
    return codec;
  }
}
