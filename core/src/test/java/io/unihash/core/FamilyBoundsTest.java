package io.unihash.core;

import static io.unihash.core.HashFamilies.bytes;
import static io.unihash.core.HashFamilies.carterWegman;
import static io.unihash.core.HashFamilies.dotProduct;
import static io.unihash.core.HashFamilies.kIndependent;
import static io.unihash.core.HashFamilies.multilinear;
import static io.unihash.core.HashFamilies.multiplyAddShift;
import static io.unihash.core.HashFamilies.multiplyShift;
import static io.unihash.core.HashFamilies.pairMultiply;
import static io.unihash.core.HashFamilies.polynomial;
import static io.unihash.core.HashFamilies.runPreserving;
import static io.unihash.core.HashFamilies.strings;
import static io.unihash.core.HashFamilies.sumOverPositions;
import static io.unihash.core.HashFamilies.tabulation;
import static io.unihash.core.HashFamilies.vectorMultiplyShift;
import static io.unihash.core.HashFamilies.xorOverPositions;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.testing.FamilyCase;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;

/** Every family's bound and properties, tested with the public analysis as a user would. */
class FamilyBoundsTest {
  private static final long PRIME = 101;

  @Property(tries = 40, seed = "1")
  void familiesOfLongsKeepTheirBounds(
      @ForAll long x, @ForAll long y, @ForAll @IntRange(min = 1, max = 16) int range) {
    Assume.that(x != y);
    for (LongHashFamily family : longFamilies()) {
      analysis(family, range).collisionRate(x, y).assertHolds();
    }
  }

  @Property(tries = 40, seed = "1")
  void familiesModuloAPrimeKeepTheirBounds(
      @ForAll @LongRange(max = PRIME - 1) long x,
      @ForAll @LongRange(max = PRIME - 1) long y,
      @ForAll @IntRange(min = 1, max = 200) int range) {
    Assume.that(x != y);
    analysis(carterWegman(PRIME), range).collisionRate(x, y).assertHolds();
    analysis(kIndependent(3, PRIME), range).collisionRate(x, y).assertHolds();
  }

  @Property(tries = 40, seed = "1")
  void familiesOfIntArraysKeepTheirBounds(
      @ForAll @Size(max = 9) int[] x,
      @ForAll @Size(max = 9) int[] y,
      @ForAll @IntRange(min = 1, max = 16) int range) {
    Assume.that(!Arrays.equals(x, y));
    for (HashFamily<int[]> family : intArrayFamilies()) {
      analysis(family, range).collisionRate(x, y).assertHolds();
    }
  }

  @Property(tries = 40, seed = "1")
  void stringsKeepsItsBound(
      @ForAll String prefix,
      @ForAll String x,
      @ForAll String y,
      @ForAll @IntRange(min = 1, max = 16) int range) {
    Assume.that(!x.equals(y));
    analysis(strings(), range).collisionRate(prefix + x, prefix + y).assertHolds();
  }

  @Property(tries = 40, seed = "1")
  void bytesKeepsItsBound(
      @ForAll @Size(min = 1, max = 400) byte[] key,
      @ForAll int bit,
      @ForAll @IntRange(min = 1, max = 16) int range) {
    byte[] other = key.clone();
    other[Math.floorMod(bit >> 3, key.length)] ^= (byte) (1 << (bit & 7));
    analysis(bytes(), range).collisionRate(key, other).assertHolds();
  }

  @Property(tries = 3, seed = "1")
  void everyReportedPropertyHolds(
      @ForAll @IntRange(max = 99_000) int first, @ForAll @IntRange(min = 3, max = 4) int range) {
    FamilyCase.all().forEach(sample -> checkProperties(sample, first, range));
  }

  @Property(tries = 10, seed = "1")
  void fourKeysAreIndependentUnderACubic(@ForAll @Size(4) Set<Long> keys) {
    CollisionAnalysis<Long> analysis = CollisionAnalysis.of(kIndependent(4), 3);
    analysis.independence(List.copyOf(keys)).assertHolds();
    analysis.universality(List.copyOf(keys)).assertHolds();
  }

