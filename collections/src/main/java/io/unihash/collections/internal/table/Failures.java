package io.unihash.collections.internal.table;

import java.util.ConcurrentModificationException;

/** The exceptions that tables of both layouts throw. */
public final class Failures {
  private Failures() {}

  /** Returns the exception for a loop that has run longer than any sound table lets it. */
  public static ConcurrentModificationException damaged() {
    return new ConcurrentModificationException("Threads have changed this table without a lock");
  }

  /** Returns the exception for an insertion into a table of the largest size. */
  public static IllegalStateException full(int size) {
    return new IllegalStateException("The table is full: it cannot hold over " + size + " entries");
  }

  /** Throws {@code ConcurrentModificationException} if a table's count of changes has moved. */
  public static void checkUnchanged(int modCount, int expected) {
    if (modCount != expected) {
      throw new ConcurrentModificationException();
    }
  }
}
