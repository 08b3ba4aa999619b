package io.unihash.core.internal.serial;

import io.unihash.core.HashFamily;
import io.unihash.core.KeyHasher;
import io.unihash.core.internal.families.LargeFamily;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The parts that all serialized collections have.
 *
 * <p>A stated size only bounds a loop, so arrays grow as entries arrive and the stream's length
 * limits them. A family is the one thing that can ask for much in a few bytes.
 */
public final class Streams {
  /** A collection's part of a stream, or one entry. */
  public interface Part {
    /** Reads it, and puts it where it belongs. */
    void read() throws IOException, ClassNotFoundException;
  }

  private Streams() {}

  /**
   * Does the work of a collection's {@code readObject}: reads the fields that the stream declares,
   * and then the collection's own part. A stream picks those fields, the keys, the hasher and the
   * family, and they need not suit one another; a key may even contain itself. Whatever is thrown
   * then is the stream's fault.
   */
  public static void readCollection(ObjectInputStream in, Part collection)
      throws IOException, ClassNotFoundException {
    try {
      in.defaultReadObject();
      collection.read();
    } catch (RuntimeException | StackOverflowError refused) {
      InvalidObjectException invalid =
          new InvalidObjectException("The stream holds no valid collection: " + refused);
      invalid.initCause(refused);
      throw invalid;
    }
  }

  /** Reads a size, and then that many entries. */
  public static void readEntries(ObjectInputStream in, Part entry)
      throws IOException, ClassNotFoundException {
    int size = in.readInt();
    if (size < 0) {
      throw new InvalidObjectException("The stream states a negative size: " + size);
    }
    for (int left = size; left > 0; left--) {
      entry.read();
    }
  }

  /** Reads a key hasher or null. */
  public static @Nullable KeyHasher<?> readHasher(ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    return read(in, KeyHasher.class, "key hasher");
  }

  /**
   * Reads a family or null, and asks the stream's filter about an array of longs as large as the
   * family's function or its least table, whichever is more.
   */
  public static @Nullable HashFamily<?> readFamily(ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    HashFamily<?> family = read(in, HashFamily.class, "hash family");
    ObjectInputFilter filter = in.getObjectInputFilter();
    if (family != null && filter != null) {
      long range = family.rangeAtLeast(1);
      long words = Math.max(range, (long) LargeFamily.drawnWords(family, range));
      ObjectInputFilter.Status status = filter.checkInput(new LongArray(words));
      if (status == null || status == ObjectInputFilter.Status.REJECTED) {
        throw new InvalidClassException(
            "filter status: %s; the hash family %s needs as much as long[%s]"
                .formatted(status, family, words));
      }
    }
    return family;
  }

  private static <T> @Nullable T read(ObjectInputStream in, Class<T> type, String role)
      throws IOException, ClassNotFoundException {
    Object object = in.readObject();
    if (object != null && !type.isInstance(object)) {
      throw new InvalidObjectException("Not a " + role + ": " + object.getClass().getName());
    }
    return type.cast(object);
  }

  /** The stream does not tell its other figures, so they are the least that a filter can see. */
  private record LongArray(long arrayLength) implements ObjectInputFilter.FilterInfo {
    @Override
    public Class<?> serialClass() {
      return long[].class;
    }

    @Override
    public long depth() {
      return 1;
    }

    @Override
    public long references() {
      return 0;
    }

    @Override
    public long streamBytes() {
      return 0;
    }
  }
}
