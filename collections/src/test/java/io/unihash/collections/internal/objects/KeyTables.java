package io.unihash.collections.internal.objects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.collections.internal.table.RedrawRule;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** Shows the tests of other packages the inside of a table with object keys. */
public final class KeyTables {
  private KeyTables() {}

  /** Returns an array that the table replaces whenever it reallocates. */
  public static Object storage(KeyTable<?> table) {
    return table.cells();
  }

  public static int capacity(KeyTable<?> table) {
    return table.capacity();
  }

  public static int span(KeyTable<?> table) {
    return table.span();
  }

  public static int first(KeyTable<?> table) {
    return table.positionAt(0);
  }

  public static long pairs(KeyTable<?> table) {
    return table.index() == null ? 0 : table.index().pairs();
  }

  public static RedrawRule rule(KeyTable<?> table) {
    return table.index().rule();
  }

  public static int buckets(KeyTable<?> table) {
    return table.index().buckets();
  }

  public static int bucketOf(KeyTable<?> table, int hashCode) {
    return table.index().bucketOf(hashCode);
  }

  /** Returns SMALL, or what the index knows of its keys. */
  public static String mode(KeyTable<?> table) {
    return table.index() == null ? "SMALL" : table.index().kind().name();
  }

  /** Checks the ring and the chains against the entries. */
  public static void assertSound(KeyTable<?> table) {
    int[] positions = table.positions();
    assertEquals(table.size(), Arrays.stream(positions).distinct().count());
    assertTrue(table.span() < 8 * (table.size() + 2), "the span follows the size");
    assertEquals(0, table.size() == 0 ? table.span() : positions[0] - table.positionAt(0));
    if (table.size() > 0) {
      assertEquals(table.positionAt(table.span() - 1), positions[table.size() - 1]);
    }
    Set<Integer> live = new HashSet<>();
    Arrays.stream(positions).forEach(live::add);
    for (int cell = 0; cell < table.cells().length; cell++) {
      assertTrue(table.cells()[cell] == null || live.contains(cell >> table.shift()));
    }
    if (table.index() != null) {
      assertChainsHold(table, table.index(), live);
    }
  }

  private static void assertChainsHold(KeyTable<?> table, KeyIndex index, Set<Integer> unseen) {
    long pairs = 0;
    for (int bucket = 0; bucket < index.buckets(); bucket++) {
      for (int link = index.headAt(bucket); link != 0; link = index.next(link, 0)) {
        int code = index.codeAt(table, index.positionOf(link));
        assertTrue(unseen.remove(index.positionOf(link)) && index.hasTag(link, code));
        assertEquals(bucket, index.bucketOf(code));
        assertEquals(Chains.goesOn(link), index.after(link, 0) != 0);
        for (int later = index.next(link, 0); later != 0; later = index.next(later, 0)) {
          pairs += index.family() != null || !index.hasTag(later, code) ? 1 : 0;
        }
      }
    }
    assertEquals(pairs, index.pairs());
    for (int crowded : unseen) {
      assertEquals(
          crowded, index.crowdOf(index.codeAt(table, crowded)).find(table.storedKeyAt(crowded)));
      assertFalse(table.isGap(crowded));
    }
  }
}
