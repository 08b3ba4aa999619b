package io.unihash.core;

import io.unihash.core.internal.families.FamilyKeys;
import io.unihash.core.internal.families.FunctionOf;
import io.unihash.core.internal.families.LongFunctionOf;
import io.unihash.core.internal.families.Ranges;
import io.unihash.core.internal.math.Modulus;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.random.RandomGenerator;

/**
 * Textbook hash functions that are not drawn at random, for comparison only. Each has a key set
 * that it sends to one bucket, named below. All compute exactly, without overflow: "mod m" is the
 * remainder from 0 to m - 1, for negative numbers too.
 */
public final class FixedHashes {
  private static final int HORNER_BASE = 37;

  private FixedHashes() {}

  /**
   * Returns x mod m, in constant time a key. The multiples of m all go to 0.
   *
   * @throws IllegalArgumentException if {@code range} is less than 1
   */
  public static LongHashFunction modulo(long range) {
    return affine(1, 0, range);
  }

  /**
   * Returns ax mod m, in constant time a key. The multiples of m all go to 0, whatever a is.
   *
   * @throws IllegalArgumentException if {@code range} is less than 1
   */
  public static LongHashFunction multiply(long multiplier, long range) {
    return affine(multiplier, 0, range);
  }

  /**
   * Returns (ax + b) mod m, in constant time a key. The multiples of m all go to b mod m, even if a
   * and b are random: what {@link HashFamilies#carterWegman()} adds is a prime above every key.
   *
   * @throws IllegalArgumentException if {@code range} is less than 1
   */
  public static LongHashFunction affine(long multiplier, long addend, long range) {
    Modulus modulus = modulus(range);
    long slope = Math.floorMod(multiplier, range);
    long intercept = Math.floorMod(addend, range);
    return new LongFunctionOf(
        key -> modulus.multiplyAdd(slope, Math.floorMod(key, range), intercept), range);
  }

  /**
   * Returns the characters as a polynomial in 37, by Horner's rule from 0, mod m, in linear time.
   * All strings of one length that are made of the blocks "Af" and "BA" go to one value.
   *
   * @throws IllegalArgumentException if {@code range} is less than 1
   */
  public static HashFunction<CharSequence> polynomial37(long range) {
    Modulus modulus = modulus(range);
    return new FunctionOf<>(key -> horner(key, modulus), range);
  }

  /**
   * Returns the family whose every draw is this function, for a {@link CollisionAnalysis}. Its only
   * range is the function's. Its bound is the truth: 1 for keys that collide and 0 for others, so
   * test it against a {@linkplain CollisionAnalysis#claimedBound claimed bound}.
   */
  public static <K> HashFamily<K> asFamily(HashFunction<K> function) {
    return new OneFunction<>(Objects.requireNonNull(function, "function"));
  }

  /**
   * Returns {@code count} distinct candidates that any fixed function sends to one value, in the
   * order given and unmodifiable. By the pigeonhole principle every (count - 1)m + 1 distinct
   * candidates hold such keys, so no more are read, and the candidates may be endless. It takes
   * memory for each that it reads. Repeats count once, arrays and character sequences by content.
   *
   * @throws IllegalArgumentException if {@code count} is less than 1, if the candidates end before
   *     so many share a value, or if the function refuses one
   * @throws IllegalStateException if the function leaves its range
   * @throws NullPointerException if a candidate is null
   */
  public static <K> List<K> collidingKeys(
      HashFunction<? super K> function, Iterable<K> candidates, int count) {
    if (count < 1) {
      throw new IllegalArgumentException("count must be at least 1, not " + count);
    }
    long range = Ranges.positive("A hash function", function.range());
    Set<Object> seen = new HashSet<>();
    Map<Long, List<K>> buckets = new HashMap<>();
    int most = 0;
    for (K key : candidates) {
      if (seen.add(FamilyKeys.forSet(Objects.requireNonNull(key, "A candidate is null")))) {
        long hash = Ranges.checkedHash(function, key, range);
        List<K> bucket = buckets.computeIfAbsent(hash, unused -> new ArrayList<>(1));
        bucket.add(key);
        most = Math.max(most, bucket.size());
        if (most == count) {
          return List.copyOf(bucket);
        }
      }
    }
    BigInteger enough = BigInteger.valueOf(count - 1L).multiply(BigInteger.valueOf(range));
    throw new IllegalArgumentException(
        "Of %s distinct candidates at most %s share a value, not %s; any %s would be enough"
            .formatted(seen.size(), most, count, enough.add(BigInteger.ONE)));
  }

  private static Modulus modulus(long range) {
    return new Modulus(Ranges.positive("A fixed hash function", range));
  }

  private static long horner(CharSequence key, Modulus modulus) {
    long sum = 0;
    for (int index = 0; index < key.length(); index++) {
      sum = modulus.multiplyAdd(sum, HORNER_BASE, key.charAt(index) % modulus.value());
    }
    return sum;
  }

  private record OneFunction<K>(HashFunction<K> function) implements HashFamily<K> {
    @Override
    public HashFunction<K> draw(long range, RandomGenerator random) {
      checkRange(range);
      return function;
    }

    @Override
    public long rangeAtLeast(long minimum) {
      checkRange(Math.max(minimum, function.range()));
      return function.range();
    }

    @Override
    public double collisionBound(K x, K y, long range) {
      checkRange(range);
      return function.hash(x) == function.hash(y) ? 1 : 0;
    }

    @Override
    public String toString() {
      return "a fixed function";
    }

    private void checkRange(long range) {
      if (range != function.range()) {
        throw new IllegalArgumentException(
            "This fixed function has only the range " + function.range() + ", not " + range);
      }
    }
  }
}
