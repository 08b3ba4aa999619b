package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Random operations give the same results, in the same order, as on the linked collections. */
class LinkedHashMapModelTest {
  private static final int STEPS = 1_500;

  @Property(seed = "1", tries = 360)
  void theMapActsAsALinkedHashMap(
      @ForAll Mode mode, @ForAll long seed, @ForAll @IntRange(min = 1, max = 400) int keys) {
    assertActsAsModel(mode.newMap(seed), mode, seed, keys, true);
  }

  @Property(seed = "2", tries = 180)
  void aMapWithPrimitiveValuesActsAsALinkedHashMap(
      @ForAll Mode mode, @ForAll long seed, @ForAll @IntRange(min = 1, max = 400) int keys) {
    assertActsAsModel(mode.newIntMap(seed), mode, seed, keys, false);
  }

  @Property(seed = "3", tries = 180)
  void theSetActsAsALinkedHashSet(
      @ForAll Mode mode, @ForAll long seed, @ForAll @IntRange(min = 1, max = 400) int keys) {
    Set<Object> set = mode.newSet(seed);
    Set<Object> model = new LinkedHashSet<>();
    SplittableRandom random = new SplittableRandom(seed);
    for (int step = 0; step < STEPS; step++) {
      Object key = randomKey(mode, keys, random);
      switch (random.nextInt(4)) {
        case 0 -> assertEquals(model.remove(key), set.remove(key));
        case 1 -> assertEquals(model.contains(key), set.contains(key));
        default -> assertEquals(model.add(key), set.add(key));
      }
    }
    assertEquals(new ArrayList<>(model), new ArrayList<>(set));
  }

  /** The kind of keys changes now and then, and their number swells and dwindles. */
  @Property(seed = "10", tries = 150)
  void aMapActsAsALinkedHashMapWhileItsKeysChangeTheirKind(
      @ForAll long seed, @ForAll boolean roomy) {
    Map<Object, Integer> map = (roomy ? Mode.NUMBERED_LONGS : Mode.HASH_CODES).newMap(seed);
    Map<Object, Integer> model = new LinkedHashMap<>();
    SplittableRandom random = new SplittableRandom(seed);
    for (int phase = 0; phase < 12; phase++) {
      Mode mode = List.of(Mode.values()).get(random.nextInt(Mode.values().length));
      int keys = 1 + random.nextInt(random.nextBoolean() ? 20 : 150);
      for (int step = 0; step < 150; step++) {
        var operation = operation(random, mode.key(random.nextInt(keys)), step);
        assertEquals(operation.apply(model), operation.apply(map));
      }
      int kept = random.nextInt(3) * random.nextInt(20);
      while (model.size() > kept) {
        Object oldest = model.keySet().iterator().next();
        assertEquals(model.remove(oldest), map.remove(oldest));
      }
      if (random.nextInt(4) == 0) {
        Engines.trim(map);
      }
      assertEquals(new ArrayList<>(model.entrySet()), new ArrayList<>(map.entrySet()));
      Engines.assertSound(map);
    }
  }

  private static void assertActsAsModel(
      Map<Object, Integer> map, Mode mode, long seed, int keys, boolean nullValues) {
    Map<Object, Integer> model = new LinkedHashMap<>();
    SplittableRandom random = new SplittableRandom(seed);
    // Keys that come in order first, which for ids makes a run.
    for (int number = 0; keys % 3 == 0 && number < keys / 2; number++) {
      assertEquals(model.put(mode.key(number), 1), map.put(mode.key(number), 1));
    }
    for (int step = 0; step < STEPS; step++) {
      Integer value = nullValues && random.nextInt(10) == 0 ? null : random.nextInt(4);
      var operation = operation(random, randomKey(mode, keys, random), value);
      assertEquals(operation.apply(model), operation.apply(map));
      if (random.nextInt(300) == 0) {
        Engines.trim(map);
      }
      if (step % 100 == 99) {
        assertEquals(new ArrayList<>(model.entrySet()), new ArrayList<>(map.entrySet()));
        Engines.assertSound(map);
      }
    }
  }

  static Object randomKey(Mode mode, int keys, SplittableRandom random) {
    // Null would end the modes that rest on numbers, so it comes only in every other run.
    return keys % 2 == 0 && random.nextInt(50) == 0 ? null : mode.key(random.nextInt(keys));
  }

  static Function<Map<Object, Integer>, Object> operation(
      SplittableRandom random, Object key, Integer value) {
    Integer result = random.nextInt(3) == 0 ? null : value;
    int kept = 1 + random.nextInt(30);
    return switch (random.nextInt(200) == 0 ? -1 - random.nextInt(4) : random.nextInt(16)) {
      case -1 -> map -> clear(map);
      case -2 -> map -> removeThroughIterator(map, kept, true);
      case -3, -4 -> map -> removeThroughIterator(map, kept, false);
      case 0 -> map -> map.get(key);
      case 1 -> map -> map.containsKey(key);
      case 2 -> map -> map.remove(key);
      case 3 -> map -> map.remove(key, value);
      case 4 -> map -> map.putIfAbsent(key, value);
      case 5 -> map -> map.replace(key, value);
      case 6 -> map -> map.replace(key, result, value);
      case 7 -> map -> map.computeIfAbsent(key, unused -> result);
      case 8 -> map -> map.computeIfPresent(key, (unused, old) -> result);
      case 9 -> map -> map.compute(key, (unused, old) -> old == null ? value : result);
      case 10 -> map -> map.merge(key, kept, (old, given) -> result);
      case 11 -> map -> map.getOrDefault(key, -1);
      default -> map -> map.put(key, value);
    };
  }

  private static int clear(Map<Object, Integer> map) {
    map.clear();
    return map.size();
  }

  /** Removes every nth entry, or all but those, and returns the keys that it visited. */
  private static List<Object> removeThroughIterator(Map<Object, Integer> map, int n, boolean most) {
    List<Object> visited = new ArrayList<>();
    for (var keys = map.keySet().iterator(); keys.hasNext(); ) {
      visited.add(keys.next());
      if ((visited.size() % n == 0) != most) {
        keys.remove();
      }
    }
    return visited;
  }
}
