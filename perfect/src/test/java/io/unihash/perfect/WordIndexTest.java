package io.unihash.perfect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.internal.Randomness;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The corners of the indexes, which only chosen draws or huge tables reach. */
class WordIndexTest {
  private static final int WRAP = 1 << 26;

  @Test
  void offsetsBeyondTheBitsOfABucketAreRecoveredFromTheBlocks() {
    long[] words = new Random(1).longs(40_000).toArray();
    FksLayout dense = FksLayout.draw(words, words.length, Randomness.seeded(1));
    // The same layout, moved up so that its offsets pass 2^26 inside a block.
    int shift = WRAP - 20_000;
    byte[] tags = new byte[shift + dense.tags().length];
    System.arraycopy(dense.tags(), 0, tags, shift, dense.tags().length);
    int[] offsets = Arrays.stream(dense.offsets()).map(offset -> offset + shift).toArray();
    assertTrue(FksIndex.fits(offsets));
    FksIndex index =
        new FksIndex(
            new FksLayout(
                dense.multiplier(),
                dense.addend(),
                dense.pool(),
                offsets,
                dense.choices(),
                dense.positions(),
                tags,
                new Ties(),
                1));
    for (int position = 0; position < words.length; position++) {
      assertEquals(position, dense.positions()[index.find(words[position]) - shift]);
    }
  }

  @Test
  void aBlockWhoseOffsetsWouldBeAmbiguousDoesNotFit() {
    assertTrue(FksIndex.fits(new int[] {5, WRAP + 4}));
    assertFalse(FksIndex.fits(new int[] {5, WRAP + 5}));
    int[] offsets = new int[10_000];
    Arrays.fill(offsets, 9_000, offsets.length, WRAP);
    assertFalse(FksIndex.fits(offsets));
  }

  @Test
  void aFirstLevelIsKeptUpToFourSquaresAKey() {
    // The identity sends all small words to one bucket, whose square is then n times n.
    assertEquals(
        1, FksLayout.draw(new long[] {1, 2, 3, 4}, 4, ScriptedRandom.startingWith(1, 0)).draws());
    assertEquals(
        2,
        FksLayout.draw(new long[] {1, 2, 3, 4, 5}, 5, ScriptedRandom.startingWith(1, 0)).draws());
    assertEquals(
        1,
        FksLayout.draw(new long[] {1, 2, 3, 4, 4}, 5, ScriptedRandom.startingWith(1, 0)).draws());
  }

  @Test
  void aBucketGrowsToItsSquareAndThenEverythingIsDrawnAgain() {
    long[] words = {1, 2};
    long[] script = new long[2 + 2 * FunctionPool.CAPACITY];
    assertEquals(2, FksLayout.draw(words, 2, ScriptedRandom.startingWith(script)).draws());
    // Only the pool's last function parts the two words.
    script[script.length - 2] = 1L << 62;
    FksLayout layout = FksLayout.draw(words, 2, ScriptedRandom.startingWith(script));
    assertEquals(1, layout.draws());
    assertEquals(4, layout.slots());
    assertEquals(FunctionPool.CAPACITY - 1, layout.choices()[0]);
  }

  @Test
  void aLargeBucketIsSeparatedWithinItsSquare() {
    long[] words = new Random(2).longs(4_000).toArray();
    Arrays.setAll(words, i -> i < 60 ? words[i] >>> 20 : words[i]);
    Placement<WordIndex> placement =
        FksIndex.place(words, ScriptedRandom.startingWith(1, 0), new Ties());
    assertEquals(1, placement.stats().draws());
    assertTrue(placement.stats().slots() > 4_200 && placement.stats().slots() < 4_200 + 64 * 64);
    for (int position = 0; position < words.length; position++) {
      assertEquals(position, placement.positions()[placement.index().find(words[position])]);
    }
  }

  @Test
  void aQuadraticDrawThatCollidesLeavesNothingBehind() {
    long[] words = {1L << 63, 1, 2, 1};
    Ties ties = new Ties();
    Placement<WordIndex> placement =
        QuadraticIndex.place(words, ScriptedRandom.startingWith(1, 0), ties);
    assertTrue(placement.stats().draws() >= 2);
    assertArrayEquals(new int[] {0, 1, 2, -1}, placement.positions());
    assertEquals(List.of(1, 1, 3), List.of(ties.size(), ties.first(0), ties.later(0)));
    assertEquals(2, placement.index().find(2));
  }

  @Test
  void wordsCollideAsOftenAsUnderAUniversalFamily() {
    Random random = new Random(3);
    int draws = 100_000;
    for (long difference : new long[] {1, 1L << 31, 1L << 59, 3L << 60}) {
      int collisions = 0;
      for (int draw = 0; draw < draws; draw++) {
        long multiplier = random.nextLong() | 1;
        long addend = random.nextLong();
        if (WordFunction.scale(WordFunction.hash(difference, multiplier, addend), 9)
            == WordFunction.scale(WordFunction.hash(2 * difference, multiplier, addend), 9)) {
          collisions++;
        }
      }
      // The margin is four standard deviations.
      assertTrue(collisions < draws / 9 + 400, difference + ": " + collisions);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 255, 256, 65_535, 65_536, (1 << 24) - 1, 1 << 24, Integer.MAX_VALUE})
  void packedIntsKeepEveryValueUpToTheirBound(int bound) {
    int[] values = {bound, 0, bound / 2, bound};
    PackedInts packed = new PackedInts(values, bound);
    assertArrayEquals(values, IntStream.range(0, values.length).map(packed::get).toArray());
  }

  @Test
  void draftsGrowUpToTheLimitAndNoFurther() {
    assertEquals(FksLayout.MAX_WORDS, KeyDraft.grow(FksLayout.MAX_WORDS - 1));
    assertEquals(
        "A dictionary takes at most 500,000,000 keys",
        assertThrows(IllegalArgumentException.class, () -> KeyDraft.grow(FksLayout.MAX_WORDS))
            .getMessage());
  }
}
