package io.unihash.perfect;

import java.io.Serializable;
import java.nio.ByteBuffer;

/** A user's codec that can refer to what uses it. The reference stream names this class. */
final class OwnedCodec implements Codec<String>, Serializable {
  private static final long serialVersionUID = 1;

  // Fields are read in the order of their names, so the owner comes while the name is null.
  MinimalPerfectHash<String> function;
  KeylessDictionary<String> keyless;
  String name = "owned";

  @Override
  public String name() {
    return name;
  }

  @Override
  public Class<?> type() {
    return String.class;
  }

  @Override
  public byte[] encode(String value) {
    return Codec.strings().encode(value);
  }

  @Override
  public String decode(ByteBuffer bytes) {
    return Codec.strings().decode(bytes);
  }
}
