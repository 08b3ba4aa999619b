package io.unihash.core.internal.keys;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds containers that hold each other, whose {@code hashCode} would overflow the stack. A key can
 * give one to {@code putObject} and leave it out of its own hash code. Only the JDK's containers
 * and plain records are entered, since their hash codes are known to visit every part.
 */
final class Cycles {
  /** Most parts end above this depth, and so need no record of what encloses them. */
  private static final int UNWATCHED_LEVELS = 32;

  private Cycles() {}

  static boolean areIn(Object value) {
    return areIn(value, UNWATCHED_LEVELS, null);
  }

  private static boolean areIn(Object value, int unwatched, @Nullable Set<Object> watched) {
    Set<Object> enclosing =
        unwatched == 0 ? Collections.newSetFromMap(new IdentityHashMap<>()) : watched;
    if (enclosing != null && !enclosing.add(value)) {
      return true;
    }
    for (Object part : partsOf(value)) {
      if (part != null && areIn(part, unwatched - 1, enclosing)) {
        return true;
      }
    }
    if (enclosing != null) {
      enclosing.remove(value);
    }
    return false;
  }

  private static Collection<?> partsOf(Object value) {
    Field[] fields = value instanceof Record ? PlainRecords.fieldsOf(value.getClass()) : null;
    if (fields != null) {
      return Stream.of(fields).map(field -> PlainRecords.read(field, value)).toList();
    } else if (!SpecifiedEquality.isCertain(value) && !SpecifiedEquality.isView(value)) {
      return List.of();
    } else if (value instanceof List<?> || value instanceof Set<?>) {
      return (Collection<?>) value;
    } else if (value instanceof Map<?, ?> map) {
      // Not its entries, whose class need not be the JDK's.
      return Stream.concat(map.keySet().stream(), map.values().stream()).toList();
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    }
    return value instanceof Optional<?> optional ? optional.stream().toList() : List.of();
  }
}
