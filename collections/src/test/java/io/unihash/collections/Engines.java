package io.unihash.collections;

import io.unihash.collections.internal.objects.KeyIndexes;
import io.unihash.collections.internal.primitives.SlotTable;
import io.unihash.collections.internal.primitives.SlotTables;
import io.unihash.collections.internal.table.RedrawRule;
import java.lang.reflect.Method;

/** The inside of any of the public maps and sets. */
final class Engines {
  private Engines() {}

  /** Returns a {@code KeyTable} or a {@code SlotTable}. */
  private static Object of(Object collection) {
    if (collection instanceof KeyTable<?, ?>) {
      return collection;
    }
    return collection instanceof UniversalHashSet<?> set ? set.open() : call(collection, "open");
  }

  static KeyTable<?, ?> keyed(Object collection) {
    return (KeyTable<?, ?>) of(collection);
  }

  static SlotTable slotted(Object collection) {
    return (SlotTable) of(collection);
  }

  static void trim(Object collection) {
    if (of(collection) instanceof KeyTable<?, ?> table) {
      table.trim(0);
    } else {
      slotted(collection).trim(0);
    }
  }

  static void ensureCapacity(Object collection, int entries) {
    if (of(collection) instanceof KeyTable<?, ?> table) {
      table.ensureCapacity(entries);
    } else {
      slotted(collection).ensureCapacity(entries);
    }
  }

  /** Returns an array that the table replaces whenever it reallocates. */
  static Object storage(Object collection) {
    return of(collection) instanceof KeyTable<?, ?> table
        ? table.cells()
        : SlotTables.storage(slotted(collection));
  }

  static int capacity(Object collection) {
    return of(collection) instanceof KeyTable<?, ?> table
        ? table.capacity()
        : SlotTables.storage(slotted(collection)).length;
  }

  static long pairs(Object collection) {
    if (of(collection) instanceof KeyTable<?, ?> table) {
      return table.index() == null ? 0 : KeyIndexes.pairs(table.index());
    }
    return SlotTables.pairs(slotted(collection));
  }

  static String mode(Object collection) {
    return KeyTables.mode(keyed(collection));
  }

  /** Leaves the table no savings for a redraw, by filling them up and spending them. */
  static void spendSavings(Object collection) {
    if (of(collection) instanceof KeyTable<?, ?> table) {
      RedrawRule rule = KeyTables.index(table).rule();
      for (int change = 0; change < table.count() + 2; change++) {
        table.changed();
      }
      rule.tryPayForRedraw(table.count(), table.modCount());
      rule.tryPayForRedraw(table.count(), table.modCount());
    } else {
      SlotTables.spendSavings(slotted(collection));
    }
  }

  static void assertSound(Object collection) {
    if (of(collection) instanceof KeyTable<?, ?> table) {
      KeyTables.assertSound(table);
    } else {
      SlotTables.assertSound(slotted(collection));
    }
  }

  private static Object call(Object target, String name) {
    try {
      Method method = target.getClass().getDeclaredMethod(name);
      method.setAccessible(true);
      return method.invoke(target);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
