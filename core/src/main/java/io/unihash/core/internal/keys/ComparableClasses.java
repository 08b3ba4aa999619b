package io.unihash.core.internal.keys;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the class C for which a key is both a C and a {@code Comparable<C>}. */
final class ComparableClasses {
  private static final ClassValue<Optional<Class<?>>> CACHE =
      new ClassValue<>() {
        @Override
        protected Optional<Class<?>> computeValue(Class<?> type) {
          Class<?> argument = comparableArgument(type, Map.of());
          return argument != null && argument.isAssignableFrom(type)
              ? Optional.of(argument)
              : Optional.empty();
        }
      };

  private static final ClassValue<Boolean> DECLARES_ORDER =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return Arrays.stream(type.getGenericInterfaces())
              .anyMatch(
                  declared ->
                      declared instanceof ParameterizedType generic
                          && generic.getRawType() == Comparable.class
                          && generic.getActualTypeArguments()[0] == type);
        }
      };

  private ComparableClasses() {}

  /** Returns the key's own class C if that says {@code implements Comparable<C>}, or else null. */
  static @Nullable Class<?> declaredBy(Object key) {
    return key instanceof Comparable<?> && (mayTie(key) || DECLARES_ORDER.get(key.getClass()))
        ? key.getClass()
        : null;
  }

  /**
   * Returns whether the key is one of the JDK's dates or paths, which can tie in content. Each such
   * class counts as declaring its own order. That order is sound, but not between a {@code Date}
   * and a {@code Timestamp}.
   */
  static boolean mayTie(Object key) {
    return (key instanceof Date || key instanceof Path)
        && SpecifiedEquality.isOfJdk(key.getClass());
  }

  /** Returns the key's C, which it may have by inheritance, or null if it has none. */
  static @Nullable Class<?> of(Object key) {
    if (mayTie(key)) {
      return key.getClass();
    }
    return key instanceof Comparable<?> ? CACHE.get(key.getClass()).orElse(null) : null;
  }

  /** Searches a type and its supertypes, given what its subtype's variables stand for. */
  private static @Nullable Class<?> comparableArgument(Type type, Map<Type, Class<?>> known) {
    Class<?> raw = erase(type, known);
    if (!Comparable.class.isAssignableFrom(raw)) {
      return null;
    }
    Map<Type, Class<?>> arguments = new HashMap<>();
    if (type instanceof ParameterizedType parameterized) {
      Type[] actual = parameterized.getActualTypeArguments();
      for (int i = 0; i < actual.length; i++) {
        arguments.put(raw.getTypeParameters()[i], erase(actual[i], known));
      }
    }
    if (raw == Comparable.class) {
      return arguments.get(raw.getTypeParameters()[0]);
    }
    List<Type> supertypes = new ArrayList<>(List.of(raw.getGenericInterfaces()));
    if (raw.getGenericSuperclass() != null) {
      supertypes.add(raw.getGenericSuperclass());
    }
    for (Type supertype : supertypes) {
      Class<?> found = comparableArgument(supertype, arguments);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static Class<?> erase(Type type, Map<Type, Class<?>> known) {
    if (type instanceof ParameterizedType parameterized) {
      return (Class<?>) parameterized.getRawType();
    }
    if (type instanceof TypeVariable<?> variable) {
      Class<?> argument = known.get(variable);
      return argument != null ? argument : erase(variable.getBounds()[0], known);
    }
    return type instanceof Class<?> plain ? plain : Object[].class;
  }
}
