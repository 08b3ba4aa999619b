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
 * cannot be final. They are transient, which keeps the functions from reflective serializers.
 */
final class SerialForm {
  private SerialForm() {}

  /** Reads a key or value that is an object. */
  static Object readNonNull(ObjectInputStream in) throws IOException, ClassNotFoundException {
    Object object = in.readObject();
    if (object == null) {
      throw new InvalidObjectException("The dictionary holds a null key or value");
    }
    return object;
  }
}
