package io.unihash.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.internal.families.FamilyKeys;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/**
 * Each mistake is written as what a faulty family would see of a key: some pair must look equal.
 */
class HardPairsTest {
  @Test
  void everyPairHasDistinctKeys() {
    for (var pairs :
        List.of(
            HardPairs.longs(0),
            HardPairs.intArrays(0),
            HardPairs.longArrays(0),
            HardPairs.byteArrays(0),
            HardPairs.strings(0))) {
      assertTrue(pairs.size() > 100 && pairs.size() < 1000);
      assertTrue(pairs.stream().noneMatch(pair -> FamilyKeys.same(pair.first(), pair.second())));
    }
  }

  @Test
  void pairsOfLongsExposeTheUsualMistakes() {
    List<KeyPair<Long>> pairs = HardPairs.longs(1009);
    for (int bit = 0; bit < Long.SIZE; bit++) {
      long ignored = 1L << bit;
      assertExposed(pairs, key -> key | ignored);
    }
    assertExposed(pairs, key -> Math.floorMod(key, 1009));
    assertExposed(pairs, key -> Long.remainderUnsigned(key, (1L << 61) - 1));
    assertExposed(pairs, key -> Long.remainderUnsigned(key, -59));
    assertExposed(pairs, Math::abs);
    assertExposed(pairs, key -> (key >>> 32) + (key & 0xffffffffL));
  }

  @Test
  void pairsOfSequencesExposeTheUsualMistakes() {
    List<KeyPair<byte[]>> pairs = HardPairs.byteArrays();
    assertExposed(pairs, key -> Arrays.copyOf(key, 2000));
    assertExposed(pairs, key -> new BigInteger(1, key));
    assertExposed(pairs, key -> key.length + ":" + new BigInteger(1, key).mod(Models.P61));
    assertExposed(pairs, key -> key.length + Arrays.toString(Arrays.copyOf(key, 128)));
    assertExposed(
        pairs, key -> key.length + Arrays.toString(Arrays.copyOf(key, key.length / 8 * 8)));
    assertExposed(HardPairs.intArrays(), key -> Arrays.stream(key).sorted().toArray());
    assertExposed(
        HardPairs.intArrays(), key -> Arrays.stream(key).map(word -> word << 1).toArray());
    assertExposed(
        HardPairs.longArrays(), key -> Arrays.stream(key).mapToInt(word -> (int) word).toArray());
  }

  @Test
  void pairsOfStringsExposeEncodingsAndOverflowingPolynomials() {
    List<KeyPair<String>> pairs = HardPairs.strings();
    assertExposed(pairs, key -> key.getBytes(UTF_8));
    assertExposed(pairs, key -> key.getBytes(ISO_8859_1));
    assertExposed(pairs, key -> key.length() + ":" + key.hashCode());
    assertExposed(
        pairs,
        key ->
            key.chars().asLongStream().reduce(1, (sum, next) -> sum * 0x9e3779b97f4a7c15L + next));
  }

  private static <K> void assertExposed(List<KeyPair<K>> pairs, Function<K, Object> seen) {
    assertTrue(
        pairs.stream()
            .anyMatch(
                pair -> FamilyKeys.same(seen.apply(pair.first()), seen.apply(pair.second()))));
  }
}
