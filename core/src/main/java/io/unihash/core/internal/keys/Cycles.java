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

/**
 * Finds containers that hold each other, whose {@code hashCode} would overflow the stack. A key can
 * have one as a part that its own hash code leaves out. Only the JDK's containers and plain records
 * are entered, since their hash codes are known to visit every part.
 */
final class Cycles {
  private Cycles() {}

  static boolean areIn(Object value) {
    return areIn(value, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private static boolean areIn(Object value, Set<Object> enclosing) {
    if (!enclosing.add(value)) {
      return true;
    }
    for (Object part : partsOf(value)) {
      if (part != null && areIn(part, enclosing)) {
        return true;
      }
    }
    enclosing.remove(value);
    return false;
  }

  private static Collection<?> partsOf(Object value) {
    Field[] fields = value instanceof Record ? PlainRecords.fieldsOf(value.getClass()) : null;
    if (fields != null) {
      return Stream.of(fields).map(field -> PlainRecords.read(field, value)).toList();
    } else if (!SpecifiedEquality.isCertain(value)) {
      return List.of();
    } else if (value instanceof List<?> || value instanceof Set<?>) {
      return (Collection<?>) value;
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet();
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    }
    return value instanceof Optional<?> optional ? optional.stream().toList() : List.of();
  }
}
