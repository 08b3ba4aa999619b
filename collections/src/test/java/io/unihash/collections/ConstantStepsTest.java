package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.collections.internal.concurrent.SharedTables;
import io.unihash.testing.CountedSteps;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An operation on one entry takes few steps in a table of 200,000, whatever came before. */
class ConstantStepsTest {
  private static final CountedSteps LOADER = new CountedSteps();
  private static final int LARGE = 200_000;
  private static final int ROUNDS = 3_000;

  /** A round is up to five calls, and one that passed the table would take at least 25,000. */
  private static final int STEPS_A_ROUND = 600;

  enum History {
    EVICT_THE_SECOND_OLDEST,
    EMPTIED_THEN_ADD_AND_POP,
    EMPTIED_THEN_ADD_AND_CLEAR,
    EMPTIED_THEN_ADD_REMOVE_AND_CLEAR,
    SIZED_THEN_ADD_AND_POP,
    A_RUN_AND_KEYS_THAT_COME_AND_GO,
    A_RUN_THAT_IS_ONLY_LOOKED_AT,
    HOVER_WHERE_IT_GROWS
  }

  static Stream<Arguments> histories() {
    return Stream.of("Object Object", "Object", "Object Int", "Int Object", "Long Long", "Long")
        .flatMap(types -> Stream.of(History.values()).map(history -> Arguments.of(types, history)));
  }

  @ParameterizedTest
  @MethodSource("histories")
  void aRoundTakesFewSteps(String types, History history) throws ReflectiveOperationException {
    long steps =
        LOADER
            .<ToLongBiFunction<String, String>>newCopyOf(Rounds.class)
            .applyAsLong(types, history.name());
    assertTrue(steps > 10 * ROUNDS && steps < STEPS_A_ROUND * ROUNDS, steps / ROUNDS + " a round");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void soDoesTheEvictionOfALinkedMap(boolean accessOrder) throws ReflectiveOperationException {
    long steps =
        LOADER.<ToLongFunction<Boolean>>newCopyOf(Evictions.class).applyAsLong(accessOrder);
    assertTrue(steps > 10 * ROUNDS && steps < STEPS_A_ROUND * ROUNDS, steps / ROUNDS + " a round");
  }

  @Test
  void soDoesAWriterWhoseTwinAnotherHasJustRemoved() throws ReflectiveOperationException {
    long steps = LOADER.<LongSupplier>newCopyOf(LateWriters.class).getAsLong();
    assertTrue(steps > 10 * ROUNDS && steps < STEPS_A_ROUND * ROUNDS, steps / ROUNDS + " a round");
  }

  public static final class LateWriters implements LongSupplier {
    @Override
    public long getAsLong() {
      SharedKind kind = SharedKind.TWINS_WITH_CONTENT;
      var map = (ConcurrentUniversalHashMap<Object, Long>) kind.filled(2_000);
      var node = map.table().find(kind.key(0));
      map.remove(kind.key(0));
      return count(round -> assertFalse(SharedTables.mayChange(map.table(), node)));
    }
  }

  /** The first rounds may build what the history has paid for. */
  private static long count(IntConsumer round) {
    IntStream.range(0, 10).forEach(round);
    return CountedSteps.of(() -> IntStream.range(10, 10 + ROUNDS).forEach(round));
  }

  private static void removeAtRank(Collection<?> keys, int rank) {
    Iterator<?> iterator = keys.iterator();
    IntStream.rangeClosed(0, rank).forEach(passed -> iterator.next());
    iterator.remove();
  }

  public static final class Evictions implements ToLongFunction<Boolean> {
    @Override
    @SuppressWarnings("serial") // It is not written.
    public long applyAsLong(Boolean accessOrder) {
      var cache =
          new UniversalLinkedHashMap<Integer, Integer>(16, 0.75f, accessOrder) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
              return size() > LARGE;
            }
          };
      IntStream.range(0, LARGE).forEach(key -> cache.put(key, key));
      return count(
          round -> {
            cache.get(LARGE / 2 + 7 * round);
            cache.put(LARGE + round, round);
            cache.putFirst(cache.pollLastEntry().getKey(), round);
          });
    }
  }

  public static final class Rounds implements ToLongBiFunction<String, String> {
    @Override
    public long applyAsLong(String types, String name) {
      String[] parts = types.split(" ", -1);
      Variant variant = new Variant(parts[0], parts.length > 1 ? parts[1] : null);
      History history = History.valueOf(name);
      boolean sized = history == History.SIZED_THEN_ADD_AND_POP;
      Object table = sized ? variant.create(LARGE, 0.75f) : variant.seeded(1);
      Collection<?> keys = Variant.keys(table);
      IntFunction<Object> ids = id -> parts[0].equals("Long") ? (Object) (long) id : (Object) id;
      IntConsumer add = id -> variant.addKey(table, ids.apply(id), 0);
      int size = history == History.HOVER_WHERE_IT_GROWS ? 196_608 : LARGE;
      IntStream.range(0, sized ? 0 : size).forEach(add);
      if (name.startsWith("EMPTIED")) {
        IntStream.range(0, size).forEach(id -> keys.remove(ids.apply(id)));
      }
      return count(
          round -> {
            int fresh = (round + 1) * 0x9e3779b9 | 1 << 30;
            add.accept(history == History.A_RUN_THAT_IS_ONLY_LOOKED_AT ? -1 << 20 : fresh);
            switch (history) {
              case EVICT_THE_SECOND_OLDEST -> removeAtRank(keys, 1);
              case EMPTIED_THEN_ADD_AND_POP, SIZED_THEN_ADD_AND_POP -> removeAtRank(keys, 0);
              case EMPTIED_THEN_ADD_AND_CLEAR -> keys.clear();
              case EMPTIED_THEN_ADD_REMOVE_AND_CLEAR -> {
                add.accept(~fresh);
                removeAtRank(keys, 0);
                keys.clear();
              }
              case A_RUN_AND_KEYS_THAT_COME_AND_GO -> {
                keys.remove(ids.apply(fresh));
                removeAtRank(keys, 2);
              }
              case A_RUN_THAT_IS_ONLY_LOOKED_AT ->
                  assertEquals(3, keys.stream().limit(3).toArray().length);
              case HOVER_WHERE_IT_GROWS -> keys.remove(ids.apply(fresh));
            }
          });
    }
  }
}
