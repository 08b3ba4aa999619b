package io.unihash.core;

import static io.unihash.core.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.internal.families.FunctionOf;
import io.unihash.testing.Floods;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class FixedHashesTest {
  private static final long RANGE = 1009;

  @Test
  void eachIsItsFormulaWithoutOverflow() {
    SplittableRandom random = new SplittableRandom(1);
    for (int attempt = 0; attempt < 2000; attempt++) {
      RandomGenerator words = Words.edgy(attempt);
      long range = Words.anyWidth(random);
      long multiplier = words.nextLong();
      long addend = words.nextLong();
      long key = words.nextLong();
      BigInteger product = BigInteger.valueOf(multiplier).multiply(BigInteger.valueOf(key));
      assertEquals(Math.floorMod(key, range), FixedHashes.modulo(range).hash(key));
      assertEquals(
          product.mod(BigInteger.valueOf(range)).longValue(),
          FixedHashes.multiply(multiplier, range).hash(key));
      assertEquals(
          product.add(BigInteger.valueOf(addend)).mod(BigInteger.valueOf(range)).longValue(),
          FixedHashes.affine(multiplier, addend, range).hash(key));

      StringBuilder text = new StringBuilder();
      BigInteger sum = BigInteger.ZERO;
      for (int index = 0; index < attempt % 20; index++) {
        text.append((char) words.nextLong());
        sum = sum.multiply(BigInteger.valueOf(37)).add(BigInteger.valueOf(text.charAt(index)));
      }
      assertEquals(
          sum.mod(BigInteger.valueOf(range)).longValue(),
          FixedHashes.polynomial37(range).hash(text));
    }
  }

  @Test
  void multiplesOfTheRangeBreakEachFunctionOfLongs() {
    List<Long> keys = LongStream.range(-500, 500).mapToObj(index -> index * RANGE).toList();
    for (LongHashFunction function :
        List.of(
            FixedHashes.modulo(RANGE),
            FixedHashes.multiply(387, RANGE),
            FixedHashes.affine(387, 55, RANGE))) {
      assertEquals(1000, BucketReport.of(function, keys).largestBucket());
      assertCaught(function, HardPairs.longs(RANGE));
    }
  }

  @Test
  void twoBlocksBreakThePolynomial() {
    HashFunction<CharSequence> function = FixedHashes.polynomial37(Long.MAX_VALUE);
    List<String> keys =
        Floods.strings(10).stream()
            .map(key -> key.replace("BB", "BA").replace("Aa", "Af"))
            .toList();
    assertEquals(1024, BucketReport.of(function, keys).largestBucket());
    assertCaught(function, HardPairs.strings());
  }

  @Test
  void asAFamilyAFunctionHasOneRangeAndAnHonestBound() {
    HashFamily<Long> family = FixedHashes.asFamily(FixedHashes.modulo(10));
    assertEquals(1, family.collisionBound(3L, 13L, 10));
    assertEquals(0, family.collisionBound(3L, 14L, 10));
    assertEquals(10, family.rangeAtLeast(1));
    Verdict<Long> worst = CollisionAnalysis.of(family, 10).draws(10).worstPair(HardPairs.longs(10));
    assertTrue(worst.holds());
    assertEquals(1, worst.rate());
    assertRefused("only the range 10, not 11", () -> family.rangeAtLeast(11));
    assertRefused("only the range 10, not 9", () -> family.draw(9, Words.of()));
    assertRefused("only the range 10, not 9", () -> family.collisionBound(1L, 2L, 9));
    assertRefused("at least 1, not 0", () -> FixedHashes.modulo(0));
    assertRefused("at least 1, not -1", () -> FixedHashes.polynomial37(-1));
  }

  private static <K> void assertCaught(
      HashFunction<K> function, List<? extends KeyPair<? extends K>> pairs) {
    Verdict<K> worst =
        CollisionAnalysis.of(FixedHashes.asFamily(function), function.range())
            .claimedBound(1.0 / function.range())
            .draws(20)
            .worstPair(pairs);
    assertFalse(worst.holds());
    assertEquals(1, worst.rate());
    assertTrue(worst.toString().startsWith("Under a fixed function"));
  }

  @Test
  void anyFunctionYieldsCollidingKeysWithinThePigeonholeCount() {
    for (int seed = 0; seed < 20; seed++) {
      LongHashFunction function = HashFamilies.tabulation().draw(64, new SplittableRandom(seed));
      Iterable<Long> endless = () -> LongStream.iterate(0, key -> key + 1).iterator();
      List<Long> keys = FixedHashes.collidingKeys(function, endless, 10);
      assertEquals(10, BucketReport.of(function, keys).largestBucket());
      assertEquals(10, keys.size());
      assertTrue(keys.get(9) <= 9 * 64);
    }
  }

  @Test
  void thePigeonholeCountIsNeededAndRepeatsDoNotHelp() {
    LongHashFunction function = FixedHashes.modulo(2);
    assertEquals(
        List.of(0L, 2L, 4L), FixedHashes.collidingKeys(function, List.of(0L, 1L, 2L, 3L, 4L), 3));
    assertRefused(
        "Of 4 distinct candidates at most 2 share a value, not 3; any 5 would be enough",
        () -> FixedHashes.collidingKeys(function, List.of(0L, 1L, 2L, 3L, 0L), 3));
    assertRefused("at least 1", () -> FixedHashes.collidingKeys(function, List.of(0L), 0));
    HashFunction<int[]> constant = new FunctionOf<>(key -> 0, 1);
    assertRefused(
        "Of 1 distinct",
        () -> FixedHashes.collidingKeys(constant, List.of(new int[1], new int[1]), 2));
  }
}
