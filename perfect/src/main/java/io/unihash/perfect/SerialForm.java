package io.unihash.perfect;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;

/**
 * What reading any dictionary from a stream has in common.
 *
 * <p>Only the public classes are serializable, and they have no fields, so the stream names nothing
 * internal. There is no proxy, which would break on a cyclic graph: the object itself starts empty,
 * shows the entries read so far as a {@code HashMap} does, and is indexed at the end. So its fields
 * cannot be final, and a fence after they are set does what {@code final} would.
 */
final class SerialForm {
  /** Reads one entry or element and adds it to a draft. */
  interface EntryReader {
    void readNext() throws IOException, ClassNotFoundException;
  }

  private SerialForm() {}

  /** Reads the size and that many entries, then builds. It allocates nothing for the size. */
  static void readEntries(ObjectInputStream in, EntryReader reader, Runnable build)
      throws IOException, ClassNotFoundException {
    int size = in.readInt();
    if (size < 0) {
      throw new InvalidObjectException("The dictionary has a negative size: " + size);
    }
    for (int position = 0; position < size; position++) {
      reader.readNext();
    }
    try {
      build.run();
    } catch (IllegalArgumentException | ClassCastException refused) {
      InvalidObjectException invalid = new InvalidObjectException(refused.getMessage());
      invalid.initCause(refused);
      throw invalid;
    }
  }

  /** Reads a key or value that is an object. */
  static Object readNonNull(ObjectInputStream in) throws IOException, ClassNotFoundException {
    Object object = in.readObject();
    if (object == null) {
      throw new InvalidObjectException("The dictionary holds a null key or value");
    }
    return object;
  }
}
