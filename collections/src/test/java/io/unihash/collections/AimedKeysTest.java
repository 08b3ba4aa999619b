package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.collections.internal.objects.KeyIndex;
import io.unihash.collections.internal.objects.KeyIndexes;
import io.unihash.collections.internal.table.RedrawRule;
import io.unihash.collections.internal.table.TableOptions;
import io.unihash.core.KeyHasher;
import io.unihash.testing.CountingKey;
import io.unihash.testing.Floods;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a table does when someone knows its functions, or has damaged its chains. */
class AimedKeysTest {
  private static final TableOptions SEEDED = TableOptions.DEFAULT.withSeed(1);

  /** Adds keys until the table draws again or makes a crowd, and returns how many it took. */
  private static int aim(BareTable<Object> table, List<String> keys) {
    int count = 0;
    do {
      table.add(keys.get(count++));
    } while (table.redraws() == 0 && !KeyIndexes.isCrowded(table.index(), table.newest()));
    return count;
  }

  /** Returns a table with a hasher, in which all keys from now on will share a code. */
  private static BareTable<Object> leaked(int keys) throws ReflectiveOperationException {
    var table = new BareTable<Object>(SEEDED.withKeyHasher(KeyHasher.caseInsensitive()));
    table.ensureCapacity(keys + 100);
    IntStream.range(0, keys).forEach(number -> table.add("key" + number));
    KeyIndexes.leakContentFunction(table.index());
    return table;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void keysAimedAtOneContentHashCauseARedrawOnlyIfItIsPaidFor(boolean savings) throws Exception {
    var table = leaked(5_000);
    if (!savings) {
      Engines.spendSavings(table);
    }
    assertEquals(8, aim(table, Floods.strings(4)));
    assertEquals(savings ? 1 : 0, table.redraws());
    assertEquals(5_000, table.find("AAAAAAAA"));
    KeyIndexes.assertSound(table.index(), table.positions());
  }

  @Test
  void twinsAimedAtOneContentHashCauseARedrawThatSparesOtherKeysAndKeepsCrowds() throws Exception {
    var calls = new CountingKey.Calls();
    List<Object> keys = new ArrayList<>();
    for (int id = 0; id < 20; id++) {
      keys.add(new CountingKey(id, id % 2 == 0 ? 7 : id + 100, calls));
    }
    var table = new BareTable<Object>(SEEDED);
    keys.forEach(table::add);
    KeyIndexes.leakContentFunction(table.index());
    calls.reset();

    keys.addAll(Floods.strings(6).subList(0, aim(table, Floods.strings(6))));

    assertEquals(List.of(1L, 0L), List.of((long) table.redraws(), calls.hashCodes));
    assertTrue(KeyIndexes.isCrowded(table.index(), 0));
    KeyTables.assertSound(table);
    for (Object key : keys.subList(1, keys.size())) {
      assertTrue(table.removeIfFound(table.find(key)));
    }
    assertEquals("MIXED", KeyTables.mode(table));
    assertEquals(0, table.find(keys.get(0)));
  }

  @Test
  void aKeyThatACrowdOfAimedKeysWouldHideCausesARedrawOnceItIsPaidFor() throws Exception {
    var table = leaked(100);
    Engines.spendSavings(table);
    IntStream.range(0, 10).forEach(number -> table.add("aimed" + number));
    assertTrue(KeyIndexes.isCrowded(table.index(), 100));

    IntStream.range(0, 60).forEach(number -> table.changed());
    table.add("late");

    assertEquals(1, table.redraws());
    assertFalse(KeyIndexes.isCrowded(table.index(), 100));
    KeyTables.assertSound(table);
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 13})
  void keysAimedAtTheFunctionOfTheNextSizeCauseARedrawWhenItComes(int keysABucket) {
    var scout = new BareTable<Integer>(SEEDED.withExpectedSize(96));
    IntStream.range(0, 97).forEach(number -> scout.add(-number));
    int[] aimed = aimedAt(scout, keysABucket == 6 ? 96 / 6 : 1, keysABucket);
    var table = new BareTable<Integer>(SEEDED.withExpectedSize(96));
    Arrays.stream(aimed).forEach(table::add);
    IntStream.range(aimed.length, 96).forEach(number -> table.add(-number));
    assertEquals(0, table.redraws());

    table.ensureCapacity(97);

    assertEquals(List.of(1, 256), List.of(table.redraws(), table.index().buckets()));
    assertTrue(Arrays.stream(table.bucketSizes()).max().orElseThrow() <= 5);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 13})
  void soDoKeysAimedAtTheFirstFunctionWhileTheTableIsSmall(int keysABucket) {
    var scout = new BareTable<Integer>(SEEDED);
    scout.ensureCapacity(700);
    var table = new BareTable<Integer>(SEEDED);
    Arrays.stream(aimedAt(scout, keysABucket == 5 ? 3 : 1, keysABucket)).forEach(table::add);

    table.ensureCapacity(700);

    assertEquals(keysABucket == 5 ? 0 : 1, table.redraws(), "30 pairs are allowed, 78 are not");
    KeyTables.assertSound(table);
  }

  @ParameterizedTest
  @CsvSource({"12, 3000", "13, 3000", "12, 9000", "13, 9000"})
  void oneChainOfThirteenAmongManyKeysIsEnoughInGrowthAndInATrim(int length, int newCapacity) {
    var scout = resized(IntStream.of(1, 3), newCapacity);
    IntStream others =
        IntStream.range(-1_000, 0).filter(key -> KeyTables.bucketOf(scout, key) != 0);
    var table =
        resized(IntStream.concat(others, Arrays.stream(aimedAt(scout, 1, length))), newCapacity);
    assertEquals(length - RedrawRule.OVERLONG_CHAIN, table.redraws());
  }

  private static BareTable<Integer> resized(IntStream keys, int newCapacity) {
    var table = new BareTable<Integer>(SEEDED.withExpectedSize(6_000));
    keys.forEach(table::add);
    if (newCapacity < table.capacity()) {
      table.trim(newCapacity);
    } else {
      table.ensureCapacity(newCapacity);
    }
    return table;
  }

  @Test
  void growthGivesUpAfterSixteenBadDrawsAndLosesNothing() throws Exception {
    var table = new BareTable<Integer>(SEEDED.withExpectedSize(96));
    table.add(-1);
    table.add(-3);
    KeyIndexes.leakAllDraws(table.index());
    table.ensureCapacity(97);
    int[] aimed = aimedAt(table, 1, 20);
    table.trim(96);
    Arrays.stream(aimed).forEach(table::add);
    int before = table.redraws();

    table.ensureCapacity(97);

    assertEquals(RedrawRule.DRAWS_AT_RESIZE - 1, table.redraws() - before);
    KeyTables.assertSound(table);
  }

  @Test
  void aSparseTableRedrawsAgainOnlyWhenLongChainsHaveCostAsMuchAsItsRoom() {
    var table = new BareTable<Integer>(SEEDED.withExpectedSize(16_000));
    table.add(-1);
    KeyIndex index = KeyTables.index(table);
    index.countRedraw(100);
    int steps = 1;
    while (!index.tryPayForRedraw(0, 100, Integer.MAX_VALUE) && steps < 16_000) {
      steps++;
    }
    assertEquals(16_000 / KeyIndex.SCATTER_COST - 100, steps);
  }

  private static int[] aimedAt(KeyTable<?, ?> table, int buckets, int keysABucket) {
    int[] taken = new int[buckets];
    return IntStream.iterate(0, key -> key + 1)
        .filter(key -> KeyTables.bucketOf(table, key) < buckets)
        .filter(key -> taken[KeyTables.bucketOf(table, key)]++ < keysABucket)
        .limit((long) buckets * keysABucket)
        .toArray();
  }

  @Test
  void aChainThatARaceHasTiedIntoALoopEndsEveryWalkWithAnException() {
    var table = new BareTable<Object>(SEEDED.withExpectedSize(100));
    table.add("");
    int[] others =
        IntStream.iterate(1, key -> key + 1)
            .filter(key -> KeyTables.bucketOf(table, key) == KeyTables.bucketOf(table, 0))
            .limit(2)
            .toArray();
    table.add(others[0]);
    KeyIndexes.linkAgain(table.index(), 1);
    List<Runnable> walks =
        List.of(
            () -> table.find(others[1]),
            () -> table.add(others[1]),
            () -> table.index().find("", 0, -1),
            () -> table.index().tryAdd(2, 0, 0, 2),
            () -> table.removeAt(0),
            () -> KeyIndexes.isOverlong(table.index(), 0),
            () -> {
              KeyIndexes.linkAgain(table.index(), 0);
              KeyIndexes.isOverlong(table.index(), 0);
            });
    walks.forEach(walk -> assertThrows(ConcurrentModificationException.class, walk::run));
  }
}
