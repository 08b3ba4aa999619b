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
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A call in which memory runs out leaves the table as it was, whichever allocation fails. */
class OutOfMemoryTest {
  private static final ClassLoader LOADER = new FailingAllocations();

  static Stream<String> tables() {
    return Stream.concat(
        Arrays.stream(Mode.values()).map(Mode::name), Stream.of("values", "longs", "aimed longs"));
  }

  @ParameterizedTest
  @MethodSource("tables")
  @SuppressWarnings("unchecked") // The class is Trials, from the other loader.
  void eachAllocationMayFailInTurn(String table) throws ReflectiveOperationException {
    var trials =
        (ToIntFunction<String>)
            LOADER.loadClass(Trials.class.getName()).getConstructor().newInstance();
    assertTrue(trials.applyAsInt(table) > 10);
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
        case "aimed longs" ->
            failEach(() -> (Map<Object, Integer>) (Map<?, ?>) longs(200), aimedScript());
        default -> failEach(() -> Mode.valueOf(table).newMap(1), script(Mode.valueOf(table)::key));
      };
    }

    private static Long2IntUniversalHashMap longs(int room) {
      var map = Long2IntUniversalHashMap.builder().seed(1).loadFactor(0.9f).build();
      map.ensureCapacity(room);
      return map;
    }

    /** Grows, leaves gaps, goes round, closes the gaps by adding and by removing, and shrinks. */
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
        Engines.of(map).trim(0);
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
