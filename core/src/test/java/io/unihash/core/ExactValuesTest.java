package io.unihash.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/**
 * Exact probabilities, from every function and every pair at toy sizes. The shipped code runs at a
 * word size w below 64 when the toy numbers are shifted to the top of its words.
 */
class ExactValuesTest {
  @Test
  void carterWegmanCollidesEveryPairInTwoOfSeventeenDraws() {
    var all =
        new Enumeration(
            keys(17, 0), drawn -> HashFamilies.carterWegman(17).draw(6, Words.of(drawn)), 16, 17);
    assertEquals(2.0 / 17, all.pairs().getMin());
    assertEquals(2.0 / 17, all.pairs().getMax());
  }

  @Test
  void carterWegmanAtItsPrimeIsUniformAndNeverCollides() {
    var all =
        new Enumeration(
            keys(17, 0), drawn -> HashFamilies.carterWegman(17).draw(17, Words.of(drawn)), 16, 17);
    assertEquals(0, all.pairs().getMax());
    assertEquals(1, all.independence());
    assertEquals(1, HashFamilies.carterWegman(17).independence(17));
  }

  @Test
  void carterWegmanWithoutItsAddendIsNotUniversal() {
    var all =
        new Enumeration(
            keys(17, 0), drawn -> Flawed.carterWegmanWithoutAddend().draw(6, Words.of(drawn)), 16);
    assertEquals(0.25, all.pairs().getMax());
    assertEquals(0.25, all.collisionProbability(1, 4));
  }

  @Test
  void multiplyShiftReachesTwoOverTheRange() {
    var all =
        new Enumeration(
            keys(256, 56),
            drawn -> HashFamilies.multiplyShift().draw(8, Words.of(2 * drawn[0])),
            128);
    assertEquals(0.25, all.pairs().getMax());
    assertEquals(0.25, all.collisionProbability(8, 24));
  }

  @Test
  void multiplyAddShiftReachesOneOverTheRange() {
    var all =
        new Enumeration(
            keys(64, 58),
            drawn ->
                HashFamilies.multiplyAddShift().draw(4, Words.of(2 * drawn[0], drawn[1] << 60)),
            32,
            16);
    assertEquals(0.25, all.pairs().getMax());
  }

  @Test
  void dotProductCollidesEveryPairInOneOfFiveDraws() {
    var all =
        new Enumeration(
            keys(16, 0), drawn -> HashFamilies.dotProduct().draw(5, Words.of(drawn)), 5, 5);
    assertEquals(0.2, all.pairs().getMin());
    assertEquals(0.2, all.pairs().getMax());
  }

  @Test
  void aQuadraticIsThreeIndependentButNotFour() {
    var all =
        new Enumeration(
            keys(5, 0), drawn -> HashFamilies.kIndependent(3, 5).draw(5, Words.of(drawn)), 5, 5, 5);
    assertEquals(0.2, all.pairs().getMax());
    assertEquals(3, all.independence());
  }

  @Test
  void theBoundOfAPolynomialAtAnyRangeIsItsExactProbability() {
    LongHashFamily family = HashFamilies.kIndependent(2, 11);
    for (long range : new long[] {1, 2, 4, 7, 11, 30}) {
      var all = new Enumeration(keys(11, 0), drawn -> family.draw(range, Words.of(drawn)), 11, 11);
      assertEquals(all.pairs().getMax(), family.collisionBound(0L, 1L, range), 1e-15);
    }
  }

  @Test
  void vectorMultiplyShiftIsNotUniversal() {
    var all =
        new Enumeration(
            vectors(8, 0),
            drawn ->
                HashFamilies.vectorMultiplyShift(2)
                    .draw(8, Words.of((2 * drawn[0] + 1) << 58, (2 * drawn[1] + 1) << 58)),
            32,
            32);
    assertEquals(0.25, all.pairs().getMax());
  }

  @Test
  void pairMultiplyWithOddOffsetsAndNoAddendIsNotUniversal() {
    var all =
        new Enumeration(
            vectors(8, 0),
            drawn ->
                Flawed.pairMultiplyWithOddOffsets().draw(8, Words.of(2 * drawn[0], 2 * drawn[1])),
            32,
            32);
    assertEquals(3.0 / 16, all.pairs().getMax());
  }

  @Test
  void pairMultiplyIsTwoIndependent() {
    assertTwoIndependent(HashFamilies.pairMultiply(2), 30, 30);
  }

  @Test
  void multilinearIsTwoIndependent() {
    assertTwoIndependent(HashFamilies.multilinear(2), 0, 60);
  }

  @Test
  void tabulationIsThreeIndependentButNotFour() {
    var all =
        new Enumeration(
            List.of(0x000L, 0x001L, 0x100L, 0x101L),
            drawn -> {
              // Entries are bytes at this range, so the second table starts at word 32.
              long[] words = new long[33];
              words[0] = drawn[0] | (drawn[1] << 8);
              words[32] = drawn[2] | (drawn[3] << 8);
              return HashFamilies.tabulation().draw(4, Words.of(words));
            },
            4,
            4,
            4,
            4);
    assertEquals(0.25, all.pairs().getMax());
    assertEquals(3, all.independence());
  }

  @Test
  void aConstantMakesTheDotProductTwoIndependent() {
    LongHashFamily family = HashFamilies.addConstant(HashFamilies.dotProduct());
    var all =
        new Enumeration(
            keys(16, 0),
            drawn -> {
              // The constant is drawn after the multipliers of all 32 pieces.
              long[] words = new long[33];
              words[0] = drawn[0];
              words[1] = drawn[1];
              words[32] = drawn[2];
              return family.draw(5, Words.of(words));
            },
            5,
            5,
            5);
    assertEquals(2, all.independence());
  }

  @Test
  void aSumOverPositionsIsTwoIndependentAcrossLengths() {
    var family =
        HashFamilies.sumOverPositions(
            HashFamilies.withRange(HashFamilies.kIndependent(2, 3), 3), 2);
    List<long[]> keys =
        List.of(
            new long[0],
            new long[] {0},
            new long[] {1},
            new long[] {2},
            new long[] {0, 0},
            new long[] {0, 1},
            new long[] {1, 0},
            new long[] {2, 2});
    var all = new Enumeration(keys, drawn -> family.draw(3, Words.of(drawn)), 3, 3, 3, 3, 3, 3, 3);
    assertEquals(2, all.independence());
  }

  /** Two words of 2 bits, modulo 2^4. The shifts bring each product to the top 4 bits. */
  private static void assertTwoIndependent(HashFamily<int[]> family, int keyShift, int shift) {
    var all =
        new Enumeration(
            vectors(4, keyShift),
            drawn ->
                family.draw(4, Words.of(drawn[0] << shift, drawn[1] << shift, 0, drawn[2] << 60)),
            16,
            16,
            16);
    assertEquals(0.25, all.pairs().getMax());
    assertEquals(2, all.independence());
  }

  private static List<Long> keys(int count, int shift) {
    return LongStream.range(0, count).mapToObj(key -> key << shift).toList();
  }

  private static List<int[]> vectors(int values, int shift) {
    return Enumeration.tuples(values, values).stream()
        .map(pair -> new int[] {(int) pair[0] << shift, (int) pair[1] << shift})
        .toList();
  }
}
