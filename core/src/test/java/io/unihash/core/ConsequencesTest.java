package io.unihash.core;

import static io.unihash.core.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/**
 * What universality implies for a set of keys. Modulo 23 every Carter-Wegman function can be tried,
 * so the averages are exact and need no allowance for sampling.
 */
@PropertyDefaults(tries = 30)
class ConsequencesTest {
  private static final int PRIME = 23;

  @Provide
  Arbitrary<Set<Long>> keys() {
    return Arbitraries.longs().between(0, PRIME - 1).set().ofMinSize(2).ofMaxSize(16);
  }

  @Property(seed = "1")
  void aKeyHasFewBucketMates(
      @ForAll("keys") Set<Long> keys, @ForAll @IntRange(min = 1, max = 20) int range) {
    long given = keys.iterator().next();
    double mates =
        functions(range)
            .mapToLong(
                function ->
                    keys.stream().filter(key -> function.hash(key) == function.hash(given)).count()
                        - 1)
            .average()
            .orElseThrow();
    assertAtMost(CollisionBounds.universal(keys.size(), range).bucketMates(), mates);
  }

  @Property(seed = "1")
  void fewPairsCollideAndNoBucketIsHuge(
      @ForAll("keys") Set<Long> keys, @ForAll @IntRange(min = 1, max = 20) int range) {
    CollisionBounds bounds = CollisionBounds.universal(keys.size(), range);
    List<BucketReport> reports = reports(keys, range);
    assertAtMost(
        bounds.collidingPairs(), mean(reports, report -> (double) report.collidingPairs()));
    assertAtMost(bounds.largestBucket(), mean(reports, BucketReport::largestBucket));
    assertAtMost(
        bounds.anyCollision(), mean(reports, report -> report.collidingPairs() > 0 ? 1 : 0));
  }

  @Property(seed = "1")
  void mostDrawsIntoAQuadraticRangeArePerfect(@ForAll("keys") Set<Long> keys) {
    int range = keys.size() * keys.size();
    double bound = CollisionBounds.universal(keys.size(), range).anyCollision();
    assertTrue(bound < 0.5);
    assertAtMost(bound, mean(reports(keys, range), report -> report.collidingPairs() > 0 ? 1 : 0));
  }

  @Property(seed = "1")
  void fewKeysSitInOverfullBuckets(
      @ForAll("keys") Set<Long> keys,
      @ForAll @IntRange(min = 1, max = 20) int range,
      @ForAll @IntRange(min = 1, max = 8) int size) {
    assertAtMost(
        CollisionBounds.universal(keys.size(), range).keysInBucketsOfAtLeast(size),
        mean(reports(keys, range), report -> (double) report.keysInBucketsOfAtLeast(size)));
  }

  @Property(seed = "1")
  void squaresSumToLessThanTwiceTheKeysAtOneBucketAKey(@ForAll("keys") Set<Long> keys) {
    double bound = CollisionBounds.universal(keys.size(), keys.size()).sumOfSquares();
    assertTrue(bound < 2 * keys.size());
    assertAtMost(bound, mean(reports(keys, keys.size()), report -> (double) report.sumOfSquares()));
  }

  @Property(seed = "1")
  void squaresSumToTheKeysPlusTwiceThePairs(
      @ForAll Set<Long> keys, @ForAll @IntRange(min = 1, max = 20) int range) {
    LongHashFunction function = FixedHashes.modulo(range);
    long pairs = 0;
    for (long x : keys) {
      pairs += keys.stream().filter(y -> x < y && function.hash(x) == function.hash(y)).count();
    }
    BucketReport report = BucketReport.of(function, keys);
    assertEquals(pairs, report.collidingPairs());
    assertEquals(keys.size() + 2 * pairs, report.sumOfSquares());
  }

  @Property(seed = "1")
  void aGoodDrawComesSoon(
      @ForAll("keys") Set<Long> keys,
      @ForAll @IntRange(min = 1, max = 20) int range,
      @ForAll @IntRange(min = 11, max = 40) int tenths) {
    double tolerance = tenths / 10.0;
    double limit = tolerance * CollisionBounds.universal(keys.size(), range).collidingPairs();
    double good = mean(reports(keys, range), report -> report.collidingPairs() <= limit ? 1 : 0);
    assertAtMost(CollisionBounds.drawsUntilPairsWithin(tolerance), 1 / good);
  }

  @Example
  void theFormulasGiveTheirValues() {
    CollisionBounds bounds = CollisionBounds.universal(1025, 512);
    assertEquals(2, bounds.bucketMates());
    assertEquals(1025, bounds.collidingPairs());
    assertEquals(1, bounds.anyCollision());
    assertEquals(3075, bounds.sumOfSquares());
    assertEquals(0.375, CollisionBounds.universal(4, 16).anyCollision());
    assertEquals(4, CollisionBounds.universal(13, 13).largestBucket(), 1e-12);
    assertEquals(4.0 / 3, CollisionBounds.drawsUntilPairsWithin(4), 1e-15);
    assertEquals(0, CollisionBounds.universal(0, 1).collidingPairs());
    assertEquals(0, CollisionBounds.universal(0, 1).largestBucket());
    assertEquals(0x1p61, CollisionBounds.universal(1L << 62, 1L << 62).collidingPairs());
  }

  @Example
  void theSharperBoundOnOverfullBucketsNeedsAUniversalFamily() {
    assertEquals(
        2 * 1024.0 / (40 - 16 + 1),
        CollisionBounds.universal(1024, 128).keysInBucketsOfAtLeast(40));
    assertEquals(
        1024 * 1023.0 / 64 / 39,
        new CollisionBounds(1024, 128, 2.0 / 128).keysInBucketsOfAtLeast(40));
    assertEquals(
        1024 * 1023.0 / 128 / 13, CollisionBounds.universal(1024, 128).keysInBucketsOfAtLeast(14));
    assertEquals(1024, CollisionBounds.universal(1024, 128).keysInBucketsOfAtLeast(1));
    assertEquals(1, CollisionBounds.universal(1, 128).keysInBucketsOfAtLeast(1));
  }

  @Example
  void argumentsOutsideTheFormulasAreRefused() {
    assertRefused("keys must be at least 0", () -> CollisionBounds.universal(-1, 1));
    assertRefused("range of at least 1", () -> CollisionBounds.universal(1, 0));
    assertRefused("from 0 to 1", () -> new CollisionBounds(1, 1, Double.NaN));
    assertRefused("must exceed 1", () -> CollisionBounds.drawsUntilPairsWithin(1));
    assertRefused("must exceed 1", () -> CollisionBounds.drawsUntilPairsWithin(Double.NaN));
    assertRefused("at least 1", () -> CollisionBounds.universal(1, 1).keysInBucketsOfAtLeast(0));
  }

  private static Stream<LongHashFunction> functions(int range) {
    LongHashFamily family = HashFamilies.carterWegman(PRIME);
    return Enumeration.tuples(PRIME - 1, PRIME).stream()
        .map(words -> family.draw(range, Words.of(words)));
  }

  private static List<BucketReport> reports(Set<Long> keys, int range) {
    return functions(range).map(function -> BucketReport.of(function, keys)).toList();
  }

  private static double mean(List<BucketReport> reports, ToDoubleFunction<BucketReport> figure) {
    return reports.stream().mapToDouble(figure).average().orElseThrow();
  }

  private static void assertAtMost(double bound, double mean) {
    assertTrue(mean <= bound + 1e-9, () -> mean + " exceeds " + bound);
  }
}
