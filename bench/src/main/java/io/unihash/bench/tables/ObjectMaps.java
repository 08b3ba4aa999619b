package io.unihash.bench.tables;

import com.google.common.collect.ImmutableMap;
import io.unihash.bench.keys.CollidingKeys;
import io.unihash.collections.ConcurrentUniversalHashMap;
import io.unihash.collections.UniversalHashMap;
import io.unihash.perfect.FksMap;
import io.unihash.perfect.QuadraticMap;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenHashMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.map.mutable.UnifiedMap;
import org.jctools.maps.NonBlockingHashMap;

/** The maps from objects to objects, by the names that the benchmarks' parameters use. */
public final class ObjectMaps {
  private static final Set<String> STATIC =
      Set.of("FksMap", "QuadraticMap", "ImmutableMap", "Map.copyOf");

  /** After a subject's name, this adds a few strings with one hash code to its keys. */
  private static final String WITH_TWINS = "+twins";

  private static final int TWINS = 4;

  private ObjectMaps() {}

  /** Returns a maker of empty mutable maps with their default capacity and load factor. */
  public static Supplier<Map<Object, Object>> factory(String subject) {
    return switch (subject) {
      case "UniversalHashMap" -> UniversalHashMap::new;
      case "HashMap" -> HashMap::new;
      case "ConcurrentUniversalHashMap" -> ConcurrentUniversalHashMap::new;
      case "ConcurrentHashMap" -> ConcurrentHashMap::new;
      case "JCTools" -> NonBlockingHashMap::new;
      case "LinkedHashMap" -> LinkedHashMap::new;
      case "fastutil" -> Object2ObjectOpenHashMap::new;
      case "HPPC" -> HppcMap::new;
      case "Eclipse" -> UnifiedMap::new;
      default -> throw new IllegalArgumentException("No such mutable map: " + subject);
    };
  }

  static Map<Object, Object> copyOf(String subject, Map<Object, Object> source) {
    return switch (subject) {
      case "FksMap" -> FksMap.copyOf(source);
      case "QuadraticMap" -> QuadraticMap.copyOf(source);
      case "HashMap" -> new HashMap<>(source);
      case "ImmutableMap" -> ImmutableMap.copyOf(source);
      case "Map.copyOf" -> Map.copyOf(source);
      default -> throw new IllegalArgumentException("No such static map: " + subject);
    };
  }

  /** Returns a map of each key to itself: grown from empty if it is mutable, else copied. */
  static Map<Object, Object> of(String subject, Object[] keys) {
    return of(subject, keys.length, number -> keys[number]);
  }

  /**
   * Does the same with keys that are made just before they are put, as programs do. A node of
   * {@code HashMap} then lies beside its key, which is its best case.
   */
  static Map<Object, Object> of(String subject, int size, IntFunction<Object> keys) {
    if (subject.endsWith(WITH_TWINS)) {
      return of(
          subject.replace(WITH_TWINS, ""),
          size + TWINS,
          number -> number < size ? keys.apply(number) : CollidingKeys.string(number - size));
    }
    if (STATIC.contains(subject)) {
      return copyOf(subject, new EntryList(IntStream.range(0, size).mapToObj(keys).toArray()));
    }
    Map<Object, Object> map = factory(subject).get();
    for (int number = 0; number < size; number++) {
      Object key = keys.apply(number);
      map.put(key, key);
    }
    return map;
  }
}
