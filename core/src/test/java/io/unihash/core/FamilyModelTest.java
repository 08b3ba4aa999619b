package io.unihash.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.unihash.core.internal.families.FamilyKeys;
import io.unihash.core.internal.math.Primes;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every family against its formula, at full width, on random and boundary keys and parameters. */
class FamilyModelTest {
  private static final int TRIES = 800;
  private static final long[] PRIMES = {2, 3, 17, 4_294_967_311L, (1L << 61) - 1, Primes.LARGEST};

  @Test
  void carterWegmanIsItsFormula() {
    check(HashFamilies.carterWegman(), 62, RandomGenerator::nextLong, Models::carterWegman);
  }

  @Test
  void familiesModuloAChosenPrimeAreTheirFormulas() {
    for (long prime : PRIMES) {
      BigInteger modulus = BigInteger.valueOf(prime);
      Function<RandomGenerator, Long> keys = words -> Math.floorMod(words.nextLong(), prime);
      check(
          HashFamilies.carterWegman(prime),
          62,
          keys,
          (model, key) -> model.carterWegman(modulus, key));
      check(
          HashFamilies.kIndependent(4, prime),
          62,
          keys,
          (model, key) -> model.kIndependent(4, modulus, key));
    }
  }

  @Test
  void kIndependentIsItsFormula() {
    for (int k : new int[] {1, 2, 5}) {
      check(
          HashFamilies.kIndependent(k),
          62,
          RandomGenerator::nextLong,
          (model, key) -> model.kIndependent(k, key));
    }
  }

  @Test
  void sumsThatReachTheMersennePrimeAreReduced() {
    long high = (1L << 25) - 1;
    // x + (p - 1), at and around p.
    LongHashFunction line = HashFamilies.carterWegman().draw(1000, Words.of(0, 1, high, -2));
    assertEquals(Models.P89.mod(BigInteger.valueOf(1000)).longValue() - 1, line.hash(0));
    assertEquals(List.of(0L, 1L, 2L), List.of(line.hash(1), line.hash(2), line.hash(3)));
    // (p - 1)x + (p - 1) with x = 0, 1 and 2^64 - 1 takes the largest operands.
    for (long key : new long[] {0, 1, -1}) {
      long expected = new Models(1000, Words.of(high, -2, high, -2)).carterWegman(key).longValue();
      assertEquals(
          expected, HashFamilies.carterWegman().draw(1000, Words.of(high, -2, high, -2)).hash(key));
    }
  }

  @Test
  void aHighWordThatEqualsTheRangeIsReducedToo() {
    long high = (1L << 25) - 1;
    for (long low : new long[] {0, high, Long.MIN_VALUE, -2}) {
      assertEquals(
          Long.remainderUnsigned(low, high),
          HashFamilies.kIndependent(1).draw(high, Words.of(high, low)).hash(0));
    }
  }

  @Test
  void carterWegmanNeverDrawsAMultiplierOfZero() {
    long high = (1L << 25) - 1;
    // a = 0 is drawn again with its b, and a = p alone.
    RandomGenerator words = Words.of(0, 0, 0, 5, high, -1, 0, 3, 0, 4);
    assertEquals(3 * 10 + 4, HashFamilies.carterWegman().draw(1000, words).hash(10));
  }

  @Test
  void multiplyShiftIsItsFormula() {
    check(HashFamilies.multiplyShift(), 62, RandomGenerator::nextLong, Models::multiplyShift);
  }

  @Test
  void multiplyAddShiftIsItsFormula() {
    check(HashFamilies.multiplyAddShift(), 62, RandomGenerator::nextLong, Models::multiplyAddShift);
  }

  @Test
  void runPreservingIsItsFormula() {
    check(HashFamilies.runPreserving(), 62, RandomGenerator::nextLong, Models::runPreserving);
  }

  @Test
  void dotProductIsItsFormula() {
    check(HashFamilies.dotProduct(), 62, RandomGenerator::nextLong, Models::dotProduct);
  }

