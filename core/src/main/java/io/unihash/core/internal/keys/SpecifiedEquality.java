package io.unihash.core.internal.keys;

import java.io.File;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.BitSet;
import java.util.Collections;
import java.util.Date;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Finds out whether an object's {@code equals} is the one that its JDK type specifies. Users do
 * extend a list and compare it by identity, and then its elements may change while it is a key.
 */
final class SpecifiedEquality {
  // What a class takes from the JDK, Object aside.
  private static final int EQUALS = 1;
  private static final int HASH_CODE = 2;

  /** Both, and neither passes the question on to another object or goes by identity. */
  private static final int CERTAIN = 4;

  /** Both, from one of the views of {@code Collections}, which may show anything. */
  private static final int VIEW = 8;

  /** {@code File.equals} calls {@code compareTo}. */
  private static final int ORDER_OF_FILES = 16;

  private static final ClassValue<Integer> INHERITED =
      new ClassValue<>() {
        @Override
        protected Integer computeValue(Class<?> type) {
          try {
            return inheritedBy(type);
          } catch (NoSuchMethodException | LinkageError unknown) {
            return 0;
          }
        }
      };

  private SpecifiedEquality() {}

  /** Returns whether a class of the JDK other than {@code Object} declares the {@code equals}. */
  static boolean isInherited(Object value) {
    return inherits(value, EQUALS);
  }

  /** Returns whether the class alone shows that both methods are as the JDK specifies them. */
  static boolean isCertain(Object value) {
    return inherits(value, CERTAIN);
  }

  static boolean isView(Object value) {
    return inherits(value, VIEW);
  }

  // Any other container is asked for its hash code. Other libraries write their own equals, so
  // theirs are also asked about a plain view of themselves.

  static boolean holdsFor(List<?> list) {
    return isCertain(list)
        || ((isInherited(list) || list.equals(Collections.unmodifiableList(list)))
            && list.hashCode() == ofList(list));
  }

  static boolean holdsFor(Set<?> set) {
    return isCertain(set)
        || ((isInherited(set) || set.equals(Collections.unmodifiableSet(set))) && hasSum(set));
  }

  /**
   * An identity map that takes each key to itself has the specified hash code, 0. Its keys tell.
   */
  static boolean holdsFor(Map<?, ?> map) {
    return isCertain(map)
        || ((isInherited(map) || map.equals(Collections.unmodifiableMap(map)))
            && map.hashCode() == ofMap(map)
            && hasSum(map.keySet()));
  }

  static boolean holdsFor(Map.Entry<?, ?> entry) {
    if (isCertain(entry)) {
      return true;
    }
    Map.Entry<?, ?> view = new SimpleImmutableEntry<>(entry);
    return entry.equals(view)
        && entry.hashCode() == view.hashCode()
        && (entry.getClass().getNestHost() != IdentityHashMap.class
            || Objects.hashCode(view.getKey()) == System.identityHashCode(view.getKey()));
  }

  // The plain classes below equal their subclasses, so a subclass that is opaque could be missed.
  // One that keeps the inherited hash code may have a stricter equals, as Timestamp has, but no
  // looser one. One that overrides both must act as a plain copy of it does.

  @SuppressWarnings({"JavaUtilDate", "UndefinedEquals"}) // Users have such keys.
  static boolean holdsFor(Date date) {
    if (inherits(date, EQUALS) || inherits(date, HASH_CODE)) {
      return true;
    }
    Date plain = new Date(date.getTime());
    return isTimestamp(date)
        ? date.hashCode() == plain.hashCode()
        : actsAs(date, plain) && !date.equals(new Date(date.getTime() ^ 1));
  }

  static boolean holdsFor(BitSet bits) {
    return inherits(bits, EQUALS)
        || inherits(bits, HASH_CODE)
        || actsAs(bits, BitSet.valueOf(bits.toLongArray()));
  }

  static boolean holdsFor(File file) {
    if (inherits(file, EQUALS | ORDER_OF_FILES) || inherits(file, HASH_CODE)) {
      return true;
    }
    File plain = new File(file.getPath());
    File capitals = new File(file.getPath().toUpperCase(Locale.ROOT));
    return actsAs(file, plain) && file.equals(capitals) == plain.equals(capitals);
  }

  /** Goes by the name, since this module does not read {@code java.sql}. */
  @SuppressWarnings("JavaUtilDate") // Users have such keys.
  static boolean isTimestamp(Date date) {
    for (Class<?> type = date.getClass(); type != Date.class; type = type.getSuperclass()) {
      if (type.getName().equals("java.sql.Timestamp")) {
        return true;
      }
    }
    return false;
  }

  private static boolean actsAs(Object value, Object plain) {
    return value.hashCode() == plain.hashCode() && value.equals(plain);
  }

  /** Returns whether only the JDK can have defined a class. */
  static boolean isOfJdk(Class<?> type) {
    return type.getModule() == Object.class.getModule() || type.getName().startsWith("java.");
  }

  private static boolean inherits(Object value, int methods) {
    return (INHERITED.get(value.getClass()) & methods) == methods;
  }

  private static int inheritedBy(Class<?> type) throws NoSuchMethodException {
    Class<?> equals = type.getMethod("equals", Object.class).getDeclaringClass();
    Class<?> hashCode = type.getMethod("hashCode").getDeclaringClass();
    int methods = (specifies(equals) ? EQUALS : 0) | (specifies(hashCode) ? HASH_CODE : 0);
    if (methods == (EQUALS | HASH_CODE) && hashCode.getNestHost() != IdentityHashMap.class) {
      methods |= equals.getNestHost() == Collections.class ? VIEW : CERTAIN;
    }
    if (File.class.isAssignableFrom(type)
        && specifies(type.getMethod("compareTo", File.class).getDeclaringClass())) {
      methods |= ORDER_OF_FILES;
    }
    return methods;
  }

  private static boolean specifies(Class<?> declarer) {
    return declarer != Object.class && isOfJdk(declarer);
  }

  private static int ofList(List<?> list) {
    int hashCode = 1;
    for (Object element : list) {
      hashCode = 31 * hashCode + Objects.hashCode(element);
    }
    return hashCode;
  }

  private static int ofMap(Map<?, ?> map) {
    int sum = 0;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      sum += Objects.hashCode(entry.getKey()) ^ Objects.hashCode(entry.getValue());
    }
    return sum;
  }

  private static boolean hasSum(Set<?> set) {
    int sum = 0;
    for (Object element : set) {
      sum += Objects.hashCode(element);
    }
    return set.hashCode() == sum;
  }
}
