package io.unihash.core.internal.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.Words;
import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ModularArithmeticTest {
  @Test
  void remaindersOfTwoWordsAreExact() {
    SplittableRandom random = new SplittableRandom(1);
    for (int attempt = 0; attempt < 30_000; attempt++) {
      RandomGenerator words = Words.edgy(attempt);
      long value = attempt % 2 == 0 ? Words.anyWidth(random) : Math.max(words.nextLong() >>> 1, 1);
      BigInteger big = BigInteger.valueOf(value);
      long first = Math.floorMod(words.nextLong(), value);
      long second = Math.floorMod(words.nextLong(), value);
      long low = words.nextLong();
      Modulus modulus = new Modulus(value);

      BigInteger number = unsigned(first).shiftLeft(64).add(unsigned(low));
      assertEquals(number.mod(big).longValue(), modulus.reduce(first, low));
      BigInteger multiple = number.subtract(number.mod(big));
      assertEquals(0, modulus.reduce(multiple.shiftRight(64).longValue(), multiple.longValue()));
      assertEquals(
          unsigned(first).multiply(unsigned(low >>> 1)).add(unsigned(second)).mod(big).longValue(),
          modulus.multiplyAdd(first, low >>> 1, second));
      assertEquals(
          unsigned(first).add(unsigned(second)).mod(big).longValue(),
          Modulus.add(first, second, value));
    }
  }

  @Test
  void primalityAgreesWithBigInteger() {
    SplittableRandom random = new SplittableRandom(1);
    LongStream.concat(
            LongStream.range(0, 10_000),
            LongStream.generate(() -> Words.anyWidth(random)).limit(10_000))
        .forEach(
            number ->
                assertEquals(
                    BigInteger.valueOf(number).isProbablePrime(40),
                    Primes.isPrime(number),
                    () -> "for " + number));
    assertFalse(Primes.isPrime(-7));
  }

  @Test
  void strongPseudoprimesAreComposite() {
    // The least that pass the Miller-Rabin test for the first 1 to 9 primes as bases.
    long[] liars = {
      2047,
      1_373_653,
      25_326_001,
      3_215_031_751L,
      2_152_302_898_747L,
      3_474_749_660_383L,
      341_550_071_728_321L,
      3_825_123_056_546_413_051L
    };
    for (long liar : liars) {
      assertFalse(Primes.isPrime(liar), () -> "for " + liar);
    }
  }

  @Test
  void noLongAboveTheLargestPrimeIsPrime() {
    assertTrue(Primes.isPrime(Primes.LARGEST));
    assertTrue(
        LongStream.rangeClosed(Primes.LARGEST + 1, Long.MAX_VALUE).noneMatch(Primes::isPrime));
  }

  private static BigInteger unsigned(long word) {
    return new BigInteger(Long.toUnsignedString(word));
  }
}
