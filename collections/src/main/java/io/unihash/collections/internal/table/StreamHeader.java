package io.unihash.collections.internal.table;

import io.unihash.core.HashFamily;
import io.unihash.core.KeyHasher;
import io.unihash.core.internal.serial.Streams;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;

/**
 * What every mutable collection writes before its entries: the load factor, the key hasher or null,
 * the family or null, and the size. The function and the seed stay out, so a stream reveals
 * neither.
 */
public final class StreamHeader {
  private StreamHeader() {}

  /** Writes the header of a table. */
  public static void write(TableOptions options, int size, ObjectOutputStream out)
      throws IOException {
    out.writeFloat(options.loadFactor());
    out.writeObject(options.equality().hasher());
    out.writeObject(options.family());
    out.writeInt(size);
  }

  /** Reads the options, which come before the size. */
  public static TableOptions readOptions(ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    TableOptions options = TableOptions.DEFAULT.withLoadFactor(in.readFloat());
    KeyHasher<?> hasher = Streams.readHasher(in);
    HashFamily<?> family = Streams.readFamily(in);
    options = hasher == null ? options : options.withKeyHasher(hasher);
    return family == null ? options : options.withFamily(family).checked();
  }
}
