package io.unihash.perfect;

import static io.unihash.perfect.TestFiles.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.HashFunction;
import io.unihash.perfect.MinimalPerfectHash.Phase;
import io.unihash.testing.Floods;
import io.unihash.testing.Fuzzer;
import io.unihash.testing.Serialization;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MinimalPerfectHashTest {
  static LongMinimalPerfectHash assertNumbers(long[] keys, long seed) {
    LongMinimalPerfectHash function = LongMinimalPerfectHash.builder().seed(seed).build(keys);
    assertIsMinimalAndPerfect(function, () -> Arrays.stream(keys).iterator());
    return function;
  }

  static <K> void assertIsMinimalAndPerfect(HashFunction<K> function, Iterable<K> keys) {
    BitSet numbers = new BitSet();
    int count = 0;
    for (K key : keys) {
      numbers.set(Math.toIntExact(function.hash(key)));
      count++;
    }
    assertEquals(
        List.of(count, count, count),
        List.of(numbers.cardinality(), numbers.length(), (int) function.range()));
  }

  static Iterable<String> streamed(int size) {
    return () -> IntStream.range(0, size).mapToObj(number -> "key " + number).iterator();
  }

  static byte[] bytesOf(MinimalPerfectHash<?> function) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    function.writeTo(out);
    return out.toByteArray();
  }

  @Test
  void everySizeUpToThreeThousandIsNumberedAndOtherKeysStayInRange() {
    for (int size = 1; size <= 3_000; size++) {
      LongMinimalPerfectHash function = assertNumbers(LongStream.range(0, size).toArray(), size);
      assertTrue(
          LongStream.range(-300, 0)
              .map(function::hash)
              .allMatch(number -> number >= 0 && number < function.range()));
    }
  }

  @Test
  void noKeysGiveNoNumbers() throws Exception {
    for (HashFunction<Long> empty :
        List.of(LongMinimalPerfectHash.of(), MinimalPerfectHash.of(List.of(), Codec.longs()))) {
      assertEquals(0, empty.range());
      assertFails(IllegalArgumentException.class, "no keys", () -> empty.hash(7L));
      assertEquals(0, Serialization.copy(empty).range());
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 3, 100, 4_096, 1L << 32, (1L << 32) + 1, 1L << 46, -1})
  void evenlySpacedNumbersTakeAtMost235BitsForAHundredKeys(long step) {
    long[] keys = LongStream.range(0, 100_000).map(index -> index * step).toArray();
    for (int seed = 0; seed < 4; seed++) {
      assertTrue(assertNumbers(keys, seed).sizeInBits() <= 2.35 * keys.length);
    }
  }

  @Test
  void aMillionKeysTakeAtMost22BitsForTen() {
    assertTrue(
        assertNumbers(new Random(1).longs(1_000_000).toArray(), 1).sizeInBits() <= 2_200_000);
    assertTrue(
        assertNumbers(LongStream.range(0, 1 << 20).toArray(), 2).sizeInBits() <= 2.2 * (1 << 20));
  }

  @Test
  void stringsWithOneHashCodeAreOrdinaryKeys() {
    List<String> keys = Floods.strings(17);
    MinimalPerfectHash<String> function =
        MinimalPerfectHash.builder(Codec.strings()).seed(1).build(keys);
    assertIsMinimalAndPerfect(function, keys);
    assertTrue(function.sizeInBits() <= 2.35 * keys.size(), function::toString);
  }

  @Test
  void aSeedGivesTheSameBytesOnAnyThreadsAndInAnyOrder() throws IOException {
    List<Integer> keys = new ArrayList<>(IntStream.range(0, 1_100_000).boxed().toList());
    var builder = MinimalPerfectHash.builder(Codec.ints()).seed(42);
    byte[] alone = bytesOf(builder.build(keys));
    Collections.reverse(keys);
    ExecutorService pool = Executors.newFixedThreadPool(3);
    AtomicInteger offered = new AtomicInteger();
    try {
      builder.executor(
          task -> {
            offered.incrementAndGet();
            pool.execute(task);
          });
      assertArrayEquals(alone, bytesOf(builder.build(keys)));
    } finally {
      pool.shutdown();
    }
    assertTrue(offered.get() >= 4);
  }

  @Test
  void withoutASeedEachBuildDrawsAnew() throws IOException {
    var builder = MinimalPerfectHash.builder(Codec.strings());
    assertFalse(
        Arrays.equals(bytesOf(builder.build(streamed(9))), bytesOf(builder.build(streamed(9)))));
  }

  @Test
  void neitherAnExecutorThatRunsNothingNorAnInterruptStallsABuild() {
    Thread.currentThread().interrupt();
    var function =
        MinimalPerfectHash.builder(Codec.strings()).executor(task -> {}).build(streamed(500));
    assertTrue(Thread.interrupted());
    assertIsMinimalAndPerfect(function, streamed(500));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 40, 600_000})
  void aRepeatedKeyIsNamed(int copies) {
    long[] keys =
        LongStream.range(0, 1_000 + copies).map(index -> index < 1_000 ? index : 77).toArray();
    assertFails(
        IllegalArgumentException.class,
        "key 77 is repeated",
        () -> LongMinimalPerfectHash.of(keys));
    List<byte[]> arrays =
        Arrays.stream(keys).mapToObj(key -> new byte[] {(byte) key, (byte) (key >> 8)}).toList();
    assertFails(
        IllegalArgumentException.class,
        "[77, 0]",
        () -> MinimalPerfectHash.of(arrays, Codec.bytes()));
  }

  @Test
  @SuppressWarnings("StreamToIterable")
  void keysThatCanBeReadOnlyOnceBuildOrSayWhyNot() {
    assertEquals(2, MinimalPerfectHash.of(Stream.of("a", "b")::iterator, Codec.strings()).range());
    Iterator<String> iterator = List.of("a", "a").iterator();
    for (Iterable<String> once :
        List.<Iterable<String>>of(Stream.of("a", "a")::iterator, () -> iterator)) {
      assertFails(
          IllegalArgumentException.class,
          "read again",
          () -> MinimalPerfectHash.of(once, Codec.strings()));
    }
  }

  @Test
  void badKeysAndCodecsAreRefusedByName() {
    assertFails(
        NullPointerException.class,
        "null key",
        () -> MinimalPerfectHash.of(Arrays.asList("a", null), Codec.strings()));
    assertFails(
        IllegalArgumentException.class,
        "surrogate at index 1",
        () -> MinimalPerfectHash.of(List.of("a\uD800"), Codec.strings()));
    Codec<Long> nameless =
        TestFiles.codec("", Long.class, Codec.longs()::encode, Codec.longs()::decode);
    assertFails(
        IllegalArgumentException.class, "1 to 255", () -> MinimalPerfectHash.builder(nameless));
    assertFails(
        IllegalArgumentException.class,
        "at most 1,000,000,000",
        () ->
            MinimalPerfectHash.of(
                Collections.nCopies(MinimalPerfectHash.MAX_KEYS + 1, 1), Codec.ints()));

    MinimalPerfectHash<String> function = MinimalPerfectHash.of(List.of("a"), Codec.strings());
    assertEquals(0, function.hash("\uD800"));
    assertThrows(NullPointerException.class, () -> function.hash(null));
  }

  @Test
  void progressRisesToTheTotalInEachPhaseAndAnExceptionCancels() {
    List<String> reports = new ArrayList<>();
    var builder = MinimalPerfectHash.builder(Codec.strings()).seed(1);
    builder
        .onProgress((phase, done, total) -> reports.add(phase + " " + done + "/" + total))
        .build(streamed(70_000));
    assertEquals(
        List.of("HASHING 0/-1", "HASHING 65536/-1", "HASHING 70000/70000"), reports.subList(0, 3));
    assertEquals("INDEXING 70000/70000", reports.get(reports.size() - 1));

    for (Phase cancelled : Phase.values()) {
      builder.onProgress(
          (phase, done, total) -> {
            if (phase == cancelled) {
              throw new CancellationException();
            }
          });
      assertThrows(CancellationException.class, () -> builder.build(streamed(10)));
    }
  }

  @Test
  void aQueryAllocatesNothingWithTheBuiltInCodecs() {
    assertAllocatesNothing(
        Codec.strings(),
        IntStream.range(0, 5_000)
            .mapToObj(number -> (number % 2 == 0 ? "é😀" : "plain") + number)
            .toList());
    assertAllocatesNothing(Codec.longs(), LongStream.range(0, 5_000).boxed().toList());
    assertAllocatesNothing(Codec.ints(), IntStream.range(0, 5_000).boxed().toList());
    assertAllocatesNothing(
        Codec.bytes(), IntStream.range(0, 5_000).mapToObj(Codec.ints()::encode).toList());
  }

  private static <K> void assertAllocatesNothing(Codec<K> codec, List<K> keys) {
    MinimalPerfectHash<K> function = MinimalPerfectHash.of(keys, codec);
    assertIsMinimalAndPerfect(function, keys);
    long before = Fuzzer.allocatedBytes();
    keys.forEach(function::hash);
    // Linking the method reference takes a few kilobytes, and one object a query would take 80.
    assertTrue(Fuzzer.allocatedBytes() - before < 40_000, codec.name());
  }

  @Test
  @Tag("large")
  void aHundredMillionStreamedStringsBuildInTwoGigabytes() {
    assertTrue(Runtime.getRuntime().maxMemory() <= 2L << 30);
    var function = MinimalPerfectHash.of(streamed(100_000_000), Codec.strings());
    assertIsMinimalAndPerfect(function, streamed(100_000_000));
    assertTrue(function.sizeInBits() <= 210_000_000, function::toString);
  }
}
