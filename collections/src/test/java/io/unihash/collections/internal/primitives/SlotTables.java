package io.unihash.collections.internal.primitives;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.unihash.collections.internal.table.RedrawRule;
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

  public static RedrawRule rule(SlotTable table) {
    return table.rule();
  }

  /** Checks the chains against the counts. */
  public static void assertSound(SlotTable table) {
    int[] sizes = table.bucketSizes();
    assertEquals(table.size(), Arrays.stream(sizes).sum());
    assertEquals(
        Arrays.stream(sizes).mapToLong(size -> size * (size - 1L) / 2).sum(), table.pairs());
  }
}
