package io.unihash.collections.internal.primitives;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;

/** Shows the tests of other packages the inside of a table with primitive keys. */
public final class SlotTables {
  private SlotTables() {}

  /** Returns the link bytes, which the table replaces whenever it reallocates. */
  public static byte[] storage(SlotTable table) {
    try {
      var field = SlotLinks.class.getDeclaredField("links");
      field.setAccessible(true);
      return (byte[]) field.get(table);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The links have moved", e);
    }
  }

  public static int start(SlotTable table) {
    return table.start();
  }

  public static long pairs(SlotTable table) {
    return table.pairs();
  }

  public static void spendSavings(SlotTable table) {
    for (int change = 0; change < table.size() + 2; change++) {
      table.changed(0);
    }
    table.rule().tryPayForRedraw(table.size(), table.modCount());
    table.rule().tryPayForRedraw(table.size(), table.modCount());
  }

  /** Checks the chains against the counts. */
  public static void assertSound(SlotTable table) {
    int[] sizes = table.bucketSizes();
    assertEquals(table.size(), Arrays.stream(sizes).sum());
    assertEquals(
        Arrays.stream(sizes).mapToLong(size -> size * (size - 1L) / 2).sum(), table.pairs());
    int[] occupied = table.occupiedSlots(table.size());
    for (int rank = 0; rank < occupied.length; rank++) {
      assertEquals(
          occupied[(rank + 1) % occupied.length], table.firstOccupiedFrom(occupied[rank] + 1));
    }
  }
}
