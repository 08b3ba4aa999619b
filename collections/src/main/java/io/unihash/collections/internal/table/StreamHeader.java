package io.unihash.collections.internal.table;

import io.unihash.core.HashFamily;
import io.unihash.core.KeyHasher;
import java.io.IOException;
import java.io.InvalidObjectException;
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
  public static void write(Table table, ObjectOutputStream out) throws IOException {
    out.writeFloat(table.options().loadFactor());
    out.writeObject(table.options().equality().hasher());
    out.writeObject(table.options().family());
    out.writeInt(table.size());
  }

  /** Reads the options, which come first. */
  public static TableOptions readOptions(ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    float loadFactor = in.readFloat();
    Object hasher = in.readObject();
    Object family = in.readObject();
    try {
      TableOptions options = TableOptions.DEFAULT.withLoadFactor(loadFactor);
      if (hasher != null) {
        options = options.withKeyHasher((KeyHasher<?>) hasher);
      }
      return family == null ? options : options.withFamily((HashFamily<?>) family);
    } catch (IllegalArgumentException | ClassCastException e) {
      throw new InvalidObjectException("The stream has invalid table options: " + e.getMessage());
    }
  }

  /** Reads the stated size, which must only bound a loop: a table grows as entries arrive. */
  public static int readSize(ObjectInputStream in) throws IOException {
    int size = in.readInt();
    if (size < 0) {
      throw new InvalidObjectException("The stream states a negative size: " + size);
    }
    return size;
  }
}
