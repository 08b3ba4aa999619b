package io.unihash.collections;

import io.unihash.collections.internal.objects.KeyTable;
import io.unihash.collections.internal.objects.KeyTables;
import io.unihash.collections.internal.primitives.SlotTable;
import io.unihash.collections.internal.primitives.SlotTables;
import io.unihash.collections.internal.table.RedrawRule;
import io.unihash.collections.internal.table.RedrawRules;
import io.unihash.collections.internal.table.Table;

/** The inside of any of the public maps and sets. */
final class Engines {
  private Engines() {}

  static Table of(Object collection) {
    try {
      var field = collection.getClass().getDeclaredField("table");
      field.setAccessible(true);
      return (Table) field.get(collection);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  static KeyTable<?> keyed(Object collection) {
    return (KeyTable<?>) of(collection);
  }

  static SlotTable slotted(Object collection) {
    return (SlotTable) of(collection);
  }

  /** Returns an array that the table replaces whenever it reallocates. */
  static Object storage(Object collection) {
    return of(collection) instanceof KeyTable<?> table
        ? KeyTables.storage(table)
        : SlotTables.storage(slotted(collection));
  }

  static int capacity(Object collection) {
    return of(collection) instanceof KeyTable<?> table
        ? KeyTables.capacity(table)
        : SlotTables.storage(slotted(collection)).length;
  }

  static long pairs(Object collection) {
    return of(collection) instanceof KeyTable<?> table
        ? KeyTables.pairs(table)
        : SlotTables.pairs(slotted(collection));
  }

  static String mode(Object collection) {
    return KeyTables.mode(keyed(collection));
  }

  /** Leaves the table unable to pay for a redraw. */
  static void spendSavings(Object collection) {
    RedrawRule rule =
        of(collection) instanceof KeyTable<?> table
            ? KeyTables.rule(table)
            : SlotTables.rule(slotted(collection));
    RedrawRules.spendSavings(rule, of(collection));
  }

  static void assertSound(Object collection) {
    if (of(collection) instanceof KeyTable<?> table) {
      KeyTables.assertSound(table);
    } else {
      SlotTables.assertSound(slotted(collection));
    }
  }
}
