package io.unihash.core.internal.keys;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds out whether an object's {@code equals} is the one that its JDK type specifies. Users do
 * extend a list and compare it by identity, and then its elements may change while it is a key.
 */
final class SpecifiedEquality {
  private static final ClassValue<Boolean> INHERITED =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          try {
            Class<?> declarer = type.getMethod("equals", Object.class).getDeclaringClass();
            return declarer != Object.class && declarer.getModule() == Object.class.getModule();
          } catch (NoSuchMethodException | LinkageError unknown) {
            return false;
          }
        }
      };

  private SpecifiedEquality() {}

  /** Returns whether a class of the JDK other than {@code Object} declares the {@code equals}. */
  static boolean isInherited(Object value) {
    return INHERITED.get(value.getClass());
  }

  // Other libraries write their own equals, so a container is asked about a plain view of itself.

  static boolean holdsFor(List<?> list) {
    return isInherited(list) || list.equals(Collections.unmodifiableList(list));
  }

  static boolean holdsFor(Set<?> set) {
    return isInherited(set) || set.equals(Collections.unmodifiableSet(set));
  }

  static boolean holdsFor(Map<?, ?> map) {
    return isInherited(map) || map.equals(Collections.unmodifiableMap(map));
  }

  static boolean holdsFor(Map.Entry<?, ?> entry) {
    return isInherited(entry) || entry.equals(new AbstractMap.SimpleImmutableEntry<>(entry));
  }
}
