package io.unihash.collections.internal.views;

import java.util.Collection;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The text forms of {@code java.util}, for classes whose fastutil base class has another. */
public final class Texts {
  private Texts() {}

  /** Returns {@code [a, b]}. */
  public static String ofCollection(Collection<?> collection) {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (Object element : collection) {
      text.add(element == collection ? "(this Collection)" : String.valueOf(element));
    }
    return text.toString();
  }

  /** Returns <code>{a=1, b=2}</code>. */
  public static String ofMap(Map<?, ?> map) {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    map.forEach((key, value) -> text.add(ofPart(map, key) + "=" + ofPart(map, value)));
    return text.toString();
  }

  private static String ofPart(Object map, @Nullable Object part) {
    return part == map ? "(this Map)" : String.valueOf(part);
  }
}
