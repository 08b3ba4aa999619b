package io.unihash.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.testing.Pages;
import java.security.SecureRandom;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The examples of docs/families.md. */
class FamiliesPageTest {
  @Test
  void everyExampleOnThePageIsHere() throws Exception {
    Pages.assertExamplesAreIn("families.md", getClass());
  }

  @Test
  void aDrawnFunctionStaysInItsRange() {
    LongHashFamily family = HashFamilies.multiplyAddShift();
    long range = family.rangeAtLeast(1000); // 1024
    LongHashFunction function = family.draw(range, new SecureRandom());
    long bucket = function.hash(-42L); // from 0 to 1023
    assertEquals(1024, range);
    assertTrue(bucket >= 0 && bucket < 1024);
  }

  @Test
  void aComposedFamilyKeepsItsBound() {
    record Point(int x, int y) {}
    HashFamily<Point> points =
        HashFamilies.pairMultiply(2).compose(point -> new int[] {point.x(), point.y()});
    CollisionAnalysis.of(points, 16)
        .collisionRate(new Point(1, 2), new Point(2, 1))
        .assertUniversal();
  }

  @Test
  void combinatorsGiveTwoIndependence() {
    LongHashFamily independent = HashFamilies.addConstant(HashFamilies.dotProduct());
    int k = independent.independence(101); // 2
    HashFamily<long[]> vectors = HashFamilies.sumOverPositions(HashFamilies.dotProduct(), 8);
    assertEquals(2, k);
    assertEquals(2, vectors.independence(101));
  }

  @Test
  void multiplesOfTheRangeBreakOnlyTheFixedFunction() {
    List<Long> keys = LongStream.range(0, 1000).mapToObj(i -> i * 1009).toList();
    int fixed = BucketReport.of(FixedHashes.affine(387, 55, 1009), keys).largestBucket(); // 1000
    LongHashFunction drawn = HashFamilies.carterWegman().draw(1009, new SplittableRandom(1));
    int universal = BucketReport.of(drawn, keys).largestBucket(); // a handful
    assertEquals(1000, fixed);
    assertTrue(universal < 10);
  }

  @Test
  void aSquareIsCutWhole() {
    int[][] square = {{0, 1}, {1, 2}, {2, 3}, {3, 0}};
    MaxCut cut = MaxCut.of(4, square);
    int edges = cut.size(); // 4
    boolean apart = cut.side(0) != cut.side(1); // true
    int tossed = MaxCut.random(4, square, new SecureRandom()).size(); // 0, 2 or 4
    assertTrue(List.of(0, 2, 4).contains(tossed));
    assertEquals(4, edges);
    assertTrue(apart);
  }

  @Test
  void aKnownFunctionHasBadKeys() {
    LongHashFunction known = HashFamilies.tabulation().draw(1024, new SplittableRandom(1));
    Iterable<Long> counting = () -> LongStream.iterate(0, key -> key + 1).iterator();
    List<Long> bad = FixedHashes.collidingKeys(known, counting, 100); // 100 keys with one value
    assertEquals(100, BucketReport.of(known, bad).largestBucket());
  }
}
