package io.unihash.collections.internal.primitives;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.collections.internal.table.TableOptions;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SlotLinksTest {
  private static final int SLOTS = 1_024;

  /** Keys aimed at a few homes, with no savings for a redraw: more guests than codes can reach. */
  @Property(seed = "5", tries = 30)
  void chainsTooLongForTheirLinkBytesEscapeWithoutGrowth(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int homes) {
    LongTable table = new LongTable(TableOptions.DEFAULT.withSeed(seed));
    table.ensureCapacity(700);
    SplittableRandom random = new SplittableRandom(seed);
    long[] keys = random.longs().filter(key -> table.hash(key) < homes).limit(600).toArray();
    Set<Long> model = new HashSet<>();
    for (int step = 0; step < 3_000; step++) {
      // Every third key has its home elsewhere, and may evict a guest from the long chains.
      long key = step % 3 == 0 ? random.nextInt(150) : keys[random.nextInt(keys.length)];
      while (table.rule().tryPayForRedraw(table.size(), table.modCount())) {
        assertEquals(0, table.redraws());
      }
      if (random.nextInt(4) == 0) {
        assertEquals(model.remove(key), table.removeIfFound(table.find(key)));
      } else {
        assertEquals(model.add(key), table.add(key));
      }
    }
    Set<Long> stored = new HashSet<>();
    table.forEachPosition(slot -> stored.add(table.keyAt(slot)));
    assertEquals(model, stored);
    assertTrue(Arrays.stream(table.bucketSizes()).max().orElseThrow() > 400 / homes);
    assertEquals(SLOTS, table.slots());
    SlotTables.assertSound(table);
  }

  @Test
  void aChainThatARaceHasTiedIntoALoopEndsEveryWalkWithAnException() {
    LongTable table = new LongTable(TableOptions.DEFAULT.withSeed(1).withExpectedSize(700));
    table.add(-1);
    long[] keys =
        LongStream.iterate(0, key -> key + 1)
            .filter(key -> table.hash(key) == 5)
            .limit(3)
            .toArray();
    table.add(keys[0]);
    table.add(keys[1]);
    byte[] links = SlotTables.storage(table);
    links[6] = (byte) (links[5] | 0x80);
    List<Runnable> walks =
        List.of(
            () -> table.find(keys[2]),
            () -> table.add(keys[2]),
            () -> table.removeAt(5),
            table::bucketSizes);
    walks.forEach(walk -> assertThrows(ConcurrentModificationException.class, walk::run));
  }

  @Test
  void aTableThatARaceHasLeftNoFreeSlotThrows() {
    LongTable table = new LongTable(TableOptions.DEFAULT.withSeed(1).withExpectedSize(700));
    table.add(1);
    Arrays.fill(SlotTables.storage(table), SlotLinks.END);
    assertThrows(ConcurrentModificationException.class, () -> table.add(2));
  }

  @Test
  void keysAimedAtTheFunctionOfTheNextSizeCauseARedrawWhenItComes() {
    TableOptions options = TableOptions.DEFAULT.withSeed(1).withExpectedSize(96);
    for (int keysABucket : new int[] {6, 12, 13}) {
      LongTable scout = new LongTable(options);
      LongStream.range(0, 97).forEach(scout::add);
      int[] taken = new int[256];
      int buckets = keysABucket == 6 ? 96 / 6 : 1;
      LongTable table = new LongTable(options);
      LongStream.iterate(0, key -> key + 1)
          .filter(key -> scout.hash(key) < buckets && taken[scout.hash(key)]++ < keysABucket)
          .limit((long) buckets * keysABucket)
          .forEach(table::add);
      LongStream.range(table.size(), 96)
          .filter(key -> scout.hash(-key) != 0)
          .forEach(key -> table.add(-key));
      table.ensureCapacity(97);
      assertEquals(
          List.of(keysABucket == 12 ? 0 : 1, 256), List.of(table.redraws(), table.slots()));
    }
  }

  @Test
  void aSmallTableSpreadsEvenlySpacedKeysBetterThanAtRandom() {
    assertEquals(0, meanPairsOfSixteen(1));
    LongStream.concat(
            LongStream.range(1, 60).map(shift -> 1L << shift),
            LongStream.iterate(10, step -> 10 * step).limit(6))
        .forEach(step -> assertTrue(meanPairsOfSixteen(step) < 16 * 15 / 2.0 / 32, "step " + step));
  }

  private static double meanPairsOfSixteen(long step) {
    return new SplittableRandom(1)
        .longs(50)
        .map(
            first -> {
              LongTable table = new LongTable(TableOptions.DEFAULT);
              LongStream.range(0, 16).forEach(index -> table.add(first + index * step));
              assertEquals(0, table.redraws());
              return table.pairs();
            })
        .average()
        .orElseThrow();
  }

  @Test
  void keysAimedAtTheFixedFunctionOfASmallTableCauseADraw() {
    LongTable table = new LongTable(TableOptions.DEFAULT.withSeed(1));
    table.add(0);
    long[] keys =
        LongStream.iterate(0, key -> key + 1)
            .filter(key -> table.hash(key) == 0)
            .limit(TableOptions.SMALL)
            .toArray();
    Arrays.stream(keys).forEach(table::add);
    assertEquals(List.of(1, 32), List.of(table.redraws(), table.slots()));
    assertTrue(table.pairs() < 16 && Arrays.stream(keys).allMatch(key -> table.find(key) >= 0));
  }
}
