package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.collections.internal.objects.KeyIndex;
import io.unihash.collections.internal.objects.KeyIndexes;
import io.unihash.collections.internal.objects.Order;
import io.unihash.collections.internal.table.TableOptions;
import java.util.HashSet;
import java.util.Set;

/** The inside of a table with object keys. */
final class KeyTables {
  private KeyTables() {}

  /** Returns the index, which a table that holds a run is first made to build. */
  static KeyIndex index(KeyTable<?, ?> table) {
    if (table.index() == null) {
      table.reindex();
    }
    return table.index();
  }

  static int bucketOf(KeyTable<?, ?> table, int hashCode) {
    return KeyIndexes.bucketOf(index(table), hashCode);
  }

  /** Returns the one hash code that a link cannot tell from the given one. */
  static int withOtherSignInSameBucket(KeyTable<?, ?> table, int hashCode) {
    int mask = index(table).buckets() - 1;
    int block = (hashCode ^ Integer.MIN_VALUE) & ~mask;
    return block | ((bucketOf(table, hashCode) - bucketOf(table, block)) & mask);
  }

  /** Returns SMALL, RUN, or what the index knows of its keys. */
  static String mode(KeyTable<?, ?> table) {
    if (table.index() != null) {
      return KeyIndexes.mode(table.index());
    }
    return table.capacity() <= TableOptions.SMALL ? "SMALL" : "RUN";
  }

  /** Checks the invariants that the comment of {@link KeyTable} lists. */
  static void assertSound(KeyTable<?, ?> table) {
    int[] positions = table.positions();
    Set<Integer> live = new HashSet<>();
    for (int position : positions) {
      assertTrue(live.add(position));
      assertEquals(position, table.find(table.keyAt(position)));
    }
    for (int cell = 0; table.capacity() > 0 && cell < table.cells().length; cell++) {
      assertTrue(table.cells()[cell] == null || live.contains(cell >> table.shiftOfCells()));
    }
    boolean isRun = table.fitsRun(0) || table.fitsRun(0L);
    for (int position = 0; isRun && position < table.runLength(); position++) {
      assertTrue(live.contains(position) && table.fitsRun(table.keyAt(position)));
      assertEquals(position, table.offsetInRun(table.keyAt(position)));
    }
    Order order = table.order();
    if (order != null) {
      assertNotEquals("RUN", mode(table));
      int position = table.oldest();
      for (int step = 1; step <= table.capacity(); step++) {
        assertEquals(position, Order.before(order, table.after(position)));
        assertEquals(
            position == table.newest(),
            step == (table.count() == 0 ? table.capacity() : table.count()));
        position = table.after(position);
        assertEquals(step == table.capacity(), position == table.oldest());
      }
    }
    if (table.index() != null) {
      KeyIndexes.assertSound(table.index(), positions);
    }
  }
}