  @Example
  void noHardPairBreaksAFamily() {
    for (LongHashFamily family : longFamilies()) {
      analysis(family, 3).worstPair(HardPairs.longs(3, 4)).assertHolds();
    }
    for (HashFamily<int[]> family : intArrayFamilies()) {
      analysis(family, 3).worstPair(HardPairs.intArrays(3, 4)).assertHolds();
    }
    analysis(sumOverPositions(dotProduct(), 3), 3).worstPair(HardPairs.longArrays(3)).assertHolds();
    analysis(xorOverPositions(tabulation(), 3), 4).worstPair(HardPairs.longArrays(4)).assertHolds();
    analysis(strings(), 3).worstPair(HardPairs.strings(3)).assertHolds();
    analysis(bytes(), 3).worstPair(HardPairs.byteArrays(3)).assertHolds();
  }

  /** With 2^61 values, any collision among so few keys means that something was not read. */
  @Example
  void everyBitAndEveryLengthOfASequenceCounts() {
    HashFunction<byte[]> ofBytes = bytes().draw(Long.MAX_VALUE, new SplittableRandom(1));
    HashFunction<CharSequence> ofChars = strings().draw(Long.MAX_VALUE, new SplittableRandom(2));
    Set<Long> hashes = new HashSet<>();
    for (int length = 0;
        length <= 270;
        length += length < 40 || length % 64 < 2 || length % 64 > 61 ? 1 : 11) {
      byte[] bytes = new byte[length];
      char[] chars = new char[length];
      assertTrue(hashes.add(ofBytes.hash(bytes)) && hashes.add(ofChars.hash(new String(chars))));
      for (int index = 0; index < length; index++) {
        for (int bit = 0; bit < Byte.SIZE; bit++) {
          bytes[index] = (byte) (1 << bit);
          assertTrue(hashes.add(ofBytes.hash(bytes)));
        }
        for (int bit = 0; bit < Character.SIZE; bit++) {
          chars[index] = (char) (1 << bit);
          assertTrue(hashes.add(ofChars.hash(new String(chars))));
        }
        bytes[index] = 0;
        chars[index] = 0;
      }
    }
  }

  private static <K> void checkProperties(FamilyCase<K> sample, int first, int minimum) {
    HashFamily<K> family = sample.family();
    long range = family.rangeAtLeast(minimum);
    CollisionAnalysis<K> analysis = analysis(family, minimum);
    K x = sample.key(first);
    K y = sample.key(first + 1);
    for (HashProperty property : family.properties(range)) {
      Verdict<K> verdict =
          switch (property) {
            case UNIVERSAL -> analysis.universality(List.of(x, y));
            case UNIFORM -> analysis.uniformity(x);
            case UNIFORM_DIFFERENCE -> analysis.uniformDifference(x, y);
            case XOR_UNIVERSAL -> analysis.xorUniversality(x, y);
            case PAIRWISE_INDEPENDENT ->
                analysis.independence(
                    IntStream.range(first, first + family.independence(range))
                        .mapToObj(sample::key)
                        .toList());
          };
      verdict.assertHolds();
    }
  }

  private static List<LongHashFamily> longFamilies() {
    return List.of(
        carterWegman(),
        multiplyShift(),
        multiplyAddShift(),
        runPreserving(),
        dotProduct(),
        tabulation(),
        kIndependent(3));
  }

  private static List<HashFamily<int[]>> intArrayFamilies() {
    return List.of(vectorMultiplyShift(9), multilinear(9), pairMultiply(9), polynomial());
  }

  private static <K> CollisionAnalysis<K> analysis(HashFamily<K> family, long minimumRange) {
    return CollisionAnalysis.of(family, family.rangeAtLeast(minimumRange)).draws(3000);
  }
}
