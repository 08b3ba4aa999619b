package io.unihash.core;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keys as families see them: arrays and character sequences by content, the rest by equals. */
final class KeyContent {
  private KeyContent() {}

  static boolean same(Object x, Object y) {
    return of(x).equals(of(y));
  }

  /** Returns an object whose {@code equals} and {@code hashCode} follow the key's content. */
  static Object of(Object key) {
    if (key instanceof CharSequence text) {
      return text.toString();
    } else if (key instanceof byte[] bytes) {
      return ByteBuffer.wrap(bytes);
    } else if (key instanceof int[] ints) {
      return IntBuffer.wrap(ints);
    } else if (key instanceof long[] longs) {
      return LongBuffer.wrap(longs);
    }
    return key.getClass().isArray() ? elements(key) : key;
  }

  private static List<@Nullable Object> elements(Object array) {
    List<@Nullable Object> elements = new ArrayList<>();
    for (int index = 0; index < Array.getLength(array); index++) {
      Object element = Array.get(array, index);
      elements.add(element == null ? null : of(element));
    }
    return elements;
  }
}
