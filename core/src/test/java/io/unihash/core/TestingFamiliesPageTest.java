package io.unihash.core;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.testing.Pages;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Group;
import net.jqwik.api.Property;

/** The examples of docs/testing-families.md. */
class TestingFamiliesPageTest {

  @Example
  void everyExampleOnThePageIsHere() throws Exception {
    Pages.assertExamplesAreIn("testing-families.md", getClass());
  }

  @Group
  @SuppressWarnings("ClassCanBeStatic") // jqwik runs only inner classes as groups.
  class FamilyTest {
    final HashFamily<Long> family = HashFamilies.multiplyAddShift();

    @Example
    void keepsItsBoundOnHardPairs() {
      CollisionAnalysis.of(family, 16).worstPair(HardPairs.longs(16)).assertWithin(1.5);
    }

    @Property(seed = "1")
    void keepsItsBoundOnAnyPair(@ForAll long x, @ForAll long y) {
      Assume.that(x != y);
      CollisionAnalysis.of(family, 16).collisionRate(x, y).assertWithin(1.5);
    }
  }

  static final class MyFamily implements HashFamily<Long> {
    @Override
    public HashFunction<Long> draw(long range, RandomGenerator random) {
      long multiplier = random.nextLong() | 1;
      int shift = Long.numberOfLeadingZeros(range - 1);
      return new HashFunction<>() {
        @Override
        public long hash(Long key) {
          return (multiplier * key) >>> shift;
        }

        @Override
        public long range() {
          return range;
        }
      };
    }

    @Override
    public long rangeAtLeast(long minimum) {
      return Long.highestOneBit(Math.max(minimum, 2) - 1) << 1;
    }

    @Override
    public double collisionBound(Long x, Long y, long range) {
      return 1.0 / range;
    }

    @Override
    public String toString() {
      return "MyFamily";
    }
  }

  @Example
  void theSearchFindsTheMistake() throws Exception {
    Verdict<Long> worst = CollisionAnalysis.of(new MyFamily(), 16).worstPair(HardPairs.longs(16));
    Pages.assertShows(
        "testing-families.md",
        assertThrows(AssertionError.class, () -> worst.assertWithin(1.5)).getMessage());
  }

  @Example
  void tabulationIsThreeButNotFourIndependent() {
    CollisionAnalysis<Long> analysis = CollisionAnalysis.of(HashFamilies.tabulation(), 2);
    boolean three = analysis.independence(List.of(0L, 1L, 256L)).holds(); // true
    boolean four = analysis.independence(List.of(0L, 1L, 256L, 257L)).holds(); // false
    assertTrue(three);
    assertFalse(four);
  }

  @Example
  void theReportPrintsAsShown() throws Exception {
    List<String> keys = IntStream.range(0, 10_000).mapToObj(i -> "user" + i).toList();
    BucketReport report = BucketReport.of(FixedHashes.polynomial37(1369), keys);
    Pages.assertShows("testing-families.md", report.toString());
  }
}
