package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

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
      while (table.tryPayForRedraw()) {
        assertEquals(0, table.redraws);
      }
      if (random.nextInt(4) == 0) {
        assertEquals(model.remove(key), table.removeIfFound(table.find(key)));
      } else {
        assertEquals(model.add(key), table.add(key));
      }
    }
    assertEquals(model, new HashSet<>(new LongKeyView(table)));
    assertTrue(table.stats().longestChain() > 400 / homes, table.stats()::toString);
    assertEquals(SLOTS, table.stats().buckets());
    assertEquals(table.stats().collisionPairs(), table.pairs);
  }
}
