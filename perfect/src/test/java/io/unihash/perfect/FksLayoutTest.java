package io.unihash.perfect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.internal.Randomness;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FksLayoutTest {
  @Test
  void everyWordLeadsToItsFirstPositionAndEveryRepeatIsATie() {
    Random random = new Random(1);
    for (int count = 0; count < 600; count++) {
      long[] words = random.longs(count, 0, 1 + random.nextInt(4 * count + 1)).toArray();
      assertLaidOut(words, FksLayout.draw(words, count, Randomness.seeded(count)));
    }
  }

  @Test
  void randomWordsTakeLittleMoreThanOneSlotEach() {
    long[] words = new Random(2).longs(100_000).toArray();
    FksLayout layout = FksLayout.draw(words, words.length, Randomness.seeded(3));
    assertLaidOut(words, layout);
    assertEquals(1, layout.draws());
    assertTrue(layout.slots() < 105_000, "slots: " + layout.slots());
  }

  private static void assertLaidOut(long[] words, FksLayout layout) {
    Map<Long, Integer> firstPositions = new HashMap<>();
    for (int position = 0; position < words.length; position++) {
      firstPositions.putIfAbsent(words[position], position);
      long hash = WordFunction.hash(words[position], layout.multiplier(), layout.addend());
      int bucket = WordFunction.scale(hash, layout.choices().length);
      int offset = layout.offsets()[bucket];
      int slots = layout.offsets()[bucket + 1] - offset;
      int slot = offset + FunctionPool.slot(layout.pool(), layout.choices()[bucket], hash, slots);
      assertEquals(firstPositions.get(words[position]), layout.positions()[slot]);
      assertEquals(WordFunction.tag(hash), layout.tags()[slot]);
    }
    Ties ties = layout.ties();
    assertEquals(words.length - firstPositions.size(), ties.size());
    for (int tie = 0; tie < ties.size(); tie++) {
      assertEquals(firstPositions.get(words[ties.later(tie)]), ties.first(tie));
    }
    assertTrue(layout.slots() <= 4 * words.length);
  }
}
