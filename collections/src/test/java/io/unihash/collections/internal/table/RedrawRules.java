package io.unihash.collections.internal.table;

/** Sets up the rule for the tests of other packages. */
public final class RedrawRules {
  private RedrawRules() {}

  /** Leaves a table no savings at all, by filling them up and spending them. */
  public static void spendSavings(RedrawRule rule, Table table) {
    for (int change = 0; change < table.size() + 2; change++) {
      table.changed(0);
    }
    rule.tryPayForRedraw(table);
    rule.tryPayForRedraw(table);
  }
}
