package io.unihash.collections.internal.primitives;

import io.unihash.collections.internal.table.Failures;
import io.unihash.collections.internal.table.TableOptions;

/**
 * The options and counts of a table with primitive keys. An entry is known by its slot, which holds
 * until the next structural change.
 *
 * <p>A search returns a slot, or a negative number that an insertion of the same key may be handed
 * to spare it a second walk. A method that throws leaves the entries as they were, also when memory
 * runs out: it allocates before it changes anything. Threads that race on a table may lose entries
 * or get an exception, but no loop is endless.
 */
public abstract class Table {
  private TableOptions options;
  private int size;
  private int modCount;

  Table(TableOptions options) {
    this.options = options;
  }

  /** Returns what the table was made with. */
  public final TableOptions options() {
    return options;
  }

  /** Returns the number of entries. */
  public final int size() {
    return size;
  }

  /** Returns the number of structural changes so far, which may wrap around. */
  public final int modCount() {
    return modCount;
  }

  /** Throws {@code ConcurrentModificationException} if the structure has changed since a count. */
  public final void checkUnchanged(int expectedModCount) {
    Failures.checkUnchanged(modCount, expectedModCount);
  }

  final void expectAtMost(int entries) {
    options = options.expectingAtMost(entries);
  }

  /** Records a structural change, which added this many entries. */
  final void changed(int added) {
    size += added;
    modCount++;
  }
}
