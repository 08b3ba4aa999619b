package io.unihash.perfect;

import static io.unihash.perfect.Codec.bytes;
import static io.unihash.perfect.Codec.ints;
import static io.unihash.perfect.Codec.longs;
import static io.unihash.perfect.Codec.strings;
import static io.unihash.perfect.TestFiles.assertFails;
import static io.unihash.perfect.TestFiles.numbered;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.MapFeature;
import io.unihash.perfect.internal.file.Mappings;
import io.unihash.perfect.internal.file.Settings;
import io.unihash.perfect.internal.index.IndexStats;
import io.unihash.testing.Floods;
import io.unihash.testing.Fuzzer;
import io.unihash.testing.Suites;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ReadOnlyBufferException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

// Queries of the wrong type are part of the contract under test.
@SuppressWarnings("CollectionIncompatibleType")
class FksFileTest {
  @TempDir Path directory;

  private <K, V> FksFile<K, V> fileOf(Map<K, V> map, Codec<K> keys, Codec<V> values)
      throws IOException {
    Path path = directory.resolve("file");
    FksFile.write(path, map, keys, values);
    return FksFile.open(path, keys, values);
  }

  @TestFactory
  DynamicTest keepsTheContractOfMap() {
    // The suite asks for the same few maps thousands of times, and each write is synced.
    Map<List<Map.Entry<String, String>>, Map<String, String>> written = new HashMap<>();
    TestStringMapGenerator generator =
        new TestStringMapGenerator() {
          @Override
          protected Map<String, String> create(Map.Entry<String, String>[] entries) {
            return written.computeIfAbsent(Arrays.asList(entries), FksFileTest.this::streamed);
          }
        };
    return Suites.asTest(
        "FksFile",
        () ->
            MapTestSuiteBuilder.using(generator)
                .named("FksFile")
                .withFeatures(
                    CollectionSize.ANY,
                    CollectionFeature.KNOWN_ORDER,
                    MapFeature.ALLOWS_ANY_NULL_QUERIES,
                    MapFeature.REJECTS_DUPLICATES_AT_CREATION)
                .createTestSuite());
  }

