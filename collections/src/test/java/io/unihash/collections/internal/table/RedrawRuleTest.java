package io.unihash.collections.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.collections.internal.objects.KeyTable;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RedrawRuleTest {
  private final RedrawRule rule = new RedrawRule(TableOptions.DEFAULT);
  private final Table table = new KeyTable<>(TableOptions.DEFAULT);

  private void change(int times) {
    for (int change = 0; change < times; change++) {
      table.changed(0);
    }
  }

  @Test
  void theThresholdIsFourTimesTheExpectedPairsPlus32() {
    assertFalse(RedrawRule.areTooMany(4 * 127 + 32, 128, 64));
    assertTrue(RedrawRule.areTooMany(4 * 127 + 33, 128, 64));
    assertFalse(RedrawRule.areTooManyUnder(1.0 / 64, 4 * 127 + 32, 128));
    assertTrue(RedrawRule.areTooManyUnder(1.0 / 64, 4 * 127 + 33, 128));
  }

  @Test
  void theThresholdOfTheLargestTableDoesNotOverflow() {
    assertFalse(RedrawRule.areTooMany(2L * ((1 << 30) - 1) + 32, 1 << 30, 1 << 30));
    assertTrue(RedrawRule.areTooMany(2L * ((1 << 30) - 1) + 33, 1 << 30, 1 << 30));
  }

  @Test
  void aRedrawCostsHalfAsManyChangesAsThereAreKeys() {
    table.changed(100);
    change(49);
    assertFalse(rule.tryPayForRedraw(table));
    change(1);
    assertTrue(rule.tryPayForRedraw(table));
    assertFalse(rule.tryPayForRedraw(table));
  }

  @Test
  void aLongQuietSpellDoesNotPayForABurstOfRedraws() {
    table.changed(100);
    change(100_000);
    assertEquals(
        List.of(true, true, false),
        Stream.generate(() -> rule.tryPayForRedraw(table)).limit(3).toList());
  }

  @Test
  void twoSmallTrimsAreFreeAndAGreatOneAlwaysIs() {
    table.changed(100);
    assertEquals(
        List.of(true, true, false),
        Stream.generate(() -> rule.tryPayForTrim(table, 300, 100)).limit(3).toList());
    assertTrue(rule.tryPayForTrim(table, 303, 100));
    change(51);
    assertTrue(rule.tryPayForTrim(table, 300, 100));
  }
}
