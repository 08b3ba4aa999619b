package io.unihash.perfect.internal.index;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.internal.random.Randomness;
import io.unihash.testing.ScriptedRandom;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TwoLevelsTest {
  @Test
  void distinctWordsGetASlotEachAndFewSlotsStayEmpty() {
    long[] words = new Random(2).longs(50_000, 0, 1_000_000).toArray();
    int count = TwoLevels.bucketsFor(words.length);
    TwoLevels buckets = new TwoLevels(words, words.length, 0x2545f4914f6cdd1dL, 7, count, 0, count);
    FunctionPool pool = new FunctionPool(Randomness.seeded(3));
    int[] offsets = new int[count + 1];
    byte[] choices = new byte[count];
    assertTrue(buckets.fitAll(pool, offsets, choices));

    long[] parameters = pool.parameters();
    BitSet taken = new BitSet();
    for (int bucket = 0; bucket < count; bucket++) {
      int slots = offsets[bucket + 1] - offsets[bucket];
      for (int member = 0; member < buckets.size(bucket); member++) {
        long hash = buckets.hash(bucket, member);
        taken.set(offsets[bucket] + FunctionPool.slot(parameters, choices[bucket], hash, slots));
      }
    }
    long distinct = Arrays.stream(words).distinct().count();
    assertEquals(distinct, taken.cardinality());
    assertEquals(words.length - distinct, buckets.ties().size());
    assertTrue(offsets[count] < 1.05 * words.length, "slots: " + offsets[count]);
  }

  @Test
  void aRunOfBucketsIsNumberedFromItsFirst() {
    // Under the identity, the top two bits are the bucket among four.
    TwoLevels run = new TwoLevels(new long[] {3L << 62, 2L << 62, -1}, 3, 1, 0, 4, 2, 2);
    assertEquals(2, run.count());
    assertEquals(1, run.size(0));
    assertArrayEquals(
        new int[] {1, 0, 2},
        new int[] {run.position(0, 0), run.position(1, 0), run.position(1, 1)});
    assertFalse(run.removeTies(0));
  }

  @Test
  void squaresOfExactlyFourAWordAreBalancedAlsoOnceRepeatsAreOut() {
    TwoLevels buckets = new TwoLevels(new long[] {1, 2, 2}, 3, 1, 0, 1, 0, 1);
    assertTrue(buckets.isBalanced(3, 3));
    assertTrue(buckets.ties().isEmpty());
    assertTrue(buckets.isBalanced(8, 3));
    assertFalse(buckets.isBalanced(9, 3));
  }

  @Test
  void aPoolDrawsOnlyWhatIsNeededAndOneThatSeparatesNothingFitsNoBucket() {
    TwoLevels buckets = new TwoLevels(new long[] {1, 2}, 2, 1, 0, 1, 0, 1);
    FunctionPool lucky = new FunctionPool(ScriptedRandom.startingWith(1L << 62, 0));
    assertEquals(2, lucky.parameters().length);
    assertEquals(new TwoLevels.Fit(2, 0), buckets.fit(0, lucky));
    assertEquals(2, lucky.parameters().length);
    assertFalse(buckets.fitAll(new FunctionPool(() -> 0), new int[2], new byte[1]));
  }
}
