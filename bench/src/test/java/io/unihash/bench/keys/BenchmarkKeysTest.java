package io.unihash.bench.keys;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BenchmarkKeysTest {
  /** More than there are Unicode names, so that the text keys come round again. */
  private static final int MANY = 100_000;

  @ParameterizedTest
  @EnumSource(KeyKind.class)
  void keysAreDistinctAndEachCallMakesAnEqualCopy(KeyKind kind) {
    assertEquals(MANY, Arrays.stream(kind.stored(MANY)).distinct().count());
    assertEquals(kind.key(0), kind.use(kind.key(0)));
    assertNotSame(kind.key(0), kind.key(0));
  }

  @Test
  void onlyFreshKeysAreMadeAgainForEachQuery() {
    for (KeyKind kind : KeyKind.values()) {
      Object key = kind.key(7);
      boolean copied = System.identityHashCode(kind.use(key)) != System.identityHashCode(key);
      assertEquals(kind == KeyKind.FRESH, copied, kind.name());
    }
  }

  @Test
  void randomIntsNeverRepeat() {
    KeyArray keys = new KeyArray("Int2Int", KeyKind.RANDOM, Queries.stored(3 * MANY));
    assertEquals(3 * MANY, Arrays.stream(keys.ints).distinct().count());
  }

  @Test
  void hitsCoverTheStoredKeysAndMissesTheAbsentOnes() {
    assertEquals(range(0, 1000), sortedDistinct(Queries.numbers("hit", 1000)));
    assertEquals(range(1000, 2000), sortedDistinct(Queries.numbers("miss", 1000)));
  }

  @Test
  void aStreamIsLongAndShuffled() {
    int[] stream = Queries.numbers("hit", 1000);
    long successors =
        IntStream.range(1, stream.length).filter(at -> stream[at] == stream[at - 1] + 1).count();
    assertTrue(stream.length >= 262_144 && stream.length % Queries.BATCH == 0);
    assertTrue(successors < stream.length / 100);
  }

  @Test
  void aStreamShorterThanItsTableStillSpansIt() {
    int largest = Arrays.stream(Queries.numbers("ordered", 10_000_000)).max().orElseThrow();
    assertTrue(largest > 9_999_990 && largest < 10_000_000);
  }

  @Test
  void floodsShareOneHashCodeAndOrdinaryKeysDoNot() {
    assertEquals(1, hashCodes(CollidingKeys::string));
    assertEquals(1, hashCodes(CollidingKeys::list));
    assertEquals(1000, hashCodes(CollidingKeys::ordinaryString));
    assertEquals(1000, hashCodes(CollidingKeys::ordinaryList));
    assertEquals(CollidingKeys.string(5).length(), CollidingKeys.ordinaryString(5).length());
  }

  private static long hashCodes(IntFunction<Object> key) {
    assertEquals(1000, IntStream.range(0, 1000).mapToObj(key).distinct().count());
    return IntStream.range(0, 1000).map(number -> key.apply(number).hashCode()).distinct().count();
  }

  private static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  private static List<Integer> sortedDistinct(int[] numbers) {
    return Arrays.stream(numbers).distinct().sorted().boxed().toList();
  }
}
