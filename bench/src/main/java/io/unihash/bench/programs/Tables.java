package io.unihash.bench.programs;

import io.unihash.collections.UniversalHashMap;
import io.unihash.collections.UniversalHashSet;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntFunction;

/** The one word that a program changes. A fork meets one constant, so its calls are direct. */
enum Tables {
  JDK {
    @Override
    <K, V> Map<K, V> newMap() {
      return new HashMap<>();
    }

    @Override
    <E> Set<E> newSet() {
      return new HashSet<>();
    }
  },

  UNIVERSAL {
    @Override
    <K, V> Map<K, V> newMap() {
      return new UniversalHashMap<>();
    }

    @Override
    <E> Set<E> newSet() {
      return new UniversalHashSet<>();
    }
  };

  private static final List<IntFunction<Object>> OTHER_KEYS =
      List.of(
          number -> "key " + number,
          number -> number,
          number -> number * 0x9e3779b97f4a7c15L,
          number -> new UUID(number * 0x9e3779b97f4a7c15L, 1),
          LocalDate::ofEpochDay);

  static Tables named(String subject) {
    return switch (subject) {
      case "HashMap" -> JDK;
      case "UniversalHashMap" -> UNIVERSAL;
      default -> throw new IllegalArgumentException("No programs run on " + subject);
    };
  }

  abstract <K, V> Map<K, V> newMap();

  abstract <E> Set<E> newSet();

  /**
   * Puts several classes of key through tables small and large, as the rest of an application
   * would. The compiler can then assume neither one class of key nor one size inside the table.
   */
  void meetOtherKeys() {
    for (int round = 0; round < 20; round++) {
      for (IntFunction<Object> keys : OTHER_KEYS) {
        exercise(keys, 1_000);
        for (int size = 1; size <= 20; size++) {
          exercise(keys, size);
        }
      }
    }
  }

  private void exercise(IntFunction<Object> keys, int size) {
    Map<Object, Integer> map = newMap();
    Set<Object> set = newSet();
    for (int number = 0; number < size; number++) {
      map.put(keys.apply(number), 1);
      map.merge(keys.apply(number / 2), 1, Integer::sum);
      map.computeIfAbsent(keys.apply(number + 1), key -> 0);
      set.add(keys.apply(number / 2));
    }
    for (int number = 0; number < 2 * size; number++) {
      Object key = keys.apply(number);
      if (map.get(key) != null && set.contains(key)) {
        map.remove(key);
      }
    }
  }
}
