package io.unihash.perfect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.internal.random.Randomness;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The corners of the indexes, which only chosen draws or huge tables reach. */
class WordIndexTest {
  /** Under the identity as first function, a word is its own hash. */
  private static Placement<WordIndex> placeByIdentity(long[] words, Ties ties, long... poolScript) {
    long[] script = LongStream.concat(LongStream.of(1, 0), LongStream.of(poolScript)).toArray();
    Placement<WordIndex> placement =
        FksIndexer.place(words, true, ScriptedRandom.startingWith(script), ties);
    assertFinds(words, placement, ties);
    return placement;
  }

  private static DictionaryStats statsByIdentity(long... words) {
    return placeByIdentity(words, new Ties()).stats();
  }

  private static void assertFinds(long[] words, Placement<WordIndex> placement, Ties ties) {
    Map<Long, Integer> firsts = new HashMap<>();
    for (int position = 0; position < words.length; position++) {
      firsts.putIfAbsent(words[position], position);
      int cell = placement.index().find(words[position]);
      assertEquals(firsts.get(words[position]), placement.positions()[cell]);
      assertEquals(cell, placement.index().findLikely(words[position]));
    }
    assertEquals(firsts.size(), Arrays.stream(placement.positions()).filter(at -> at >= 0).count());
    assertEquals(words.length - firsts.size(), ties.size());
    for (int tie = 0; tie < ties.size(); tie++) {
      assertEquals(firsts.get(words[ties.later(tie)]), ties.first(tie));
    }
  }

  @ParameterizedTest
  @EnumSource(Structure.class)
  void everyWordLeadsToItsFirstPositionAndEveryRepeatIsATie(Structure structure) {
    Random random = new Random(1);
    for (int count = 0; count < 400; count++) {
      long[] words = random.longs(count, 0, 1 + random.nextInt(4 * count + 1)).toArray();
      Ties ties = new Ties();
      assertFinds(
          words, structure.place(words, count % 2 == 0, Randomness.seeded(count), ties), ties);
    }
  }

  @Test
  void aFirstLevelIsKeptUpToFourSquaresAKey() {
    // All of these fall in one bucket, whose square is then n times n.
    for (int shift : new int[] {0, 32}) {
      assertEquals(
          1,
          statsByIdentity(LongStream.of(1, 2, 3, 4).map(word -> word << shift).toArray()).draws());
      assertEquals(
          2,
          statsByIdentity(LongStream.of(1, 2, 3, 4, 5).map(word -> word << shift).toArray())
              .draws());
    }
    assertEquals(1, statsByIdentity(1, 2, 3, 4, 4).draws());
    // Without the repeat, five in one bucket and one in another: 26 squares for seven words.
    assertEquals(1, statsByIdentity(1, 2, 3, 4, 5, 5, -1).draws());
    assertEquals(2, statsByIdentity(1, 2, 3, 4, 5, -1).draws());
    // With two in the other bucket it is 29.
    assertEquals(2, statsByIdentity(1, 2, 3, 4, 5, -1, -1L << 33).draws());
  }

  @Test
  void wordsThatDifferInAnyWindowNeedNoPooledFunction() {
    for (int window = 1; window <= 6; window++) {
      long[] words = {0, 16L << (8 * window), 0};
      // Such a pool separates nothing.
      DictionaryStats stats =
          placeByIdentity(words, new Ties(), new long[2 * FunctionPool.CAPACITY]).stats();
      assertEquals(new DictionaryStats(3, 2, 2, 1, 0), stats);
    }
  }

  @Test
  void aPooledBucketGrowsToItsSquareAndThenEverythingIsDrawnAgain() {
    long[] words = {1, 2};
    long[] pool = new long[2 * FunctionPool.CAPACITY];
    assertEquals(2, placeByIdentity(words, new Ties(), pool).stats().draws());
    // Only the pool's last function parts the two words.
    pool[pool.length - 2] = 1L << 62;
    assertEquals(
        new DictionaryStats(2, 1, 4, 1, 0), placeByIdentity(words, new Ties(), pool).stats());
  }

  @Test
  void aPatternThatTheWindowsMissIsMixedAway() {
    DictionaryStats stats = statsByIdentity(unseenByWindows().toArray());
    assertEquals(2, stats.draws());
    assertTrue(stats.slots() < 1_010, stats::toString);
  }

  @Test
  void theBoundsHoldIfEveryBucketIsPooledEvenAfterMixing() {
    long[] words = unseenByWindows().map(WordIndexTest::unmix).toArray();
    Ties ties = new Ties();
    Placement<WordIndex> placement =
        new FksIndexer(words, true, ScriptedRandom.startingWith(1, 0)).attempt(true, ties, 2);
    assertFinds(words, placement, ties);
    assertTrue(placement.stats().slots() > 1_010 && placement.stats().slots() < 1_100);
  }

  private static LongStream unseenByWindows() {
    return new Random(4).longs(1_000).map(word -> word & 0xffe0e0e0e0e0e0ffL);
  }

  /** The inverse of the mixer, which undoes its multiplication with the inverse modulo 2^64. */
  private static long unmix(long mixed) {
    long product = (mixed ^ (mixed >>> 32)) * 0xf1de83e19937733dL;
    return product ^ (product >>> 32);
  }

  @Test
  void aLargeBucketIsSeparatedWithinItsSquare() {
    long[] words = new Random(2).longs(4_000).toArray();
    Arrays.setAll(words, i -> i < 60 ? words[i] >>> 20 : words[i]);
    DictionaryStats stats = statsByIdentity(words);
    assertEquals(1, stats.draws());
    assertTrue(stats.slots() > 4_100 && stats.slots() < 4_000 + 64 * 64, stats::toString);
  }

  @Test
  void theLastSlotOfTheLargestTableFitsItsBucket() {
    long[] buckets = {FksIndex.ranked(FksLayout.MAX_WORDS, 4, FksIndex.mark(7L << 32, 4))};
    FksIndex index = new FksIndex(false, 1, 0, buckets, new int[0], new long[0], null);
    assertEquals(FksLayout.MAX_WORDS - 1, index.find(7L << 32));
    assertEquals(-1, index.find(6L << 32));
  }

  @Test
  void aQuadraticDrawThatCollidesLeavesNothingBehind() {
    long[] words = {1L << 63, 1, 2, 1};
    Ties ties = new Ties();
    Placement<WordIndex> placement =
        QuadraticIndex.place(words, ScriptedRandom.startingWith(1, 0), ties);
    assertTrue(placement.stats().draws() >= 2);
    assertEquals(3 * 3, placement.stats().slots());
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
        "A dictionary takes at most 250,000,000 keys",
        assertThrows(IllegalArgumentException.class, () -> KeyDraft.grow(FksLayout.MAX_WORDS))
            .getMessage());
  }
}
