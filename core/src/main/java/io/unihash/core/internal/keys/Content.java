package io.unihash.core.internal.keys;

import io.unihash.core.Hashable;
import io.unihash.core.internal.random.Randomness;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the <em>content</em> of an object: what its {@code equals} compares, where its type
 * specifies that or it is {@link Hashable}. Any other object is <em>opaque</em>, and stands for its
 * {@code hashCode()}. Equal objects must give the same fields, so any doubt makes an object opaque.
 */
public final class Content {
  /**
   * An object with parts is opaque inside this many others. That bounds the stack, and the work on
   * a key whose parts are shared.
   */
  static final int MAX_DEPTH = 8;

  /** The function is fixed, since outsiders do not choose the names of classes. */
  private static final ClassValue<Long> NAME_DIGESTS =
      new ClassValue<>() {
        @Override
        protected Long computeValue(Class<?> type) {
          return new ContentHash(Randomness.seeded(0)).fingerprintUnlessOpaque(type.getName());
        }
      };

  private Content() {}

  /** Adds an object to a sink as one field. */
  public static void put(@Nullable Object value, PolynomialSink sink) {
    if (value == null) {
      sink.putHeader(FieldKind.NULL, 0);
    } else if (!tryPut(value, sink)) {
      int hashCode =
          sink.isAtDepthLimit() && sink.mayMeetCycles() && Cycles.areIn(value)
              ? 0
              : value.hashCode();
      sink.putOpaque(value, hashCode);
    }
  }

  /** Adds a part of an object. The step leads from that to the part, for {@link KeyTrace}. */
  public static void putPart(String step, @Nullable Object part, PolynomialSink sink) {
    sink.stepTo(step);
    put(part, sink);
    sink.stepBack();
  }

  /** Adds an object as one field, and an array by its elements. */
  static void putDeeply(@Nullable Object value, PolynomialSink sink) {
    if (value instanceof byte[] bytes) {
      sink.putBytes(bytes);
    } else if (value == null || !value.getClass().isArray()) {
      put(value, sink);
    } else if (!(value instanceof Object[] elements)) {
      sink.putHeader(FieldKind.ARRAY, Array.getLength(value));
      for (int index = 0; index < Array.getLength(value); index++) {
        put(Array.get(value, index), sink);
      }
    } else if (sink.isAtDepthLimit()) {
      // Equal arrays have no hash code in common, but they have a length.
      sink.putOpaque(elements, elements.length);
    } else {
      putElements(elements, sink);
    }
  }

  /** Adds an object as one field and returns true, or adds nothing if it is opaque. */
  static boolean tryPut(Object value, PolynomialSink sink) {
    if (value instanceof String string) {
      sink.putString(string);
    } else if (value instanceof Long number) {
      sink.putLong(number);
    } else if (value instanceof Integer number) {
      sink.putInt(number);
    } else if (sink.isAtDepthLimit()) {
      return !(value instanceof Hashable) && Atoms.tryPut(value, sink);
    } else {
      sink.descend();
      try {
        return tryPutParts(value, sink) || Atoms.tryPut(value, sink);
      } finally {
        sink.ascend();
      }
    }
    return true;
  }

  private static boolean tryPutParts(Object value, PolynomialSink sink) {
    // A view of a cycle has no hash code to check, and is read as the cycle itself would be.
    boolean endless =
        sink.mayMeetCycles() && SpecifiedEquality.isView(value) && Cycles.areIn(value);
    if (value instanceof Hashable own) {
      sink.putHeader(FieldKind.HASHABLE, 0);
      own.feed(sink);
      sink.putHeader(FieldKind.END, 0);
    } else if (value instanceof Record record && tryPutRecord(record, sink)) {
      return true;
    } else if (value instanceof List<?> list && (endless || SpecifiedEquality.holdsFor(list))) {
      sink.putHeader(FieldKind.LIST, 0);
      for (Object element : list) {
        putPart("[]", element, sink);
      }
      sink.putHeader(FieldKind.END, 0);
    } else if (value instanceof Optional<?> optional) {
      sink.putHeader(FieldKind.OPTIONAL, 0);
      putPart("value", optional.orElse(null), sink);
    } else if (value instanceof Set<?> set && (endless || SpecifiedEquality.holdsFor(set))) {
      putUnordered(FieldKind.SET, set, sink);
    } else if (value instanceof Map<?, ?> map && (endless || SpecifiedEquality.holdsFor(map))) {
      putUnordered(FieldKind.MAP, map.entrySet(), sink);
    } else if (value instanceof Map.Entry<?, ?> entry
        && (endless || SpecifiedEquality.holdsFor(entry))) {
      sink.putHeader(FieldKind.ENTRY, 0);
      putPart("key", entry.getKey(), sink);
      putPart("value", entry.getValue(), sink);
    } else {
      return false;
    }
    return true;
  }

  private static boolean tryPutRecord(Record record, PolynomialSink sink) {
    Field[] fields = PlainRecords.fieldsOf(record.getClass());
    if (fields == null) {
      return false;
    }
    // The name keeps Add(x, y) from Mul(x, y), which have one hash code.
    sink.putWords(FieldKind.RECORD.with(fields.length), NAME_DIGESTS.get(record.getClass()));
    for (Field field : fields) {
      putPart(field.getName(), PlainRecords.read(field, record), sink);
    }
    return true;
  }

  private static void putUnordered(FieldKind kind, Set<?> set, PolynomialSink sink) {
    long product = 1;
    for (Object element : set) {
      PolynomialSink part = sink.forElement();
      // Equal maps may have entries of any class, whose own equality plays no part.
      Object plain =
          kind == FieldKind.MAP ? new SimpleImmutableEntry<>((Map.Entry<?, ?>) element) : element;
      putPart("[]", plain, part);
      product = sink.timesElement(product, part);
    }
    sink.putWords(kind.with(0), product);
  }

  private static void putElements(@Nullable Object[] elements, PolynomialSink sink) {
    sink.putHeader(FieldKind.OBJECT_ARRAY, elements.length);
    sink.descend();
    try {
      sink.stepTo("[]");
      for (Object element : elements) {
        putDeeply(element, sink);
      }
      sink.stepBack();
    } finally {
      sink.ascend();
    }
  }
}
