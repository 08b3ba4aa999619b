package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.testing.FailingAllocations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A call in which memory runs out leaves the table as it was, whichever allocation fails. */
class OutOfMemoryTest {
  private static final FailingAllocations LOADER = new FailingAllocations();

  static Stream<String> tables() {
    return Stream.concat(
        Arrays.stream(Mode.values()).map(Mode::name),
        Stream.of("values", "longs", "aimed longs", "many longs", "changing keys"));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void eachAllocationMayFailInTurn(String table) throws ReflectiveOperationException {
    assertTrue(LOADER.<ToIntFunction<String>>newCopyOf(Trials.class).applyAsInt(table) > 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"get", "put", "putFirst", "evict", "poll", "addFirst", "removeFirst"})
  void soMayThoseOfALinkedCollection(String call) throws ReflectiveOperationException {
    assertTrue(LOADER.<ToIntFunction<String>>newCopyOf(LinkedTrials.class).applyAsInt(call) > 3);
  }

  /** Fails each allocation of one call on a run of ids, and returns their number. */
  public static final class LinkedTrials implements ToIntFunction<String> {
    @Override
    @SuppressWarnings("serial") // It is not written.
    public int applyAsInt(String call) {
      List<Integer> ids = IntStream.range(0, 24).boxed().toList();
      for (int allowed = -1; ; allowed++) {
        var set = new UniversalLinkedHashSet<>(ids);
        var map =
            new UniversalLinkedHashMap<Integer, Integer>(16, 0.75f, true) {
              @Override
              protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
                return call.equals("evict") && size() > ids.size();
              }
            };
        ids.forEach(id -> map.put(id, id));
        FailingAllocations.failAfter(allowed);
        try {
          switch (call) {
            case "get" -> map.get(3);
            case "put" -> map.put(3, -1);
            case "putFirst" -> map.putFirst(24, -1);
            case "evict" -> map.put(24, -1);
            case "poll" -> map.pollFirstEntry();
            case "addFirst" -> set.addFirst(24);
            default -> set.removeFirst();
          }
          if (FailingAllocations.failAfter(-1) >= 0) {
            return allowed;
          }
        } catch (OutOfMemoryError onPurpose) {
          Stream.of(set, map.keySet(), map.values())
              .forEach(view -> assertEquals(ids, List.copyOf(view)));
          Engines.assertSound(map);
          Engines.assertSound(set);
        }
      }
    }
  }

  /** Runs a script once for each of its allocations, and returns their number. */
  public static final class Trials implements ToIntFunction<String> {
    @Override
    @SuppressWarnings("unchecked") // The keys are of the map's type.
    public int applyAsInt(String table) {
      return switch (table) {
        case "values" -> failEach(() -> Mode.CONTENT.newIntMap(1), script(Mode.CONTENT::key));
        case "longs" ->
            failEach(
                () -> (Map<Object, Integer>) (Map<?, ?>) longs(0), script(Mode.RANDOM_LONGS::key));
        case "many longs" ->
            failEach(
                () -> (Map<Object, Integer>) (Map<?, ?>) longs(0),
                LongStream.range(0, 200)
                    .<Consumer<Map<Object, Integer>>>mapToObj(key -> map -> map.put(key, 1))
                    .toList());
        case "changing keys" ->
            failEach(() -> Mode.NUMBERED_LONGS.newMap(1), script(Trials::changingKey));
        case "aimed longs" ->
            failEach(() -> (Map<Object, Integer>) (Map<?, ?>) longs(200), aimedScript());
        default -> failEach(() -> Mode.valueOf(table).newMap(1), script(Mode.valueOf(table)::key));
      };
    }

    /** A run, other longs, keys of any class, and twins. */
    private static Object changingKey(int number) {
      Mode[] modes = {Mode.LONG_IDS, Mode.RANDOM_LONGS, Mode.OPAQUE, Mode.CONTENT};
      return modes[number / 19].key(number);
    }

    private static Long2IntUniversalHashMap longs(int room) {
      var map = Long2IntUniversalHashMap.builder().seed(1).loadFactor(0.9f).build();
      map.ensureCapacity(room);
      return map;
    }

    /** Grows, frees positions, takes them again, and shrinks. */
    private static List<Consumer<Map<Object, Integer>>> script(IntFunction<Object> keys) {
      List<Consumer<Map<Object, Integer>>> steps = new ArrayList<>();
      for (int number = 0; number < 75; number++) {
        Object key = keys.apply(number);
        Object older = keys.apply(number / 2);
        steps.add(
            number % 2 == 0
                ? map -> map.put(key, 1)
                : map -> map.computeIfAbsent(key, absent -> 2));
        if (number > 20 && number % 4 == 1) {
          steps.add(map -> map.remove(older));
        }
      }
      steps.add(Trials::trim);
      for (int number = 1; number < 74; number++) {
        Object key = keys.apply(number);
        steps.add(map -> map.remove(key));
      }
      steps.add(Trials::trim);
      steps.add(Map::clear);
      return steps;
    }

    /** Makes one chain too long for its link bytes, and at last lets it cause a redraw. */
    private static List<Consumer<Map<Object, Integer>>> aimedScript() {
      var table = Engines.slotted(longs(200));
      List<Consumer<Map<Object, Integer>>> steps = new ArrayList<>();
      for (long key :
          LongStream.iterate(0, key -> key + 1)
              .filter(key -> table.hash(key) == 0)
              .limit(140)
              .toArray()) {
        steps.add(
            map -> {
              if (!(map instanceof LinkedHashMap) && map.size() < 135) {
                Engines.spendSavings(map);
              }
              map.put(key, 1);
            });
      }
      for (int round = 0; round < 40; round++) {
        steps.add(map -> map.compute(0L, (key, old) -> old == null ? 1 : null));
      }
      return steps;
    }

    private static void trim(Map<Object, Integer> map) {
      if (!(map instanceof LinkedHashMap)) {
        Engines.trim(map);
      }
    }

    private static int failEach(
        Supplier<Map<Object, Integer>> factory, List<Consumer<Map<Object, Integer>>> steps) {
      // The first run fails nothing, and lets every class initialize.
      run(factory.get(), steps, -1);
      int allocations = 0;
      while (run(factory.get(), steps, allocations)) {
        allocations++;
      }
      return allocations;
    }

    /** Returns whether an allocation failed. The script then goes on, from the same step. */
    private static boolean run(
        Map<Object, Integer> map, List<Consumer<Map<Object, Integer>>> steps, int allowed) {
      int left = allowed;
      for (int done = 0; done < steps.size(); done++) {
        FailingAllocations.failAfter(left);
        try {
          steps.get(done).accept(map);
          left = FailingAllocations.failAfter(-1);
        } catch (OutOfMemoryError onPurpose) {
          assertHolds(map, steps.subList(0, done));
          int end = Math.min(steps.size(), done + 10);
          steps.subList(done, end).forEach(step -> step.accept(map));
          assertHolds(map, steps.subList(0, end));
          return true;
        }
      }
      return false;
    }

    private static void assertHolds(
        Map<Object, Integer> map, List<Consumer<Map<Object, Integer>>> steps) {
      Map<Object, Integer> model = new LinkedHashMap<>();
      steps.forEach(step -> step.accept(model));
      assertEquals(model, map);
      if (map.keySet().spliterator().hasCharacteristics(Spliterator.ORDERED)) {
        assertEquals(new ArrayList<>(model.keySet()), new ArrayList<>(map.keySet()));
      }
      Engines.assertSound(map);
    }
  }
}
