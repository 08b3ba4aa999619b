package io.unihash.perfect;

import static io.unihash.perfect.MinimalPerfectHashTest.streamed;
import static io.unihash.perfect.TestFiles.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.perfect.MinimalPerfectHash.Phase;
import io.unihash.testing.Fuzzer;
import io.unihash.testing.Serialization;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeylessDictionaryTest {
  private record Row(String host, long level) {}

  private static KeylessDictionary.Builder<String> builder() {
    return KeylessDictionary.builder(Codec.strings()).seed(1);
  }

  private static KeylessDictionary<String> of(Iterable<Row> rows) {
    return builder().build(rows, Row::host, Row::level);
  }

  static byte[] bytesOf(KeylessDictionary<?> dictionary) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    dictionary.writeTo(out);
    return out.toByteArray();
  }

  /** Fails unless so many trials succeed within five standard deviations of a probability. */
  private static void assertRate(double probability, int trials, IntPredicate succeeds) {
    long count = IntStream.range(0, trials).filter(succeeds).count();
    assertEquals(probability * trials, (double) count, 5 * Math.sqrt(probability * trials));
  }

  @Property(seed = "1", tries = 400)
  void everyStoredKeyGetsItsValueAtAnyWidths(
      @ForAll @IntRange(max = 64) int valueBits,
      @ForAll @IntRange(max = 32) int checkBits,
      @ForAll @IntRange(max = 300) int size,
      @ForAll long seed) {
    long[] keys = new Random(seed).longs(size).toArray();
    long mask = valueBits == 0 ? 0 : -1L >>> (64 - valueBits);
    long[] values = Arrays.stream(keys).map(key -> (key % 3 == 0 ? -1 : key) & mask).toArray();
    var longs =
        LongKeylessDictionary.builder()
            .seed(seed)
            .valueBits(valueBits)
            .checkBits(checkBits)
            .build(keys, values);
    var strings =
        builder()
            .valueBits(valueBits)
            .checkBits(checkBits)
            .build(IntStream.range(0, size).boxed().toList(), row -> "é" + row, row -> values[row]);
    assertEquals(List.of((long) size, (long) size), List.of(longs.size(), strings.size()));
    for (int row = 0; row < size; row++) {
      assertEquals(values[row], longs.getOrDefault(keys[row], ~values[row]));
      assertEquals(values[row], strings.getOrDefault("é" + row, ~values[row]));
      assertTrue(longs.mightContain(keys[row]) && strings.mightContain("é" + row));
    }
  }

  /** The bound is over the draws, for a fixed query. So each trial is a build of its own. */
  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void aQueryThatNearlyEqualsTheOnlyKeyPassesAtTheStatedRate(int checkBits) {
    int draws = 1_500;
    List<LongKeylessDictionary> longs = new ArrayList<>();
    List<KeylessDictionary<String>> strings = new ArrayList<>();
    for (int seed = 0; seed < draws; seed++) {
      longs.add(LongKeylessDictionary.builder().seed(seed).checkBits(checkBits).build(0));
      strings.add(builder().seed(seed).checkBits(checkBits).build(List.of("example.org")));
    }
    for (int bit = 0; bit < Long.SIZE; bit++) {
      for (long query : new long[] {1L << bit, Long.rotateLeft(0x100000001L, bit), -1L << bit}) {
        assertRate(
            longs.get(0).falsePositiveBound(), draws, seed -> longs.get(seed).mightContain(query));
      }
    }
    for (String query : List.of("example.orf", "Example.org", "example.org\0", "example.or", "")) {
      assertRate(
          strings.get(0).falsePositiveBound(12),
          draws,
          seed -> strings.get(seed).mightContain(query));
    }
  }

  @Test
  void soDoTheNeighboursOfManyKeys() {
    int size = 200_000;
    var longs =
        LongKeylessDictionary.builder()
            .seed(1)
            .checkBits(8)
            .build(LongStream.range(0, size).map(key -> 2 * key).toArray());
    var strings = builder().checkBits(8).build(streamed(size));
    assertRate(1.0 / 256, size, key -> longs.getOrDefault(2L * key + 1, -1) == 0);
    assertRate(1.0 / 256, size, key -> longs.mightContain(2L * key + Long.MIN_VALUE));
    assertRate(1.0 / 256, size, key -> strings.getOrDefault("key " + key + " ", -1) == 0);
  }

  @Test
  void theBoundAddsTheChanceOfASharedFingerprint() {
    KeylessDictionary<String> some = builder().checkBits(32).build(streamed(1_024));
    assertEquals(0x1p-32 + 1_024 * 10 * 0x1p-60, some.falsePositiveBound(64), 0x1p-75);
    assertFails(IllegalArgumentException.class, "negative", () -> some.falsePositiveBound(-1));
    assertEquals(1, builder().checkBits(0).build(List.of("a")).falsePositiveBound(1));
    assertEquals(0x1p-16, LongKeylessDictionary.builder().build(1).falsePositiveBound());

    // Keys this long might share fingerprints at every point, and then all 64 draws count.
    KeylessDictionary<String> many = builder().checkBits(32).build(streamed(1 << 17));
    assertEquals(0x1p-32 + 64 * 0x1p17 * 0x1p-32, many.falsePositiveBound(7 << 28), 0x1p-60);
  }

  @Test
  void withNoKeysEveryQueryIsAbsentEvenWithoutACheck() throws Exception {
    var strings = Serialization.copy(builder().checkBits(0).build(List.of()));
    var longs = Serialization.copy(LongKeylessDictionary.builder().checkBits(0).build());
    assertEquals(
        List.of(-1L, -1L), List.of(strings.getOrDefault("", -1), longs.getOrDefault(0, -1)));
    assertFalse(strings.mightContain("") || longs.mightContain(0));
    assertEquals(0, strings.falsePositiveBound(100) + longs.falsePositiveBound());
  }

  @Test
  void aValueTakesTheFewestBitsThatHoldAllAsUnsigned() {
    long[] largest = {0, 1, 7, 8, Long.MAX_VALUE, -1};
    int[] bits = {0, 1, 3, 4, 63, 64};
    for (int trial = 0; trial < bits.length; trial++) {
      assertEquals(
          "KeylessDictionary of 2 keys with " + bits[trial] + " value bits and 16 check bits",
          of(List.of(new Row("a", largest[trial]), new Row("b", 0))).toString());
    }
  }

  @Test
  void badOptionsAndRowsAreRefusedByName() {
    for (int bits : new int[] {-1, 65}) {
      assertFails(IllegalArgumentException.class, "0 to 64", () -> builder().valueBits(bits));
    }
    assertFails(IllegalArgumentException.class, "0 to 32", () -> builder().checkBits(33));
    for (long value : new long[] {16, -1}) {
      assertFails(
          IllegalArgumentException.class,
          "value " + value + " of the key b does not fit in valueBits(4)",
          () ->
              builder()
                  .valueBits(4)
                  .build(List.of("a", "b"), k -> k, k -> k.equals("b") ? value : 15));
    }
    assertFails(
        IllegalArgumentException.class,
        "2 keys, 1 values",
        () -> LongKeylessDictionary.builder().build(new long[2], new long[1]));
    assertFails(NullPointerException.class, "null key", () -> of(List.of(new Row(null, 1))));
    assertFails(
        IllegalArgumentException.class, "surrogate", () -> of(List.of(new Row("\uD800", 1))));

    KeylessDictionary<String> unchecked = builder().checkBits(0).build(List.of("a"));
    assertTrue(unchecked.mightContain("b"));
    assertEquals(-1, unchecked.getOrDefault("\uD800", -1));
    assertThrows(NullPointerException.class, () -> unchecked.mightContain(null));
  }

  @Test
  void repeatsAndOrderLeaveNoTraceInTheBytes() throws IOException {
    List<Row> rows = new ArrayList<>();
    IntStream.range(0, 30_000).forEach(number -> rows.add(new Row("host " + number, number % 9)));
    byte[] plain = bytesOf(of(rows));
    rows.addAll(List.copyOf(rows.subList(0, 20_000)));
    rows.addAll(Collections.nCopies(100_000, rows.get(7)));
    Collections.shuffle(rows, new Random(1));
    assertArrayEquals(plain, bytesOf(of(rows)));
    assertEquals(2, LongKeylessDictionary.builder().build(0, -1, 0, -1, 0).size());
  }

  @Test
  void aKeyWithTwoValuesIsNamedWithBoth() {
    assertFails(
        IllegalArgumentException.class,
        "The key a is repeated, with the values 0 and 6",
        () -> of(List.of(new Row("a", 0), new Row("b", 1), new Row("a", 0), new Row("a", 6))));
    assertFails(
        IllegalArgumentException.class,
        "The key 5 is repeated, with the values -1 and 2",
        () -> LongKeylessDictionary.builder().build(new long[] {5, 5}, new long[] {-1, 2}));
  }

  @Test
  @SuppressWarnings("StreamToIterable")
  void aSecondPassWithOtherKeysOrValuesIsRefusedButNotOneInAnotherOrder() {
    Row a = new Row("a", 1);
    Row b = new Row("b", 2);
    for (List<Row> first : List.of(List.of(a, b), List.of(a, b, a))) {
      for (List<Row> second :
          List.of(
              List.<Row>of(),
              List.of(a),
              List.of(a, a),
              List.of(a, b, b),
              List.of(a, b, a, b),
              List.of(a, new Row("c", 2)),
              List.of(a, new Row("b", 99)),
              List.of(a, b, new Row("a", 3)),
              List.of(new Row("a", 2), new Row("b", 1)))) {
        Iterator<List<Row>> passes = List.of(first, second).iterator();
        assertFails(
            IllegalArgumentException.class,
            "does not give the same keys twice",
            () -> of(() -> passes.next().iterator()));
      }
    }
    assertFails(IllegalArgumentException.class, "read again", () -> of(Stream.of(a)::iterator));
    Iterator<List<Row>> passes = List.of(List.of(a, b), List.of(b, a)).iterator();
    assertEquals(2, of(() -> passes.next().iterator()).getOrDefault("b", -1));
  }

  @Test
  void aMillionKeysTakeTheirBitsAndAtMost21ForTenMore() {
    long[] keys = LongStream.range(0, 1_000_000).toArray();
    long[] values = Arrays.stream(keys).map(key -> key % 16).toArray();
    var dictionary = LongKeylessDictionary.builder().seed(1).checkBits(12).build(keys, values);
    assertTrue(dictionary.sizeInBits() <= 18_100_000, dictionary.sizeInBits() + " bits");
  }

  @Test
  void indexingRisesToTheTotalAndCanBeCancelledInTheSecondPass() {
    List<Long> indexed = new ArrayList<>();
    builder()
        .onProgress(
            (phase, done, total) -> {
              if (phase == Phase.INDEXING) {
                assertEquals(140_000, total);
                indexed.add(done);
              }
            })
        .build(streamed(140_000));
    assertEquals(indexed.stream().sorted().toList(), indexed);
    assertEquals(
        List.of(70_000L, 102_768L, 135_536L, 140_000L),
        indexed.subList(indexed.size() - 4, indexed.size()));

    var cancelled =
        builder()
            .onProgress(
                (phase, done, total) -> {
                  if (phase == Phase.INDEXING && done > total / 2) {
                    throw new CancellationException();
                  }
                });
    assertThrows(CancellationException.class, () -> cancelled.build(streamed(10)));
  }

  @Test
  void aQueryAllocatesNothing() {
    List<String> keys = IntStream.range(0, 5_000).mapToObj(number -> "é" + number).toList();
    var strings = builder().build(keys, key -> key, String::length);
    var longs = LongKeylessDictionary.builder().build(LongStream.range(0, 5_000).toArray());
    long sum = strings.getOrDefault("é0", 0) + longs.getOrDefault(0, 0);
    long before = Fuzzer.allocatedBytes();
    for (int number = 0; number < keys.size(); number++) {
      sum += strings.getOrDefault(keys.get(number), 0) + longs.getOrDefault(-number, 0);
    }
    assertTrue(Fuzzer.allocatedBytes() - before < 5_000 && sum > 20_000);
  }
}
