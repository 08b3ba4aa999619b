package io.unihash.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.TestingFamiliesPageTest.MyFamily;
import io.unihash.core.internal.math.Frequency;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Tests of a family that cannot pass for lack of draws, or because its functions waver. */
class DecisiveVerdictsTest {
  private static String failure(Verdict<?> verdict, double factor) {
    return assertThrows(AssertionError.class, () -> verdict.assertWithin(factor)).getMessage();
  }

  private static int drawsAdvised(Verdict<?> verdict, double factor) {
    String digits = failure(verdict, factor).replaceAll(".* ([\\d,]+) draws would decide.*", "$1");
    return Integer.parseInt(digits.replace(",", ""));
  }

  @Test
  void aWrongFamilyAtALargeRangeFailsForTooFewDraws() {
    Verdict<Long> verdict =
        CollisionAnalysis.of(new MyFamily(), 1 << 20).worstPair(HardPairs.longs(1 << 20));
    verdict.assertUniversal();
    assertTrue(failure(verdict, 1.5).contains("too few"));
    assertTrue(drawsAdvised(verdict, 1.5) > 100_000_000);
  }

  @Test
  void atTheAdvisedDrawsEveryCountPassesOrRefutes() {
    Verdict<Long> early =
        CollisionAnalysis.of(HashFamilies.tabulation(), 4).draws(10).collisionRate(1L, 2L);
    int draws = drawsAdvised(early, 2);
    assertEquals(0, undecidedCounts(draws));
    assertNotEquals(0, undecidedCounts(draws * 9 / 10));
    CollisionAnalysis.of(HashFamilies.tabulation(), 4)
        .draws(draws)
        .collisionRate(1L, 2L)
        .assertWithin(2);
  }

  private static long undecidedCounts(int draws) {
    double threshold = Frequency.threshold(1e-9, 1);
    return IntStream.rangeClosed(0, draws)
        .mapToObj(hits -> new Frequency(hits, draws))
        .filter(count -> count.evidence(0.25) <= threshold && count.limit(1, threshold) > 0.5)
        .count();
  }

  @Test
  void aRefutedOrEmptyClaimFailsWhateverTheFactor() {
    CollisionAnalysis<Long> analysis = CollisionAnalysis.of(new MyFamily(), 16);
    assertTrue(failure(analysis.worstPair(HardPairs.longs(16)), 9).contains("refutes"));
    assertTrue(
        failure(analysis.claimedBound(1).collisionRate(1L, 2L), 9).contains("nothing was tested"));
  }

  @Test
  void noDrawsCanShowTheBoundItselfOrTheBoundZero() {
    CollisionAnalysis<Long> analysis = CollisionAnalysis.of(HashFamilies.runPreserving(), 16);
    assertTrue(failure(analysis.collisionRate(1L, 99L), 1).contains("No number of draws"));
    assertTrue(
        failure(analysis.claimedBound(0).collisionRate(1L, 2L), 2).contains("No number of draws"));
    for (double factor : new double[] {0.9, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThrows(
          IllegalArgumentException.class,
          () -> analysis.collisionRate(1L, 2L).assertWithin(factor));
    }
  }

  /** Returns a family whose functions are sound, but for what a key is first turned into. */
  private static <K> CollisionAnalysis<K> through(Function<K, Long> encoding) {
    return CollisionAnalysis.of(HashFamilies.tabulation().compose(encoding), 16)
        .claimedBound(1.0 / 16);
  }

  @Test
  void aFunctionThatAnswersAtRandomIsRefutedByEveryCheck() {
    Random random = new Random(1);
    CollisionAnalysis<Long> analysis = through(key -> random.nextLong());
    for (Verdict<Long> verdict :
        List.of(
            analysis.collisionRate(1L, 2L),
            analysis.draws(1).collisionRate(1L, 2L),
            analysis.worstPair(HardPairs.longs(16)),
            analysis.universality(List.of(1L, 2L, 3L)),
            analysis.uniformity(1L),
            analysis.xorUniversality(1L, 2L))) {
      assertFalse(verdict.holds());
      assertTrue(
          assertThrows(AssertionError.class, verdict::assertHolds)
              .getMessage()
              .contains("must get one answer"));
    }
  }

  @Test
  void aFunctionOfIdentityIsRefuted() {
    CollisionAnalysis<Object> analysis = through(key -> (long) System.identityHashCode(key));
    for (Object key : List.of(new byte[] {1}, new long[0], "text", 1_000L)) {
      assertTrue(failure(analysis.collisionRate(1, key), 2).contains("a copy of it"));
    }
    CollisionAnalysis<int[][]> shallow = through(key -> (long) Arrays.hashCode(key));
    assertFalse(shallow.collisionRate(new int[][] {{1}}, new int[][] {null}).holds());
  }
}
