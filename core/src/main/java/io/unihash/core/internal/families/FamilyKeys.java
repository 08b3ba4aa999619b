package io.unihash.core.internal.families;

import io.unihash.core.internal.keys.ContentHash;
import io.unihash.core.internal.keys.ErrorText;
import io.unihash.core.internal.keys.KeyEquality;
import io.unihash.core.internal.random.Randomness;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keys as families see them: arrays and character sequences by content, the rest by equals. */
public final class FamilyKeys {
  /** Seeded, since it only speeds up a search for repeats and decides nothing. */
  private static final ContentHash FINGERPRINT = new ContentHash(Randomness.seeded(0));

  private record Fingerprinted(Object content, long fingerprint) {}

  private FamilyKeys() {}

  /**
   * Returns the key's content for a {@code HashSet}. Keys under analysis are often chosen to share
   * a hash code, and the set copes with that only if they are comparable.
   */
  public static Object forSet(Object key) {
    Object content = of(key);
    return content instanceof Comparable
        ? content
        : new Fingerprinted(content, FINGERPRINT.fingerprint(content, KeyEquality.NATURAL));
  }

  /** Returns whether two keys have the same content. */
  public static boolean same(Object x, Object y) {
    return of(x).equals(of(y));
  }

  /** Returns an object whose {@code equals} and {@code hashCode} follow the key's content. */
  public static Object of(Object key) {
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

  /** Returns another object with the same content if the key is an array, a string or a Long. */
  @SuppressWarnings({"unchecked", "UnnecessaryBoxing"}) // The copy has the key's class.
  public static <K> K copyOf(K key) {
    if (key instanceof String text) {
      return (K) new String(text.toCharArray());
    } else if (key instanceof Long number) {
      return (K) Long.valueOf(number.longValue());
    } else if (!key.getClass().isArray()) {
      return key;
    }
    int length = Array.getLength(key);
    Object copy = Array.newInstance(key.getClass().getComponentType(), length);
    System.arraycopy(key, 0, copy, 0, length);
    if (copy instanceof Object[] elements) {
      Arrays.setAll(elements, index -> elements[index] == null ? null : copyOf(elements[index]));
    }
    return (K) copy;
  }

  /**
   * Names a key in a verdict. Text is quoted and escaped, since the keys that break a family often
   * differ only in characters that do not print.
   */
  public static String describe(Object key) {
    if (!(key instanceof CharSequence)) {
      return ErrorText.of(key);
    }
    StringBuilder quoted = new StringBuilder("\"");
    String text = ErrorText.of(key);
    for (int index = 0; index < text.length(); index++) {
      char character = text.charAt(index);
      if (character >= ' ' && character <= '~' && character != '"' && character != '\\') {
        quoted.append(character);
      } else {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(character));
      }
    }
    return quoted.append('"').toString();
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
