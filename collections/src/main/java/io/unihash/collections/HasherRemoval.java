package io.unihash.collections;

import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Bulk removal from a table with a key hasher, whose equality must decide. The JDK's base classes
 * would ask the other collection, always or depending on the sizes.
 */
final class HasherRemoval {
  private HasherRemoval() {}

  /**
   * Removes another collection's elements from a table's set, and returns whether it had any.
   *
   * @param usual what a table without a hasher does
   */
  static boolean removeAll(
      KeyTable<?, ?> table, Set<?> set, Collection<?> other, Predicate<Collection<?>> usual) {
    if (table.options().equality().hasher() == null) {
      return usual.test(other);
    }
    boolean changed = false;
    // A copy, since the other collection may be a view of the same table.
    for (Object element : other.toArray()) {
      changed |= set.remove(element);
    }
    return changed;
  }

  /** Keeps the entries that a search finds for the elements, and returns whether any other went. */
  static boolean retainAll(
      KeyTable<?, ?> table,
      ToIntFunction<@Nullable Object> search,
      Collection<?> other,
      Predicate<Collection<?>> usual) {
    if (table.options().equality().hasher() == null) {
      return usual.test(other);
    }
    Set<@Nullable Object> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Object element : other) {
      int position = search.applyAsInt(element);
      if (position >= 0) {
        kept.add(table.keyAt(position));
      }
    }
    int size = table.count();
    for (EntryCursor cursor = new EntryCursor(table); cursor.hasNext(); ) {
      if (!kept.contains(table.keyAt(cursor.advance()))) {
        cursor.remove();
      }
    }
    return table.count() < size;
  }
}
