package io.unihash.core;

import static io.unihash.core.HashFamilies.bytes;
import static io.unihash.core.HashFamilies.carterWegman;
import static io.unihash.core.HashFamilies.dotProduct;
import static io.unihash.core.HashFamilies.kIndependent;
import static io.unihash.core.HashFamilies.multiplyAddShift;
import static io.unihash.core.HashFamilies.multiplyShift;
import static io.unihash.core.HashFamilies.tabulation;
import static io.unihash.core.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.internal.families.LongFunctionOf;
import io.unihash.core.internal.math.Frequency;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CollisionAnalysisTest {
  @Test
  void catchesCarterWegmanWithoutItsAddend() {
    CollisionAnalysis<Long> analysis = CollisionAnalysis.of(Flawed.carterWegmanWithoutAddend(), 6);
    assertRefutedAt(0.25, analysis.collisionRate(1L, 4L));
    assertRefutedAt(0.25, analysis.worstPair(HardPairs.longs(6)));
  }

  @Test
  void catchesPairMultiplyWithOddOffsets() {
    assertRefutedAt(
        3.0 / 16,
        CollisionAnalysis.of(Flawed.pairMultiplyWithOddOffsets(), 8)
            .worstPair(HardPairs.intArrays(8)));
  }

  @Test
  void catchesMultiplyShiftClaimedAsUniversal() {
    CollisionAnalysis<Long> analysis = CollisionAnalysis.of(multiplyShift(), 16);
    analysis.collisionRate(1L << 58, 3L << 58).assertHolds();
    Verdict<Long> worst = analysis.claimedBound(1.0 / 16).worstPair(HardPairs.longs());
    assertRefutedAt(2.0 / 16, worst);
    assertEquals(1.0 / 16, worst.bound());
    assertEquals(
        worst.rate(), analysis.collisionRate(worst.keys().get(0), worst.keys().get(1)).rate());
  }

  @Test
  void catchesEachDistributionThatIsNotUniform() {
    assertRefutedAt(1, CollisionAnalysis.of(dotProduct(), 5).uniformity(0L));
    assertRefutedAt(0, CollisionAnalysis.of(carterWegman(17), 17).uniformDifference(1L, 2L));
    assertRefutedAt(
        1, CollisionAnalysis.of(multiplyAddShift(), 4).xorUniversality(0L, Long.MIN_VALUE));
    List<Long> rectangle = List.of(0x000L, 0x001L, 0x100L, 0x101L);
    assertFalse(CollisionAnalysis.of(tabulation(), 2).independence(rectangle).holds());
    assertRefutedAt(1.0 / 16, CollisionAnalysis.of(tabulation(), 4).universality(rectangle));
    assertEquals(
        1.0 / 16,
        CollisionAnalysis.of(tabulation(), 4)
            .draws(1)
            .universality(rectangle.subList(0, 3))
            .bound());
  }

  @Test
  void aFailureNamesThePairTheRateAndTheBoundInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      Verdict<Long> verdict =
          CollisionAnalysis.of(FixedHashes.asFamily(FixedHashes.modulo(6)), 6)
              .claimedBound(1.0 / 6)
              .collisionRate(1L, 7L);
      assertEquals(
          "Under a fixed function at range 6, 1 and 7 collided in 10,000 of 10,000 draws: rate 1 (0.9979 to 1), which refutes the claim of at most 0.1667",
          assertThrows(AssertionError.class, verdict::assertHolds).getMessage());
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aVerdictOnADistributionNamesTheOutcome() {
    CollisionAnalysis<Long> analysis =
        CollisionAnalysis.of(FixedHashes.asFamily(FixedHashes.modulo(8)), 8);
    assertMentions(
        "3 and 14 and 8 hashed to 3 and 6 and 0 in 32,768 of 32,768",
        analysis.independence(List.of(3L, 14L, 8L)));
    assertMentions("3 and 6 had hashes that differ by 5 in", analysis.uniformDifference(3L, 6L));
    assertMentions("3 and 7 had hashes that XOR to 4 in", analysis.xorUniversality(3L, 7L));
    assertMentions("refutes the claim of exactly 0.125", analysis.uniformity(3L));
    assertMentions(
        "rate 0 (0 to 0.002139), which allows the claim of at most 0",
        analysis.collisionRate(1L, 2L));
  }

  @Test
  void keysThatDoNotPrintAreEscaped() {
    assertEquals(
        "\"a ~\\u0000\\u0022\\u005c\" and \"\\u00e9\"", new KeyPair<>("a ~\0\"\\", "é").toString());
    assertEquals("[1, 2] and []", new KeyPair<>(new int[] {1, 2}, new int[0]).toString());
  }

  /**
   * The exact binomial tails beyond the threshold, which no sampling could measure this far out.
   */
  @Test
  void aTrueClaimIsRefutedNoMoreOftenThanStated() {
    for (double alarmRate : new double[] {0.1, 1e-9}) {
      for (double probability : new double[] {1e-12, 1e-3, 1.0 / 16, 0.5, 0.99}) {
        for (int draws : new int[] {1, 30, 10_000}) {
          double refuted = 0;
          double logChance = draws * Math.log1p(-probability);
          for (int hits = 0; hits <= draws; hits++) {
            if (Math.abs(new Frequency(hits, draws).evidence(probability))
                > Frequency.threshold(alarmRate, 1)) {
              refuted += Math.exp(logChance);
            }
            logChance += Math.log((draws - hits) / (hits + 1.0) * probability / (1 - probability));
          }
          assertTrue(refuted <= alarmRate, refuted + " at " + probability + " in " + draws);
        }
      }
    }
  }

  @Test
  void theIntervalIsLittleWiderThanTheNormalOneAndEndsAtTheVerdict() {
    CollisionAnalysis<Long> analysis = CollisionAnalysis.of(dotProduct(), 2).falseAlarmRate(0.05);
    Verdict<Long> verdict = analysis.collisionRate(1L, 2L);
    // sqrt(2 ln 40) = 2.72 standard deviations, where the normal approximation has 1.96.
    assertEquals(verdict.rate() - 2.72 * 0.005, verdict.lower(), 1e-4);
    assertEquals(verdict.rate() + 2.72 * 0.005, verdict.upper(), 1e-4);
    assertTrue(analysis.claimedBound(verdict.lower() + 1e-9).collisionRate(1L, 2L).holds());
    assertFalse(analysis.claimedBound(verdict.lower() - 1e-9).collisionRate(1L, 2L).holds());
    assertFalse(analysis.claimedBound(0).collisionRate(1L, 2L).holds());
    assertTrue(analysis.claimedBound(1).collisionRate(1L, 2L).holds());
  }

  /** Without an allowance for choosing among 300 pairs or 256 values, most of these would fail. */
  @Test
  void aSearchAmongManyRaisesNoMoreFalseAlarmsThanOneCheck() {
    List<KeyPair<Long>> pairs =
        LongStream.range(1, 300).mapToObj(key -> new KeyPair<>(key, key << 9)).toList();
    assertTrue(falseAlarms(4, analysis -> analysis.draws(100).worstPair(pairs)) <= 6);
    assertTrue(falseAlarms(256, analysis -> analysis.draws(1000).uniformity(1L)) <= 6);
  }

  @Test
  void optionsSurviveEachOtherAndResultsRepeat() {
    CollisionAnalysis<Long> plain = CollisionAnalysis.of(carterWegman(), 4);
    Verdict<Long> verdict =
        plain.draws(999).seed(5).falseAlarmRate(0.01).claimedBound(0.3).collisionRate(1L, 2L);
    assertEquals(
        verdict.toString(),
        plain
            .claimedBound(0.3)
            .falseAlarmRate(0.01)
            .seed(5)
            .draws(999)
            .collisionRate(1L, 2L)
            .toString());
    assertEquals(999, verdict.draws());
    assertNotEquals(verdict.rate(), plain.draws(999).collisionRate(1L, 2L).rate());
  }

  @Test
  void refusesChecksThatWouldMeanNothing() {
    CollisionAnalysis<Long> analysis = CollisionAnalysis.of(carterWegman(17), 6);
    assertRefused("the next that it does is 8", () -> CollisionAnalysis.of(multiplyShift(), 6));
    assertRefused("3 is given twice", () -> analysis.collisionRate(3L, 3L));
    assertRefused(
        "[0] is given twice",
        () -> CollisionAnalysis.of(bytes(), 6).collisionRate(new byte[1], new byte[1]));
    assertRefused("does not accept the key 17", () -> analysis.collisionRate(3L, 17L));
    assertRefused(
        "No candidate",
        () ->
            analysis.worstPair(
                List.of(new KeyPair<>(3L, 3L), new KeyPair<>(3L, 17L), new KeyPair<>(17L, 3L))));
    assertRefused("2 or more keys", () -> analysis.universality(List.of(1L)));
    assertRefused("1 or more keys", () -> analysis.independence(List.of()));
    assertRefused(
        "6^7 outcomes", () -> analysis.independence(LongStream.range(0, 7).boxed().toList()));
    assertRefused("power of two", () -> analysis.xorUniversality(1L, 2L));
    assertRefused("at least 1", () -> analysis.draws(0));
    assertRefused("from 0 to 1", () -> analysis.claimedBound(-0.1));
    for (double rate : new double[] {0, 1, Double.NaN}) {
      assertRefused("above 0 and below 1", () -> analysis.falseAlarmRate(rate));
    }
    assertTrue(CollisionAnalysis.of(carterWegman(), 1 << 18).draws(1).uniformity(1L).holds());
  }

  @Test
  void aFunctionThatLeavesItsRangeIsNamedAsTheFault() {
    HashFamily<Long> family = FixedHashes.asFamily(new LongFunctionOf(key -> key % 4, 4));
    assertEquals(
        "A function returned -1 for the key -1, outside its range of 4",
        assertThrows(
                IllegalStateException.class,
                () -> CollisionAnalysis.of(family, 4).collisionRate(1L, -1L))
            .getMessage());
  }

  private static long falseAlarms(
      long range, Function<CollisionAnalysis<Long>, Verdict<Long>> check) {
    CollisionAnalysis<Long> analysis =
        CollisionAnalysis.of(kIndependent(4), range).falseAlarmRate(0.2);
    return IntStream.range(0, 30).filter(seed -> !check.apply(analysis.seed(seed)).holds()).count();
  }

  private static void assertRefutedAt(double probability, Verdict<?> verdict) {
    assertFalse(verdict.holds(), verdict::toString);
    assertTrue(verdict.lower() <= probability && probability <= verdict.upper(), verdict::toString);
  }

  private static void assertMentions(String part, Verdict<?> verdict) {
    assertTrue(verdict.toString().contains(part), verdict::toString);
  }

  private record Point(int x, int y) {}

  @Test
  void aPairThatTheEncodingLosesIsNamedAndFailsAsUntested() {
    HashFamily<Point> slip =
        HashFamilies.pairMultiply(2).compose(point -> new int[] {point.x(), point.x()});
    KeyPair<Point> healthy = new KeyPair<>(new Point(0, 0), new Point(1, 0));
    KeyPair<Point> lost = new KeyPair<>(new Point(0, 0), new Point(0, 1));
    for (int seed = 0; seed < 8; seed++) {
      CollisionAnalysis<Point> analysis = CollisionAnalysis.of(slip, 16).draws(1_000).seed(seed);
      Verdict<Point> worst = analysis.worstPair(List.of(healthy, lost));
      assertEquals(List.of(lost.first(), lost.second()), worst.keys());
      worst.assertHolds();
      String message = assertThrows(AssertionError.class, worst::assertUniversal).getMessage();
      assertTrue(message.endsWith("but nothing was tested by the claim of at most 1"), message);
      analysis.worstPair(List.of(healthy)).assertUniversal();
    }
  }

  @Test
  void aRefutedPairComesBeforeAnUntestedOne() {
    HashFamily<Long> family = Flawed.carterWegmanWithoutAddend().compose(key -> key % 17);
    Verdict<Long> worst =
        CollisionAnalysis.of(family, 6)
            .worstPair(
                List.of(new KeyPair<>(0L, 17L), new KeyPair<>(1L, 16L), new KeyPair<>(1L, 7L)));
    assertFalse(worst.holds());
    assertThrows(AssertionError.class, worst::assertUniversal);
  }
}
