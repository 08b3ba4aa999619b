package io.unihash.collections.internal.objects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.collections.internal.table.TableOptions;
import io.unihash.core.KeyHasher;
import io.unihash.testing.CountingKey;
import io.unihash.testing.Floods;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a table does when someone knows its functions, or has damaged its chains. */
class AimedKeysTest {
  private static final TableOptions SEEDED = TableOptions.DEFAULT.withSeed(1);

  private static void spendSavings(KeyTable<?> table) {
    while (table.index().rule().tryPayForRedraw(table)) {
      assertEquals(0, table.redraws());
    }
  }

  /** Adds keys as if they had the hash of a stored one, until the table does something about it. */
  private static int aim(KeyTable<Object> table, Object stored, List<String> keys) {
    long hash = table.hash(stored);
    int count = 0;
    while (table.redraws() == 0 && table.index().crowdOf(Twins.codeOf(hash)) == null) {
      table.insert(keys.get(count++), hash, -1);
    }
    return count;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void keysAimedAtOneContentHashCauseARedrawOnlyIfItIsPaidFor(boolean savings) {
    var table = new KeyTable<Object>(SEEDED.withKeyHasher(KeyHasher.caseInsensitive()));
    IntStream.range(0, 5_000).forEach(number -> table.add("key" + number));
    if (!savings) {
      spendSavings(table);
    }
    long hash = table.hash("key0");
    assertEquals(7, aim(table, "key0", Floods.strings(4)));
    assertEquals(savings ? 1 : 0, table.redraws());
    assertEquals(5_000, table.find("AAAAAAAA", savings ? table.hash("AAAAAAAA") : hash));
    KeyTables.assertSound(table);
  }

  @Test
  void twinsAimedAtOneContentHashCauseARedrawThatSparesOtherKeysAndKeepsCrowds() {
    var calls = new CountingKey.Calls();
    List<Object> keys = new ArrayList<>(Floods.strings(6).subList(0, 40));
    for (int id = 0; id < 20; id++) {
      keys.add(new CountingKey(id, id % 2 == 0 ? 7 : id + 100, calls));
      keys.add(List.of(new CountingKey(id, 9, new CountingKey.Calls())));
    }
    var table = new KeyTable<Object>(SEEDED);
    keys.forEach(table::add);
    calls.reset();
    List<String> aimed = Floods.strings(6).subList(40, 64);
    keys.addAll(aimed.subList(0, aim(table, keys.get(0), aimed)));
    assertEquals(List.of(1L, 0L), List.of((long) table.redraws(), calls.hashCodes));
    KeyTables.assertSound(table);
    for (Object key : keys.subList(1, keys.size())) {
      assertTrue(table.discard(key));
    }
    assertEquals("MIXED", KeyTables.mode(table));
    assertEquals(keys.get(0), table.keyAt(table.find(keys.get(0))));
  }

  @Test
  void aKeyThatACrowdOfAimedKeysWouldHideCausesARedrawOnceItIsPaidFor() {
    var table = new KeyTable<Object>(SEEDED.withKeyHasher(KeyHasher.caseInsensitive()));
    IntStream.range(0, 100).forEach(number -> table.add("key" + number));
    spendSavings(table);
    long hash = table.hash("key0");
    IntStream.range(0, 10).forEach(number -> table.insert("aimed" + number, hash, -1));
    assertNotNull(table.index().crowdOf((int) hash));
    IntStream.range(0, 60).forEach(number -> assertTrue(table.add("") && table.discard("")));
    table.insert("late", hash, -1);
    assertEquals(1, table.redraws());
    IntStream.range(0, 10).forEach(number -> assertTrue(table.discard("AIMED" + number)));
    assertNull(table.index().crowdOf((int) table.hash("aimed0")));
    KeyTables.assertSound(table);
  }

  @Test
  void keysAimedAtTheFunctionOfTheNextSizeCauseARedrawWhenItComes() {
    for (int keysABucket : new int[] {6, 13}) {
      var scout = new KeyTable<Integer>(SEEDED.withExpectedSize(96));
      IntStream.range(0, 97).forEach(scout::add);
      int[] taken = new int[256];
      int buckets = keysABucket == 6 ? 96 / 6 : 1;
      int[] aimed =
          IntStream.iterate(0, key -> key + 1)
              .filter(key -> scout.index().bucketOf(key) < buckets)
              .filter(key -> taken[scout.index().bucketOf(key)]++ < keysABucket)
              .limit((long) buckets * keysABucket)
              .toArray();
      var table = new KeyTable<Integer>(SEEDED.withExpectedSize(96));
      Arrays.stream(aimed).forEach(table::add);
      IntStream.range(aimed.length, 96).forEach(number -> table.add(-number));
      assertEquals(0, table.redraws());
      table.ensureCapacity(97);
      assertEquals(List.of(1, 256), List.of(table.redraws(), table.index().buckets()));
      assertTrue(Arrays.stream(table.bucketSizes()).max().orElseThrow() <= 5);
    }
  }

  @Test
  void aChainThatARaceHasTiedIntoALoopEndsEveryWalkWithAnException() {
    var table = new KeyTable<Integer>(SEEDED.withExpectedSize(100));
    table.add(0);
    int[] others =
        IntStream.iterate(1, key -> key + 1)
            .filter(key -> table.index().bucketOf(key) == table.index().bucketOf(0))
            .limit(2)
            .toArray();
    table.add(others[0]);
    table.index().link(1, others[0], table.index().bucketOf(0), 0);
    List<Runnable> walks =
        List.of(
            () -> table.find(others[1]),
            () -> table.add(others[1]),
            () -> table.index().find(table, 0, 0, -1),
            () -> table.index().isOverlong(0),
            () -> table.findWord(0),
            () -> table.removeAt(0));
    walks.forEach(walk -> assertThrows(ConcurrentModificationException.class, walk::run));
  }

  @Test
  void aLargeTableThatHoldsLittleIsIteratedAndClearedByItsEntries() {
    var table = new KeyTable<Integer>(SEEDED);
    IntStream.range(0, 100_000).forEach(table::add);
    IntStream.range(0, 100_000).filter(key -> key % 25_000 != 0).forEach(table::discard);
    assertTrue(table.span() <= 48);
    int unused = table.index().bucketOf(1);
    table.index().link(7, 1, unused, 0);
    table.clear();
    assertEquals(
        List.of(unused),
        IntStream.range(0, table.index().buckets())
            .filter(bucket -> table.index().headAt(bucket) != 0)
            .boxed()
            .toList(),
        "only the marked bucket is left untouched");
  }

  @Test
  void longsThatOnlyTheSignOfTheirHashCodeTellsApartAreNotConfused() {
    var table = new KeyTable<Long>(SEEDED.withExpectedSize(NumberChains.HALVING_CAPACITY));
    List<Long> filler = new Random(1).longs(10_000).boxed().toList();
    filler.forEach(table::add);
    // Each shares its bucket, its tag and its high half with the key that differs in bit 31.
    List<Long> aimed =
        new Random(2)
            .longs()
            .filter(
                key ->
                    table.index().bucketOf(Long.hashCode(key))
                        == table.index().bucketOf(Long.hashCode(key ^ (1L << 31))))
            .limit(200)
            .boxed()
            .toList();
    aimed.forEach(table::add);
    for (int round = 0; round < 2; round++) {
      assertEquals(List.of("HALVED_LONGS", 0), List.of(KeyTables.mode(table), table.redraws()));
      for (long key : aimed) {
        assertEquals(key, table.keyAt(table.find(key)));
        assertTrue(table.find(key ^ (1L << 31)) < 0);
      }
      // Removing these closes the gaps, so the signs must follow their keys.
      filler.subList(1, filler.size()).forEach(table::discard);
    }
  }
}
