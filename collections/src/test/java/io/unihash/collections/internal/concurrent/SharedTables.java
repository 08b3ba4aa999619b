package io.unihash.collections.internal.concurrent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Stream;

/** The inside of a shared table that no thread is changing. */
public final class SharedTables {
  private SharedTables() {}

  public static int segments(SharedTable table) {
    return table.segments().length;
  }

  /** Returns the buckets of a word's segment and its bucket there, which only a draw changes. */
  public static List<Object> placeOf(SharedTable table, long word) {
    Buckets buckets = table.bucketsOf(word);
    return List.of(buckets, buckets.bucketOf(word));
  }

  /** Returns the number of entries that are linked, with a value or without. */
  public static int linked(SharedTable table) {
    int linked = 0;
    for (Walk walk = table.walk(); walk.next() != null; ) {
      linked++;
    }
    return linked;
  }

  /** Does what a writer does that has found an entry and waited for its lock. */
  public static boolean mayChange(SharedTable table, EntryNode node) {
    synchronized (node) {
      return table.mayChange(node);
    }
  }

  /** Checks that the counts agree with the chains, and that no entry is busy or locked. */
  public static void assertSound(SharedTable table) {
    Stream.of(table.segments()).forEach(SharedTables::assertSound);
    long present = 0;
    Walk walk = table.walk();
    for (Node node = walk.next(); node != null; node = walk.next()) {
      assertFalse(((EntryNode) node).isBusy() || Thread.holdsLock(node));
      present += node.isPresent() ? 1 : 0;
    }
    assertEquals(present, table.count());
  }

  private static void assertSound(Segment segment) {
    Buckets buckets = segment.buckets();
    int linked = 0;
    long ends = 0;
    for (int bucket = 0; bucket < buckets.length(); bucket++) {
      for (Object chain = buckets.chainAt(bucket); chain != null; chain = Fork.restOf(chain)) {
        Node node = Fork.firstOf(chain);
        assertEquals(bucket, buckets.bucketOf(node.word()));
        linked++;
        ends += buckets.othersAt(bucket, node.word());
        if (node instanceof TwinGroup group) {
          assertFalse(group.isEmpty());
          assertSound(group.ties());
        }
      }
    }
    assertEquals(linked, segment.nodes());
    assertEquals(ends, 2 * segment.pairs());
  }
}
