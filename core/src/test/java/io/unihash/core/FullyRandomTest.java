package io.unihash.core;

import static io.unihash.core.HashFamilies.fullyRandom;
import static io.unihash.core.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.testing.Serialization;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FullyRandomTest {
  @Test
  void everyFunctionIsDrawnOnce() {
    Set<List<Long>> functions = new HashSet<>();
    for (long digits = 0; digits < 27; digits++) {
      LongHashFunction function =
          fullyRandom(3).draw(3, Words.of(digits % 3, digits / 3 % 3, digits / 9));
      functions.add(List.of(function.hash(0), function.hash(1), function.hash(2)));
    }
    assertEquals(27, functions.size());
  }

  @Test
  void itIsIndependentOnTheKeysThatBreakTabulation() throws Exception {
    LongHashFamily family = Serialization.copy(fullyRandom(258));
    CollisionAnalysis.of(family, 2).independence(List.of(0L, 1L, 256L, 257L)).assertUniversal();
    assertEquals(258, family.independence(6));
    assertEquals(1.0 / 6, family.collisionBound(0L, 257L, 6));
    assertTrue(family.properties(6).contains(HashProperty.PAIRWISE_INDEPENDENT));
  }

  @Test
  void itRefusesWhatLiesOutsideItsUniverse() {
    LongHashFamily family = fullyRandom(10);
    assertTrue(family.accepts(0L) && family.accepts(9L));
    for (long key : new long[] {-1, 10, 1L << 32}) {
      assertFalse(family.accepts(key));
      assertRefused(
          "fullyRandom(10) takes keys from 0 to 9, not " + key,
          () -> family.draw(4, new SplittableRandom(1)).hash(key));
      assertRefused("takes keys", () -> family.collisionBound(key, 0L, 4));
      assertRefused("takes keys", () -> family.collisionBound(0L, key, 4));
    }
    assertRefused("1 to 16777216 keys, not 0", () -> fullyRandom(0));
    assertRefused("not 16777217", () -> fullyRandom((1 << 24) + 1));
    assertEquals(1, fullyRandom(1).independence(2));
    assertEquals(1 << 24, fullyRandom(1 << 24).independence(2));
  }
}
