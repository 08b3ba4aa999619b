package io.unihash.perfect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.internal.Randomness;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FksLayoutTest {
  @Test
  void distinctWordsGetASlotEachAndFewSlotsStayEmpty() {
    long[] words = new Random(2).longs(50_000, 0, 1_000_000).toArray();
    int count = Buckets.countFor(words.length);
    Buckets buckets = new Buckets(words, words.length, 0x2545f4914f6cdd1dL, 7, count, 0, count);
    FunctionPool pool = new FunctionPool(Randomness.seeded(3));
    int[] offsets = new int[count + 1];
    byte[] choices = new byte[count];
    assertTrue(FksLayout.fitAll(buckets, pool, offsets, choices));

    long[] parameters = pool.parameters();
    BitSet taken = new BitSet();
    for (int bucket = 0; bucket < count; bucket++) {
      int slots = offsets[bucket + 1] - offsets[bucket];
      for (int member = 0; member < buckets.size(bucket); member++) {
        long hash = buckets.hashes[buckets.start(bucket) + member];
        taken.set(offsets[bucket] + FunctionPool.slot(parameters, choices[bucket], hash, slots));
      }
    }
    long distinct = Arrays.stream(words).distinct().count();
    assertEquals(distinct, taken.cardinality());
    assertEquals(words.length - distinct, buckets.ties.size());
    assertTrue(offsets[count] < 1.05 * words.length, "slots: " + offsets[count]);
  }
}