  @Test
  void tabulationIsItsFormula() {
    check(HashFamilies.tabulation(), 62, RandomGenerator::nextLong, Models::tabulation);
  }

  @Test
  void vectorFamiliesAreTheirFormulas() {
    for (int max : new int[] {0, 7, 8}) {
      Function<RandomGenerator, int[]> keys = words -> ints(words, max);
      check(
          HashFamilies.vectorMultiplyShift(max),
          32,
          keys,
          (model, key) -> model.vectorMultiplyShift(max, key));
      check(HashFamilies.multilinear(max), 32, keys, (model, key) -> model.multilinear(max, key));
      check(HashFamilies.pairMultiply(max), 32, keys, (model, key) -> model.pairMultiply(max, key));
    }
  }

  @Test
  void polynomialIsItsFormula() {
    check(HashFamilies.polynomial(), 62, words -> ints(words, 20), Models::polynomial);
  }

  @Test
  void bytesIsItsFormulaAtEveryLength() {
    int[] tries = {0};
    check(
        HashFamilies.bytes(),
        62,
        words -> {
          byte[] key = new byte[tries[0]++ % 400];
          words.nextBytes(key);
          return key;
        },
        (model, key) ->
            model.blocks(8, IntStream.range(0, key.length).map(index -> key[index]).toArray()));
  }

  @Test
  void stringsIsItsFormulaAtEveryLength() {
    int[] tries = {0};
    check(
        HashFamilies.strings(),
        62,
        words -> {
          char[] key = new char[tries[0]++ % 200];
          for (int index = 0; index < key.length; index++) {
            key[index] = (char) words.nextLong();
          }
          return new String(key);
        },
        (model, key) -> model.blocks(16, key.chars().toArray()));
  }

  @Test
  void allCharSequencesOfTheSameCharactersHashAlike() {
    HashFunction<CharSequence> function =
        HashFamilies.strings().draw(Long.MAX_VALUE, new SplittableRandom(1));
    String alphabet = "aéЖ中" + Character.MIN_LOW_SURROGATE + Character.MIN_HIGH_SURROGATE + '\0';
    for (int length = 0; length < 140; length++) {
      String text = alphabet.repeat(20).substring(0, length);
      long expected = function.hash(text);
      assertEquals(expected, function.hash(new StringBuilder(text + "?").deleteCharAt(length)));
      assertEquals(expected, function.hash(CharBuffer.wrap("<" + text + ">", 1, length + 1)));
    }
  }

  private static int[] ints(RandomGenerator words, int maxLength) {
    int length = Math.floorMod(words.nextLong(), maxLength + 1);
    return IntStream.generate(() -> (int) words.nextLong()).limit(length).toArray();
  }

  /** Ranges go up to the family's largest: 2^maxBits, or beyond if it has any above that. */
  private static <K> void check(
      HashFamily<K> family,
      int maxBits,
      Function<RandomGenerator, K> keys,
      BiFunction<Models, K, BigInteger> model) {
    SplittableRandom random = new SplittableRandom(1);
    boolean powersOfTwo = family.rangeAtLeast(5) == 8;
    for (int attempt = 0; attempt < TRIES; attempt++) {
      long range =
          powersOfTwo
              ? 1L << random.nextInt(maxBits + 1)
              : family.rangeAtLeast(Math.min(Words.anyWidth(random), Primes.LARGEST));
      long seed = random.nextLong();
      K key = keys.apply(Words.edgy(random.nextLong()));
      RandomGenerator familyWords = Words.edgy(seed);
      RandomGenerator modelWords = Words.edgy(seed);
      HashFunction<K> function = family.draw(range, familyWords);
      assertEquals(range, function.range());
      assertEquals(
          model.apply(new Models(range, modelWords), key).longValueExact(),
          function.hash(key),
          () ->
              family + ", range " + range + ", seed " + seed + ", key " + FamilyKeys.describe(key));
      assertEquals(modelWords.nextLong(), familyWords.nextLong(), "A draw wasted words");
    }
  }
}
