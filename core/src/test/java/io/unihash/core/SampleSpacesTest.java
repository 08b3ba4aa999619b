package io.unihash.core;

import static io.unihash.core.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.internal.families.LongFunctionOf;
import io.unihash.core.internal.math.Primes;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SampleSpacesTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void bitsArePairwiseButNotThreeWiseIndependent() {
    var all =
        new Enumeration(
            LongStream.range(0, 31).boxed().toList(),
            seed -> asFunction(new PairwiseBits(5, seed[0])),
            32);
    assertEquals(2, all.independence());
  }

  @Test
  void theAnalysisSeesThatThreeBitsAreDependent() {
    var family =
        new Flawed<Long>(
            "bits", 2, key -> true, (range, words) -> asFunction(PairwiseBits.draw(100, words)));
    CollisionAnalysis.of(family, 2).independence(List.of(0L, 99L)).assertHolds();
    assertFalse(CollisionAnalysis.of(family, 2).independence(List.of(0L, 1L, 2L)).holds());
  }

  @Test
  void bitsTakeTheShortestSeed() {
    assertEquals(
        List.of(0, 1, 2, 2, 3, 62),
        Stream.of(0L, 1L, 2L, 3L, 4L, (1L << 62) - 1).map(PairwiseBits::seedBitsFor).toList());
    assertEquals(new PairwiseBits(3, 7), PairwiseBits.draw(7, Words.of(-1)));
    assertEquals(0, PairwiseBits.draw(0, Words.of(-1)).size());
    assertTrue(new PairwiseBits(62, 1L << 61).get((1L << 62) - 2));
    assertThrows(IndexOutOfBoundsException.class, () -> new PairwiseBits(3, 0).get(7));
    assertRefused("from 0 to 7, not 8", () -> new PairwiseBits(3, 8));
    assertRefused("from 0 to 7, not -1", () -> new PairwiseBits(3, -1));
    assertRefused("from 0 to 62, not 63", () -> new PairwiseBits(63, 0));
    assertRefused("from 0 to 62, not -1", () -> new PairwiseBits(-1, 0));
    assertRefused("count", () -> PairwiseBits.draw(-1, random));
    assertRefused("count", () -> PairwiseBits.draw(1L << 62, random));
  }

  @Test
  void valuesArePairwiseButNotThreeWiseIndependent() {
    var all =
        new Enumeration(
            LongStream.range(0, 7).boxed().toList(),
            seed -> new LongFunctionOf(PairwiseValues.draw(7, Words.of(seed))::get, 7),
            7,
            7);
    assertEquals(2, all.independence());
  }

  @Test
  void valuesAreExactAtTheLargestPrimeAndRefuseWhatIsNoResidue() {
    long last = Primes.LARGEST - 1;
    assertEquals(0, PairwiseValues.of(Primes.LARGEST, last, last).get(last));
    assertEquals(4, PairwiseValues.of(7, 3, 5).get(2));
    assertEquals("(0i + 0) mod 7", PairwiseValues.of(7, 0, 0).toString());
    assertThrows(IndexOutOfBoundsException.class, () -> PairwiseValues.of(7, 3, 5).get(7));
    assertRefused("must be a prime", () -> PairwiseValues.of(8, 1, 1));
    assertRefused("must be a prime", () -> PairwiseValues.draw(0, random));
    for (long bad : new long[] {-1, 7}) {
      assertRefused("from 0 to 6", () -> PairwiseValues.of(7, bad, 1));
      assertRefused("from 0 to 6", () -> PairwiseValues.of(7, 1, bad));
    }
  }

  @Test
  void aCutIsThatOfTheFirstBestSeedAndHasHalfTheEdges() {
    for (int graph = 0; graph < 300; graph++) {
      int vertices = 1 + graph % 35;
      int[][] edges = randomEdges(vertices, random.nextInt(60));
      int seedBits = PairwiseBits.seedBitsFor(vertices);
      PairwiseBits best = new PairwiseBits(seedBits, 0);
      for (long seed = 1; seed < 1L << seedBits; seed++) {
        PairwiseBits bits = new PairwiseBits(seedBits, seed);
        best = cutEdges(edges, bits::get) > cutEdges(edges, best::get) ? bits : best;
      }
      MaxCut cut = MaxCut.of(vertices, edges);
      assertEquals(cutEdges(edges, best::get), cut.size());
      for (int vertex = 0; vertex < vertices; vertex++) {
        assertEquals(best.get(vertex), cut.side(vertex));
      }
      assertTrue(
          2L * cut.size() >= Arrays.stream(edges).filter(edge -> edge[0] != edge[1]).count());
    }
  }

  @Test
  void overAllCoinsARandomCutHasHalfTheEdgesThatAreNotLoops() {
    int[][] edges = randomEdges(8, 40);
    long total = 0;
    for (long coins = 0; coins < 256; coins++) {
      MaxCut cut = MaxCut.random(8, edges, Words.of(coins));
      assertEquals(cutEdges(edges, cut::side), cut.size());
      total += cut.size();
    }
    assertEquals(128 * Arrays.stream(edges).filter(edge -> edge[0] != edge[1]).count(), total);
  }

  @Test
  void aRandomCutTossesACoinForEveryVertexAndChecksItsGraph() {
    assertTrue(MaxCut.random(65, new int[0][], Words.of(0, 1)).side(64));
    assertThrows(
        IndexOutOfBoundsException.class, () -> MaxCut.random(2, new int[0][], random).side(2));
    assertRefused("vertices must be", () -> MaxCut.random(-1, new int[0][], random));
    assertRefused("Edge 0 must be", () -> MaxCut.random(2, new int[][] {{0, 2}}, random));
  }

  @Test
  void aMillionEdgesAreCutInHalf() {
    int[][] edges = randomEdges(300_000, 1_000_000);
    MaxCut cut = MaxCut.of(300_000, edges);
    assertEquals(cutEdges(edges, cut::side), cut.size());
    assertTrue(cut.size() >= 500_000);
  }

  @Test
  void aGraphMayBeEmptyButAnEdgeMustJoinTwoOfItsVertices() {
    assertEquals("a cut of 0 edges among 0 vertices", MaxCut.of(0, new int[0][]).toString());
    assertThrows(IndexOutOfBoundsException.class, () -> MaxCut.of(2, new int[0][]).side(2));
    assertRefused("vertices must be from 0", () -> MaxCut.of(-1, new int[0][]));
    assertRefused("vertices must be from 0", () -> MaxCut.of(1 << 30, new int[0][]));
    for (int[] edge : new int[][] {null, {0}, {0, 1, 2}, {-1, 0}, {0, 3}}) {
      assertRefused(
          "Edge 1 must be two vertices, each at least 0 and below 3",
          () -> MaxCut.of(3, new int[][] {{0, 1}, edge}));
    }
  }

  private int[][] randomEdges(int vertices, int count) {
    return IntStream.range(0, count)
        .mapToObj(edge -> new int[] {random.nextInt(vertices), random.nextInt(vertices)})
        .toArray(int[][]::new);
  }

  private static long cutEdges(int[][] edges, IntPredicate side) {
    return Arrays.stream(edges).filter(edge -> side.test(edge[0]) != side.test(edge[1])).count();
  }

  private static HashFunction<Long> asFunction(PairwiseBits bits) {
    return new LongFunctionOf(index -> bits.get(index) ? 1 : 0, 2);
  }
}
