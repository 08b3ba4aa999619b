package io.unihash.core;

import io.unihash.core.internal.families.FunctionOf;
import io.unihash.core.internal.families.PrimePolynomial;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/** A family of one range that claims to be universal. The two here are sometimes said to be. */
record Flawed<K>(
    String name,
    long range,
    Predicate<Object> domain,
    BiFunction<Long, RandomGenerator, HashFunction<K>> source)
    implements HashFamily<K> {

  /** (ax mod 17) mod 6, with a from 1 to 16. */
  static Flawed<Long> carterWegmanWithoutAddend() {
    return new Flawed<>(
        "Carter-Wegman without b",
        6,
        key -> PrimePolynomial.isResidue(key, 17),
        (range, random) ->
            HashFamilies.carterWegman(17).draw(range, Words.of(random.nextLong(), 0)));
  }

  /** The top 3 bits of (x_0 + a_0)(x_1 + a_1) mod 2^6, for two words of 3 bits and odd a. */
  static Flawed<int[]> pairMultiplyWithOddOffsets() {
    return new Flawed<>(
        "pair-multiply with odd a and no b",
        8,
        key -> key instanceof int[] words && words.length == 2 && (words[0] | words[1]) >>> 3 == 0,
        (range, random) -> {
          long first = random.nextLong() | 1;
          long second = random.nextLong() | 1;
          return new FunctionOf<>(key -> (((key[0] + first) * (key[1] + second)) & 63) >> 3, range);
        });
  }

  @Override
  public HashFunction<K> draw(long range, RandomGenerator random) {
    return source.apply(range, random);
  }

  @Override
  public long rangeAtLeast(long minimum) {
    return range;
  }

  @Override
  public double collisionBound(K x, K y, long range) {
    return 1.0 / range;
  }

  @Override
  public boolean accepts(Object key) {
    return domain.test(key);
  }

  @Override
  public String toString() {
    return name;
  }
}
