package io.unihash.core;

import static io.unihash.core.HashFamilies.addConstant;
import static io.unihash.core.HashFamilies.carterWegman;
import static io.unihash.core.HashFamilies.dotProduct;
import static io.unihash.core.HashFamilies.kIndependent;
import static io.unihash.core.HashFamilies.lowBits;
import static io.unihash.core.HashFamilies.multilinear;
import static io.unihash.core.HashFamilies.multiplyAddShift;
import static io.unihash.core.HashFamilies.multiplyShift;
import static io.unihash.core.HashFamilies.strings;
import static io.unihash.core.HashFamilies.sumOverPositions;
import static io.unihash.core.HashFamilies.tabulation;
import static io.unihash.core.HashFamilies.withRange;
import static io.unihash.core.HashFamilies.xorConstant;
import static io.unihash.core.HashFamilies.xorOverPositions;
import static io.unihash.core.HashProperty.PAIRWISE_INDEPENDENT;
import static io.unihash.core.HashProperty.XOR_UNIVERSAL;
import static io.unihash.core.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.internal.families.FunctionOf;
import io.unihash.core.internal.math.UniformDraws;
import io.unihash.testing.Serialization;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class CombinatorsTest {
  private final SplittableRandom random = new SplittableRandom(1);

  /** A user's boxed family: a random matrix over GF(2), which is XOR-universal and no more. */
  private record BitMatrix(Set<HashProperty> stated, int claimedIndependence)
      implements HashFamily<Long> {
    BitMatrix() {
      this(Set.of(XOR_UNIVERSAL), 0);
    }

    @Override
    public HashFunction<Long> draw(long range, RandomGenerator random) {
      long[] rows = random.longs(Long.numberOfTrailingZeros(range)).toArray();
      return new FunctionOf<>(
          key -> {
            long hash = 0;
            for (long row : rows) {
              hash = 2 * hash + (Long.bitCount(row & key) & 1);
            }
            return hash;
          },
          range);
    }

    @Override
    public long rangeAtLeast(long minimum) {
      return multiplyShift().rangeAtLeast(minimum);
    }

    @Override
    public double collisionBound(Long x, Long y, long range) {
      return 1.0 / range;
    }

    @Override
    public Set<HashProperty> properties(long range) {
      return stated;
    }

    @Override
    public int independence(long range) {
      return claimedIndependence;
    }
  }

  @Test
  void aConstantMakesAUniformDifferenceTwoIndependent() {
    List<Long> keys = List.of(0L, 5L);
    assertFalse(CollisionAnalysis.of(dotProduct(), 7).independence(keys).holds());
    CollisionAnalysis.of(addConstant(dotProduct()), 7).independence(keys).assertHolds();
    assertFalse(CollisionAnalysis.of(new BitMatrix(), 8).independence(keys).holds());
    CollisionAnalysis.of(xorConstant(new BitMatrix()), 8).independence(keys).assertHolds();
    assertEquals(2, addConstant(dotProduct()).independence(7));
    assertEquals(3, xorConstant(tabulation()).independence(8));
    assertEquals(2, sumOverPositions(dotProduct(), 2).independence(7));
    assertTrue(xorConstant(new BitMatrix()).properties(8).contains(PAIRWISE_INDEPENDENT));
  }

  @Test
  void positionsCombineByTheirOwnOperation() {
    long[] key = {3, -4};
    SplittableRandom same = new SplittableRandom(1);
    long sum = dotProduct().draw(101, same).hash(3) + dotProduct().draw(101, same).hash(-4);
    assertEquals(
        (sum + UniformDraws.drawAllBelow(3, 101, same)[2]) % 101,
        sumOverPositions(dotProduct(), 2).draw(101, random).hash(key));
    long xor =
        new BitMatrix().draw(1024, same).hash(3L) ^ new BitMatrix().draw(1024, same).hash(-4L);
    assertEquals(
        xor ^ UniformDraws.drawAllBelow(3, 1024, same)[2],
        xorOverPositions(new BitMatrix(), 2).draw(1024, random).hash(key));
  }

  @Test
  void lowBitsAreThoseOfTheWideFunction() {
    long wide = tabulation().draw(1L << 40, new SplittableRandom(1)).hash(-5);
    assertEquals(wide % 4096, lowBits(tabulation(), 40).draw(4096, random).hash(-5));
    assertEquals(3, lowBits(tabulation(), 40).independence(4096));
    assertEquals(1, lowBits(tabulation(), 0).rangeAtLeast(1));
    assertEquals(1L << 62, lowBits(tabulation(), 62).rangeAtLeast(1L << 62));
    assertRefused("powers of two up to 2^8", () -> lowBits(tabulation(), 8).rangeAtLeast(257));
    assertRefused("from 0 to 62 bits, not 63", () -> lowBits(tabulation(), 63));
    assertRefused("from 0 to 62 bits, not -1", () -> lowBits(tabulation(), -1));
    assertRefused("up to 2^32", () -> lowBits(multilinear(1), 33));
  }

  @Test
  void aFamilyThatLacksTheNeededPropertyIsRefusedAtOnce() {
    assertRefused(
        "UNIFORM_DIFFERENCE, but carterWegman() at range 2 has only [UNIVERSAL]",
        () -> addConstant(carterWegman()));
    assertRefused("UNIFORM_DIFFERENCE", () -> addConstant(strings()));
    assertRefused("UNIFORM_DIFFERENCE", () -> sumOverPositions(multiplyShift(), 2));
    assertRefused("PAIRWISE_INDEPENDENT", () -> lowBits(multiplyAddShift(), 32));
  }

  @Test
  void sumsAndXorsDoNotMix() {
    assertRefused("XOR_UNIVERSAL", () -> xorConstant(dotProduct()));
    assertRefused("XOR_UNIVERSAL", () -> xorOverPositions(dotProduct(), 2));
    assertRefused("UNIFORM_DIFFERENCE", () -> addConstant(new BitMatrix()));
    assertRefused("UNIFORM_DIFFERENCE", () -> sumOverPositions(new BitMatrix(), 2));
  }

  @Test
  void aUsersFamilyNeedNotListWhatFollowsFromItsClaim() {
    assertEquals(2, addConstant(new BitMatrix(Set.of(PAIRWISE_INDEPENDENT), 0)).independence(8));
    assertEquals(4, lowBits(new BitMatrix(Set.of(), 4), 8).independence(8));
  }

  @Test
  void aPropertyThatHoldsAtOneRangeIsCheckedAtEach() {
    assertRefused("withRange", () -> addConstant(kIndependent(2, 17)));
    assertRefused("at range 4", () -> addConstant(kIndependent(2, 2)).draw(4, random));
    assertRefused("at range 4", () -> sumOverPositions(kIndependent(2, 2), 1).draw(4, random));
    assertRefused("at range 4", () -> xorConstant(kIndependent(2, 2)).rangeAtLeast(3));
    assertEquals(17, addConstant(withRange(kIndependent(2, 17), 17)).rangeAtLeast(1));
  }

  @Test
  void oneRangeKeepsTheFunctionsAndTheGuarantees() throws Exception {
    LongHashFamily family = Serialization.copy(withRange(multiplyShift(), 1024));
    assertEquals(
        multiplyShift().draw(1024, new SplittableRandom(1)).hash(9),
        family.draw(1024, random).hash(9));
    assertEquals(2.0 / 1024, family.collisionBound(1L, 2L, 1024));
    assertEquals(multilinear(2).properties(8), withRange(multilinear(2), 8).properties(8));
    assertEquals(3, withRange(tabulation(), 8).independence(8));
    assertEquals(0, family.independence(1024));
    assertRefused(
        "withRange(multiplyShift(), 1024) has only the range 1024, not 8",
        () -> family.draw(8, random));
    assertRefused("only the range 1024", () -> family.rangeAtLeast(1025));
    assertRefused("the next that it does is 16", () -> withRange(multiplyShift(), 9));
  }

  @Test
  void positionsKeepTheDomainOfTheirFamily() {
    HashFamily<long[]> family = sumOverPositions(withRange(kIndependent(2, 17), 17), 2);
    assertTrue(family.accepts(new long[] {0, 16}));
    for (long[] key : List.of(new long[] {0, 17}, new long[3])) {
      assertFalse(family.accepts(key));
      assertRefused("takes", () -> family.draw(17, random).hash(key));
      assertRefused("takes", () -> family.collisionBound(key, new long[0], 17));
      assertRefused("takes", () -> family.collisionBound(new long[0], key, 17));
    }
    assertRefused(
        "at most 2 words, not 3", () -> family.collisionBound(new long[0], new long[3], 17));
  }

  @Test
  void aComposedFamilyHashesTheEncoding() {
    HashFamily<UUID> family = strings().compose(UUID::toString);
    UUID key = new UUID(1, 2);
    HashFunction<UUID> function = family.draw(1_000_000, random);
    assertEquals(
        strings().draw(1_000_000, new SplittableRandom(1)).hash(key.toString()),
        function.hash(key));
    assertEquals(1_000_000, function.range());
    assertEquals("strings().compose(...)", family.toString());

    HashFamily<Integer> ints = tabulation().compose(Integer::longValue);
    assertEquals(16, ints.rangeAtLeast(9));
    assertEquals(1.0 / 16, ints.collisionBound(1, 2, 16));
    assertEquals(3, ints.independence(16));
    assertEquals(tabulation().properties(16), ints.properties(16));
  }

  @Test
  void aComposedFamilyDoesNotAcceptWhatItCannotHash() {
    HashFamily<Integer> family =
        carterWegman(17).compose(key -> key == 3 ? null : Long.valueOf(key));
    assertTrue(family.accepts(16));
    assertFalse(family.accepts(null));
    assertFalse(family.accepts("16"));
    assertFalse(family.accepts(17));
    assertFalse(family.accepts(3));
    assertFalse(family.compose(String::length).accepts("x".repeat(17)));
    assertRefused("returned null for the key 3", () -> family.draw(6, random).hash(3));
    assertRefused("keys from 0 to 16", () -> family.draw(6, random).hash(17));
    assertThrows(NullPointerException.class, () -> strings().compose(null));
  }

  @Test
  void anEncodingsOwnFailureReachesTheCaller() {
    HashFamily<String> family = carterWegman().compose(Long::valueOf);
    assertThrows(NumberFormatException.class, () -> family.accepts("x"));
  }

  @Test
  void keysWithOneEncodingHaveTheBoundOne() {
    HashFamily<String> family = multilinear(1).compose(key -> new int[] {key.length()});
    assertEquals(1, family.collisionBound("a", "b", 16));
    assertEquals(1, lowBits(family, 32).collisionBound("a", "b", 16));
    assertRefused("range 15", () -> family.collisionBound("a", "b", 15));
  }

  @Test
  void aComposedFamilyIsSerializableWhenItsEncodingIs() throws Exception {
    Function<Integer, Long> encoding = (Function<Integer, Long> & Serializable) Integer::longValue;
    assertEquals(
        multiplyShift().draw(1024, new SplittableRandom(1)).hash(9),
        Serialization.copy(multiplyShift().compose(encoding)).draw(1024, random).hash(9));
    assertThrows(
        NotSerializableException.class,
        () -> Serialization.write(multiplyShift().compose(Integer::longValue)));
  }

  @Test
  void vectorsGetTheBoundOfThePositionThatTellsThemApartBest() {
    HashFamily<long[]> lossy =
        HashFamilies.xorOverPositions(
            HashFamilies.tabulation().<Long>compose(word -> word & 0xFF), 3);
    assertEquals(1, lossy.collisionBound(new long[] {1, 2}, new long[] {1, 2}, 16));
    assertEquals(1, lossy.collisionBound(new long[] {1, 2}, new long[] {1, 258}, 16));
    assertEquals(1.0 / 16, lossy.collisionBound(new long[] {1, 2}, new long[] {257, 3}, 16));
    assertEquals(1.0 / 16, lossy.collisionBound(new long[] {1}, new long[] {1, 0}, 16));
    assertThrows(
        IllegalArgumentException.class,
        () -> lossy.collisionBound(new long[0], new long[1], 1L << 63));
  }

  @Test
  void neitherOneRangeNorAnEncodingLendsAProperty() {
    HashFamily<Long> narrowed = HashFamilies.withRange(HashFamilies.multiplyAddShift(), 16);
    for (HashFamily<Long> base : List.of(narrowed, narrowed.<Long>compose(word -> word))) {
      assertThrows(IllegalArgumentException.class, () -> HashFamilies.xorConstant(base));
    }
  }
}
