package io.unihash.perfect.internal.index;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.internal.random.Randomness;
import io.unihash.testing.ScriptedRandom;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The corners of the indexes, which only chosen draws or huge tables reach. */
class WordIndexTest {
  /** Under the identity as first function, a word is its own hash. */
  private static WordIndex placeByIdentity(long[] words, Ties ties, long... poolScript) {
    long[] script = LongStream.concat(LongStream.of(1, 0), LongStream.of(poolScript)).toArray();
    WordIndex index = FksIndexer.index(words, ScriptedRandom.startingWith(script), ties);
    assertFinds(words, index, ties);
    return index;
  }

  private static IndexStats statsByIdentity(long... words) {
    return placeByIdentity(words, new Ties()).stats();
  }

  private static void assertFinds(long[] words, WordIndex index, Ties ties) {
    Map<Long, Integer> firsts = new HashMap<>();
    for (int position = 0; position < words.length; position++) {
      firsts.putIfAbsent(words[position], position);
    }
    int[] cells = index.findAll(words);
    assertTrue(Arrays.stream(cells).allMatch(cell -> cell >= 0 && cell < index.cellCount()));
    assertEquals(firsts.size(), Arrays.stream(cells).distinct().count());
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
      assertFinds(words, structure.index(words, Randomness.seeded(count), ties), ties);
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
      IndexStats stats =
          placeByIdentity(words, new Ties(), new long[2 * FunctionPool.CAPACITY]).stats();
      assertEquals(new IndexStats(2, 2, 1, 0), stats);
    }
  }

  @Test
  void aPooledBucketGrowsToItsSquareAndThenEverythingIsDrawnAgain() {
    long[] words = {1, 2};
    long[] pool = new long[2 * FunctionPool.CAPACITY];
    assertEquals(2, placeByIdentity(words, new Ties(), pool).stats().draws());
    // Only the pool's last function parts the two words.
    pool[pool.length - 2] = 1L << 62;
    assertEquals(new IndexStats(1, 4, 1, 0), placeByIdentity(words, new Ties(), pool).stats());
  }

  @Test
  void aPatternThatTheWindowsMissIsMixedAway() {
    IndexStats stats = statsByIdentity(unseenByWindows().toArray());
    assertEquals(2, stats.draws());
    assertTrue(stats.slots() < 1_010, stats::toString);
  }

  @Test
  void theBoundsHoldIfEveryBucketIsPooledEvenAfterMixing() {
    long[] words = unseenByWindows().map(WordIndexTest::unmix).toArray();
    Ties ties = new Ties();
    WordIndex index =
        new FksIndexer(words, true, ScriptedRandom.startingWith(1, 0)).attempt(ties, 2);
    assertFinds(words, index, ties);
    assertTrue(index.stats().slots() > 1_010 && index.stats().slots() < 1_100);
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
    IndexStats stats = statsByIdentity(words);
    assertEquals(1, stats.draws());
    assertTrue(stats.slots() > 4_100 && stats.slots() < 4_000 + 64 * 64, stats::toString);
  }

  @Test
  void theLastSlotOfTheLargestTableFitsItsBucket() {
    long[] buckets = {FksIndex.ranked(TwoLevels.MAX_WORDS, 4, FksIndex.mark(7L << 32, 4))};
    FksIndex index = new FksIndex(false, 1, 0, buckets, new int[0], new long[0], 1, 1);
    assertEquals(TwoLevels.MAX_WORDS - 1, index.find(7L << 32));
    assertEquals(-1, index.find(6L << 32));
  }

  @Test
  void aQuadraticDrawThatCollidesLeavesNothingBehind() {
    long[] words = {1L << 63, 1, 2, 1};
    Ties ties = new Ties();
    WordIndex index = QuadraticIndex.of(words, ScriptedRandom.startingWith(1, 0), ties);
    assertTrue(index.stats().draws() >= 2);
    assertEquals(3 * 3, index.stats().slots());
    assertArrayEquals(new int[] {0, 1, 2, 1}, index.findAll(words));
    assertEquals(List.of(1, 1, 3), List.of(ties.size(), ties.first(0), ties.later(0)));
    assertEquals(2, index.find(2));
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
}
