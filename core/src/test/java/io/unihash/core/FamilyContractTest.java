package io.unihash.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import io.unihash.testing.FamilyCase;
import io.unihash.testing.Serialization;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every built-in family promises. */
class FamilyContractTest {
  static List<FamilyCase<?>> families() {
    return FamilyCase.all();
  }

  @ParameterizedTest
  @MethodSource("families")
  <K> void drawsAtExactlyTheRangesThatItOffers(FamilyCase<K> sample) {
    HashFamily<K> family = sample.family();
    SplittableRandom random = new SplittableRandom(1);
    assertEquals(sample.name().contains("dotProduct") ? 2 : 1, family.rangeAtLeast(Long.MIN_VALUE));
    long previous = 0;
    for (long range = -1; range <= 70; range++) {
      long offered = family.rangeAtLeast(range);
      assertTrue(offered >= range && (offered == previous || previous < Math.max(range, 1)));
      previous = offered;
      if (offered == range) {
        HashFunction<K> function = family.draw(range, random);
        assertEquals(range, function.range());
        for (int number = 0; number < 20; number++) {
          long hash = function.hash(sample.key(number));
          assertTrue(hash >= 0 && hash < range);
        }
        double bound = family.collisionBound(sample.key(0), sample.key(1), range);
        double factor = sample.name().matches("(vectorM|m)ultiplyShift.*") ? 2 : 1;
        assertEquals(Math.min(1, factor / range), bound, 1e-8);
      } else {
        long unsupported = range;
        assertRefuses(unsupported, () -> family.draw(unsupported, random));
        assertRefuses(
            unsupported, () -> family.collisionBound(sample.key(0), sample.key(1), unsupported));
        assertRefuses(unsupported, () -> family.properties(unsupported));
        assertRefuses(unsupported, () -> family.independence(unsupported));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("families")
  <K> void acceptsItsKeysAndNothingOfAnotherType(FamilyCase<K> sample) {
    assertTrue(sample.family().accepts(sample.key(7)));
    assertFalse(sample.family().accepts(null));
    assertFalse(sample.family().accepts(7));
    assertFalse(sample.family().accepts(new Object[0]));
  }

  @ParameterizedTest
  @MethodSource("families")
  <K> void printsAsTheCallThatMadeItAndSurvivesSerialization(FamilyCase<K> sample)
      throws Exception {
    HashFamily<K> copy = Serialization.copy(sample.family());
    assertEquals(sample.name(), copy.toString());
    assertEquals(sample.family(), copy);
    long range = copy.rangeAtLeast(1 << 20);
    assertEquals(
        sample.family().draw(range, new SplittableRandom(1)).hash(sample.key(9)),
        copy.draw(range, new SplittableRandom(1)).hash(sample.key(9)));
  }

  /** Too few calls for the optimising compiler, so escape analysis cannot hide an allocation. */
  @ParameterizedTest
  @MethodSource("families")
  <K> void hashingAllocatesNothing(FamilyCase<K> sample) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    HashFunction<K> function =
        sample.family().draw(sample.family().rangeAtLeast(1000), new SplittableRandom(1));
    List<K> keys = IntStream.range(1000, 1150).mapToObj(sample::key).toList();
    long least = Long.MAX_VALUE;
    // The first rounds load classes and link call sites.
    for (int round = 0; round < 5; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int index = 0; index < keys.size(); index++) {
        K key = keys.get(index);
        long hash =
            function instanceof LongHashFunction unboxed
                ? unboxed.hash(((Long) key).longValue())
                : function.hash(key);
        assertTrue(hash >= 0);
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertEquals(0, least);
  }

  private static void assertRefuses(long range, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(Long.toString(range)), message);
  }
}
