package io.unihash.perfect;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.unihash.perfect.internal.codec.CodecRules;
import io.unihash.perfect.internal.codec.RecordShapes;
import io.unihash.perfect.internal.codec.Shape;
import io.unihash.perfect.internal.file.KeyedDraws;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Objects;

/** The codec of a record class. A stream holds just that class. */
final class RecordCodec<R> implements Codec<R>, CodecRules.BuiltIn, Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final transient Class<R> type;
  private final transient Shape shape;
  private final transient String name;

  private record OfClass(Class<?> type) implements Serializable {
    @Serial
    private Object readResolve() throws InvalidObjectException {
      try {
        return new RecordCodec<>(type);
      } catch (IllegalArgumentException | NullPointerException unsuited) {
        throw new InvalidObjectException("The stream holds no record codec: " + unsuited);
      }
    }
  }

  RecordCodec(Class<R> type) {
    this.type = Objects.requireNonNull(type, "type");
    shape = RecordShapes.of(type);
    byte[] whole = shape.name().getBytes(UTF_8);
    name =
        whole.length <= CodecRules.MAX_NAME_BYTES
            ? shape.name()
            : "record#" + HexFormat.of().formatHex(KeyedDraws.sha256().digest(whole));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Class<?> type() {
    return type;
  }

  @Override
  public byte[] encode(R value) {
    return shape.encode(type.cast(value));
  }

  @Override
  public R decode(ByteBuffer bytes) {
    return type.cast(shape.decode(bytes));
  }

  @Serial
  private Object writeReplace() {
    return new OfClass(type);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("A record codec is read through its class");
  }
}
