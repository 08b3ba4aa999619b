package io.unihash.collections.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RedrawRuleTest {
  private final RedrawRule rule = new RedrawRule(TableOptions.DEFAULT);
  private int changes;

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
    changes++;
    changes += 49;
    assertFalse(rule.tryPayForRedraw(100, changes));
    changes += 1;
    assertTrue(rule.tryPayForRedraw(100, changes));
    assertFalse(rule.tryPayForRedraw(100, changes));
  }

  @Test
  void aLongQuietSpellDoesNotPayForABurstOfRedraws() {
    changes++;
    changes += 100_000;
    assertEquals(
        List.of(true, true, false),
        Stream.generate(() -> rule.tryPayForRedraw(100, changes)).limit(3).toList());
  }

  @Test
  void twoSmallTrimsAreFreeAndAGreatOneAlwaysIs() {
    changes++;
    assertEquals(
        List.of(true, true, false),
        Stream.generate(() -> rule.tryPayForTrim(100, changes, 300, 100)).limit(3).toList());
    assertTrue(rule.tryPayForTrim(100, changes, 303, 100));
    changes += 51;
    assertTrue(rule.tryPayForTrim(100, changes, 300, 100));
  }
}