  private Map<String, String> streamed(List<Map.Entry<String, String>> entries) {
    Path path = directory.resolve("file");
    try (var writer = FksFile.writer(path, strings(), strings())) {
      for (Map.Entry<String, String> entry : entries) {
        writer.put(entry.getKey(), entry.getValue());
      }
      writer.commit();
      return FksFile.open(path, strings(), strings());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Property(seed = "52", tries = 60)
  void numbersComeBack(@ForAll Map<Long, Integer> map, @ForAll long other) throws IOException {
    Path path = Files.createTempFile("property", ".fks");
    try {
      FksFile.write(path, map, longs(), ints());
      FksFile<Long, Integer> file = FksFile.open(path, longs(), ints());
      assertEquals(map, file);
      assertEquals(file, map);
      assertEquals(map.hashCode(), file.hashCode());
      assertEquals(map.toString(), file.toString());
      assertEquals(map.get(other), file.get(other));
    } finally {
      Files.delete(path);
    }
  }

  @Property(seed = "53")
  void aStringIsRefusedExactlyIfUtf8WouldChangeIt(@ForAll List<Boolean> high, @ForAll String text) {
    StringBuilder surrogates = new StringBuilder();
    high.stream().limit(4).forEach(isHigh -> surrogates.append(isHigh ? '\uD83D' : '\uDE00'));
    for (String candidate : List.of(surrogates + text, text + surrogates)) {
      if (UTF_8.newEncoder().canEncode(candidate)) {
        assertEquals(candidate, strings().decode(ByteBuffer.wrap(strings().encode(candidate))));
      } else {
        assertThrows(IllegalArgumentException.class, () -> strings().encode(candidate));
      }
    }
  }

  @Test
  void aStringThatUtf8CannotEncodeIsNeverAnotherKey() throws IOException {
    Map<String, Long> map = Map.of("a?", 1L, "a\uFFFD", 2L, "a", 3L, "a😀", 4L);
    FksFile<String, Long> file = fileOf(map, strings(), longs());
    assertEquals(file, map);
    assertEquals(map.keySet(), file.keySet());
    assertNull(file.get("a\uD83D"));
    assertFalse(file.containsKey("a\uDE00"));
    assertFails(
        IllegalArgumentException.class,
        "unpaired surrogate at index 1",
        () -> fileOf(Map.of("a\uD83D", 1L), strings(), longs()));
  }

  @Test
  void noValueIsReserved() throws IOException {
    Map<Long, String> map = Map.of(0L, "", -1L, "\0", Long.MIN_VALUE, "\0\0");
    assertEquals(map, fileOf(map, longs(), strings()));
    Map<String, Long> inverse = Map.of("", 0L, "\0", -1L, "\0\0", Long.MIN_VALUE);
    assertEquals(inverse, fileOf(inverse, strings(), longs()));
  }

  @Test
  void nullAndOtherTypesAreAbsent() throws IOException {
    FksFile<Long, Long> file = fileOf(Map.of(1L, 2L), longs(), longs());
    for (Object query : Arrays.asList(null, 1, 2, "1", longs().encode(1L))) {
      assertNull(file.get(query));
      assertEquals(7L, file.getOrDefault(query, 7L));
      assertFalse(file.containsKey(query) || file.containsValue(query));
      assertFalse(file.entrySet().contains(query));
    }
    assertFalse(file.entrySet().contains(Map.entry(1L, 2)));
  }

  @Test
  void aListOfTheWrongElementsIsAbsent() throws IOException {
    Codec<List<String>> lists =
        TestFiles.codec(
            "list",
            List.class,
            list -> strings().encode(list.get(0)),
            buffer -> List.of(strings().decode(buffer)));
    FksFile<List<String>, Long> file = fileOf(Map.of(List.of("1"), 1L), lists, longs());
    assertEquals(1L, file.get(List.of("1")));
    assertNull(file.get(List.of(1)));
  }

  @Test
  @SuppressWarnings("ArrayAsKeyOfSetOrMap") // A file compares them by content.
  void byteArraysCompareByContent() throws IOException {
    FksFile<byte[], byte[]> file = fileOf(Map.of(new byte[] {1}, new byte[] {2}), bytes(), bytes());
    file.get(new byte[] {1})[0] = 9;
    assertArrayEquals(new byte[] {2}, file.get(new byte[] {1}));
    assertNull(file.get(new byte[] {1, 0}));
    assertTrue(file.containsValue(new byte[] {2}));
    assertTrue(file.entrySet().contains(Map.entry(new byte[] {1}, new byte[] {2})));
    assertEquals(List.copyOf(file.entrySet()), List.copyOf(file.entrySet()));

    FksFile<byte[], byte[]> same = fileOf(file, bytes(), bytes());
    assertEquals(file, same);
    assertEquals(file.hashCode(), same.hashCode());
    assertEquals(file.keySet().hashCode(), same.keySet().hashCode());
    assertNotEquals(file, fileOf(Map.of(new byte[] {1}, new byte[] {3}), bytes(), bytes()));
  }

  @Test
  void keysAreEqualWhenTheirEncodingsAre() throws IOException {
    Codec<String> folded =
        TestFiles.codec(
            "lower case",
            String.class,
            text -> strings().encode(text.toLowerCase(Locale.ROOT)),
            strings()::decode);
    assertEquals(1L, fileOf(Map.of("Cat", 1L), folded, longs()).get("CAT"));
    assertFails(
        IllegalArgumentException.class,
        "key cat is repeated",
        () -> fileOf(Map.of("Cat", 1L, "CAT", 2L), folded, longs()));
  }

  @Test
  void stringsWithOneHashCodeAndNumbersInProgressionBuildAsOthersDo() throws IOException {
    assertBuildsAsRandomKeysDo(Floods.strings(16), strings());
    for (long step : new long[] {1, 100, 4_096, 1L << 32}) {
      assertBuildsAsRandomKeysDo(
          LongStream.range(0, 20_000).mapToObj(index -> index * step).toList(), longs());
    }
    assertBuildsAsRandomKeysDo(
        LongStream.range(0, 401 * 401)
            .mapToObj(cell -> ((cell / 401 - 200) << 32) | ((cell % 401 - 200) & 0xFFFF_FFFFL))
            .toList(),
        longs());
  }

  private <K> void assertBuildsAsRandomKeysDo(List<K> keys, Codec<K> codec) throws IOException {
    Map<K, Integer> map = new LinkedHashMap<>();
    keys.forEach(key -> map.put(key, map.size()));
    FksFile<K, Integer> file = fileOf(map, codec, ints());
    assertEquals(map, file);
    assertEquals(1, file.stats().draws());
    assertTrue(file.stats().slots() < 1.15 * keys.size());
  }

  @Test
  void everySmallSetFindsExactlyItsKeys() throws IOException {
    Map<Integer, Integer> map = new HashMap<>();
    for (int size = 0; size <= 64; size++) {
      FksFile<Integer, Integer> file = fileOf(map, ints(), ints());
      for (int key = -100; key < 300; key++) {
        assertEquals(map.get(key), file.get(key));
      }
      DictionaryStats stats = file.stats();
      assertEquals(
          new DictionaryStats(
              size, new IndexStats(Math.max(1, (size + 1) / 2), stats.slots(), stats.draws(), 0)),
          stats);
      assertTrue(size <= stats.slots() && stats.slots() <= 4 * size && stats.draws() >= 1);
      map.put(3 * size, size);
    }
  }

  @Test
  void aKeyThatDiffersInOneByteIsAbsentEvenFromItsOwnSlot() throws IOException {
    for (int length = 1; length <= 70; length++) {
      byte[] key = new byte[length];
      FksFile<byte[], Integer> file = fileOf(Map.of(key, 0), bytes(), ints());
      // There is one slot and a short tag, so about one query in 20 to 2,000 reaches the record.
      for (int index = 0; index < length; index++) {
        for (int other = 1; other < 256; other++) {
          key[index] = (byte) other;
          assertFalse(file.containsKey(key));
        }
        key[index] = 0;
      }
      assertTrue(file.containsKey(key));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 12, 30})
  void mappedSegmentsReadAsOne(int segmentBits) throws IOException {
    Map<String, String> map = new LinkedHashMap<>();
    for (int index = 0; index < 200; index++) {
      map.put("k".repeat(index), "v".repeat(index * 7 % 100));
    }
    Path path = directory.resolve("file");
    FksFile.write(path, map, strings(), strings());
    Settings settings = TestFiles.mapped(segmentBits, Mappings.PROCESS);
    FksFile<String, String> file = TestFiles.open(path, strings(), strings(), settings);
    assertEquals(map, file);
    assertEquals(List.copyOf(map.entrySet()), new ArrayList<>(file.entrySet()));
  }

  @Test
  void aCodecCannotHarmTheFileOrSeeBeyondItsBytes() throws IOException {
    Path path = TestFiles.write(directory.resolve("file"), numbered(50));
    Function<ByteBuffer, Long> meddler =
        buffer -> {
          assertEquals(List.of(0, 8), List.of(buffer.position(), buffer.capacity()));
          assertEquals(ByteOrder.BIG_ENDIAN, buffer.order());
          assertThrows(ReadOnlyBufferException.class, () -> buffer.put(0, (byte) 1));
          assertFalse(buffer.hasArray());
          long value = buffer.order(ByteOrder.LITTLE_ENDIAN).getLong();
          buffer.limit(0);
          return value;
        };
    Codec<Long> codec = TestFiles.codec("long", Long.class, longs()::encode, meddler);
    for (Settings settings :
        List.of(Settings.DEFAULT, TestFiles.copied(3), TestFiles.mapped(30, Mappings.PROCESS))) {
      FksFile<String, Long> file = TestFiles.open(path, strings(), codec, settings);
      assertEquals(numbered(50), file);
      assertEquals(file, numbered(50));
    }
  }

  @Test
  void aCodecsFailureIsTheCauseAndKeysNeedNoValues() throws IOException {
    RuntimeException failure = new ArithmeticException();
    Codec<Long> failing =
        TestFiles.codec(
            "failing",
            Long.class,
            longs()::encode,
            buffer -> {
              throw failure;
            });
    FksFile<String, Long> file = fileOf(numbered(3), strings(), failing);
    assertEquals(List.copyOf(numbered(3).keySet()), List.copyOf(file.keySet()));
    assertTrue(file.containsKey("key 1"));
    UncheckedIOException thrown =
        assertFails(UncheckedIOException.class, "codec \"failing\"", () -> file.get("key 1"));
    assertSame(failure, thrown.getCause().getCause());
    assertFalse(thrown.getMessage().contains("damaged"), thrown.getMessage());
    FksFile<String, Long> unverified =
        FksFile.openUnverified(directory.resolve("file"), strings(), failing);
    assertFails(UncheckedIOException.class, "may be damaged", () -> unverified.get("key 1"));
  }

  @Test
  @SuppressWarnings("UndefinedEquals") // As in java.util, a map's values equal themselves.
  void theValuesOfOneFileAreEqual() throws IOException {
    FksFile<String, Long> file = fileOf(numbered(3), strings(), longs());
    assertEquals(file.values(), file.values());
    assertEquals(file.values().hashCode(), file.values().hashCode());
    assertNotEquals(file.values(), file.keySet());
    assertNotEquals(file.values(), fileOf(numbered(4), strings(), longs()).values());
  }

  @Test
  void aReaderKeepsNothingOnTheHeapForEachEntry() throws IOException {
    FksFile<String, Long> warm = fileOf(numbered(100_000), strings(), longs());
    assertEquals(100_000, warm.size());
    long before = Fuzzer.allocatedBytes();
    FksFile<String, Long> file = TestFiles.open(directory.resolve("file"));
    long allocated = Fuzzer.allocatedBytes() - before;
    assertTrue(allocated < 20_000, allocated + " bytes");
    assertEquals(99_999L, file.get("key 99999"));
  }
}
