package io.unihash.core.internal.keys;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides, once a class, whether a record is <em>plain</em>: its {@code equals} and {@code
 * hashCode} are the implicit ones, and its fields can be read. Hashing any other record by its
 * fields could part equal keys, so in any doubt it is not plain.
 */
final class PlainRecords {
  /** Holds classes of the JDK alone, so that a record's loader does not keep ours alive. */
  private static final ClassValue<Optional<Field[]>> FIELDS =
      new ClassValue<>() {
        @Override
        protected Optional<Field[]> computeValue(Class<?> type) {
          try {
            return isPlain(type) ? readableFields(type) : Optional.empty();
          } catch (OutOfMemoryError | StackOverflowError passing) {
            throw passing;
          } catch (Exception | Error doubt) {
            // Such as a refusal to block. The answer must stand, or stored keys would be lost.
            return Optional.empty();
          }
        }
      };

  private PlainRecords() {}

  /** Returns the accessible fields of a plain record's components, or null for any other class. */
  static Field @Nullable [] fieldsOf(Class<?> type) {
    return FIELDS.get(type).orElse(null);
  }

  /** Returns the value of one of those fields. */
  static @Nullable Object read(Field field, Object record) {
    try {
      return field.get(record);
    } catch (IllegalAccessException impossible) {
      throw new LinkageError("A field that was made accessible is not", impossible);
    }
  }

  private static boolean isPlain(Class<?> type) throws IOException {
    // Containers of other classes may equal such a record, so its interface says what to read.
    boolean container =
        Stream.of(List.class, Set.class, Map.class, Map.Entry.class)
            .anyMatch(kind -> kind.isAssignableFrom(type));
    String file = type.getName().replace('.', '/') + ".class";
    if (container || !type.isRecord() || isShadowed(type, file)) {
      return false;
    }
    try (InputStream in = type.getResourceAsStream("/" + file)) {
      return in != null && new RecordClassFile(in.readAllBytes()).showsImplicitEquality(type);
    }
  }

  /** A loader that defines a class itself may yet serve its parent's version of the file. */
  private static boolean isShadowed(Class<?> type, String file) {
    ClassLoader loader = type.getClassLoader();
    ClassLoader parent = loader == null ? null : loader.getParent();
    return parent != null && parent.getResource(file) != null;
  }

  private static Optional<Field[]> readableFields(Class<?> type) throws NoSuchFieldException {
    RecordComponent[] components = type.getRecordComponents();
    Field[] fields = new Field[components.length];
    for (int index = 0; index < fields.length; index++) {
      fields[index] = type.getDeclaredField(components[index].getName());
      if (!fields[index].trySetAccessible()) {
        return Optional.empty();
      }
    }
    return Optional.of(fields);
  }
}
