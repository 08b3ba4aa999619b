package io.unihash.perfect;

import static io.unihash.perfect.Codec.bytes;
import static io.unihash.perfect.Codec.strings;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the library to format version 1. The reference file must never be replaced. */
class FksFileFormatTest {
  @TempDir Path directory;

  /** Keys of every length up to 150 bytes, with values of the usual length and of others. */
  static Map<String, String> referenceEntries() {
    Map<String, String> entries = new LinkedHashMap<>();
    entries.put("cat", "chat");
    entries.put("", "empty");
    entries.put("naïve 日本語 😀", "");
    for (int length = 1; length <= 150; length++) {
      entries.put("0123456789".repeat(15).substring(0, length), "n" + length);
    }
    entries.put("long value", "v".repeat(300));
    return entries;
  }

  private static byte[] referenceFile() throws IOException {
    try (InputStream in = FksFileFormatTest.class.getResourceAsStream("version1.fks")) {
      return in.readAllBytes();
    }
  }

  @Test
  void theReferenceFileOpens() throws IOException {
    Path path = Files.write(directory.resolve("reference"), referenceFile());
    try (FksFile<String, String> file = FksFile.open(path, strings(), strings())) {
      assertEquals(List.copyOf(referenceEntries().entrySet()), List.copyOf(file.entrySet()));
      referenceEntries().forEach((key, value) -> assertEquals(value, file.get(key)));
    }
  }

  @Test
  void theSameEntriesGiveTheBytesThatAnotherJvmWrote() throws IOException {
    Path path = directory.resolve("again");
    FksFile.write(path, referenceEntries(), strings(), strings());
    assertArrayEquals(referenceFile(), Files.readAllBytes(path));
  }

  @Test
  void theSpecificationReadsTheReferenceFile() throws IOException {
    SpecifiedReader reader = new SpecifiedReader(referenceFile());
    assertEquals("string", reader.keyCodec);
    assertEquals("string", reader.valueCodec);
    assertEquals(referenceEntries().size(), reader.entries().size());
    referenceEntries()
        .forEach(
            (key, value) -> {
              assertEquals(value, new String(reader.get(key.getBytes(UTF_8)), UTF_8));
              assertNull(reader.get((key + "?").getBytes(UTF_8)));
            });
  }

  /** The sizes lie on both sides of each change in the width of a bucket. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 63, 64, 16_383, 16_384})
  void theSpecificationReadsEveryWidth(int size) throws IOException {
    Map<String, Long> entries = TestFiles.numbered(size);
    Path path = TestFiles.write(directory.resolve("file"), entries);
    SpecifiedReader reader = new SpecifiedReader(Files.readAllBytes(path));
    assertEquals(size, reader.entries().size());
    assertNull(reader.get(new byte[3]));
    entries.forEach(
        (key, value) ->
            assertArrayEquals(Codec.longs().encode(value), reader.get(key.getBytes(UTF_8))));
  }

  @Test
  void theBuiltInCodecsHaveTheSpecifiedNamesAndEncodings() {
    HexFormat hex = HexFormat.of();
    assertEquals(
        List.of("string", "long", "int", "bytes"),
        List.of(strings().name(), Codec.longs().name(), Codec.ints().name(), bytes().name()));
    assertEquals("61c3a9f09f9880", hex.formatHex(strings().encode("aé😀")));
    assertEquals("feffffffffffffff", hex.formatHex(Codec.longs().encode(-2L)));
    assertEquals("04030201", hex.formatHex(Codec.ints().encode(0x01020304)));
  }

  @Test
  void theDrawsComeFromTheSpecifiedDigestOfTheKeys() throws Exception {
    MessageDigest sha256 = MessageDigest.getInstance("SHA-256");
    sha256.update(sha256.digest(new byte[] {2, 0, 0, 0, 'a', 'b'}));
    long word =
        ByteBuffer.wrap(sha256.digest(new byte[8])).order(ByteOrder.LITTLE_ENDIAN).getLong();
    assertEquals(Long.remainderUnsigned(word, (1L << 61) - 1), pointOfFileWith("ab"));
    assertNotEquals(pointOfFileWith("ab"), pointOfFileWith("ac"));
  }

  private long pointOfFileWith(String key) throws IOException {
    byte[] file = Files.readAllBytes(TestFiles.write(directory.resolve(key), Map.of(key, 1L)));
    return ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getLong(file.length - 40);
  }

  @Test
  void mostBucketsStartWithinAFewSlotsOfAnEvenPace() throws IOException {
    Path path = TestFiles.write(directory.resolve("file"), TestFiles.numbered(100_000));
    SpecifiedReader reader = new SpecifiedReader(Files.readAllBytes(path));
    DictionaryStats stats = TestFiles.open(path).stats();
    int near = 0;
    for (int bucket = 0; bucket < stats.buckets(); bucket++) {
      long lead = reader.first(bucket) - (long) bucket * stats.slots() / stats.buckets();
      near += lead >= -8 && lead <= 16 ? 1 : 0;
    }
    assertTrue(near > 0.8 * stats.buckets(), near + " of " + stats.buckets());
  }

  @Test
  void thePartitionsDoNotShowInTheFile() throws IOException {
    Map<String, Long> entries = TestFiles.numbered(40_000);
    Path whole = directory.resolve("whole");
    Path parts = directory.resolve("parts");
    TestFiles.write(whole, entries, strings(), Codec.longs(), TestFiles.partitioned(20));
    TestFiles.write(parts, entries, strings(), Codec.longs(), TestFiles.partitioned(0));
    assertEquals(-1, Files.mismatch(whole, parts));
  }

  @Property(seed = "51", tries = 100)
  void anyBytesComeBackInOrderAcrossSegmentsAndByTheSpecification(
      @ForAll @Size(max = 40) Map<@Size(max = 80) byte[], @Size(max = 200) byte[]> generated,
      @ForAll @Size(max = 9) byte[] other,
      @ForAll @IntRange(min = 3, max = 12) int segmentBits)
      throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    HexFormat hex = HexFormat.of();
    generated.forEach((key, value) -> entries.put(hex.formatHex(key), value));
    Codec<String> keys =
        TestFiles.codec(
            "hex", String.class, hex::parseHex, buffer -> hex.formatHex(bytes().decode(buffer)));
    Path path = Files.createTempFile("property", ".fks");
    try {
      FksFile.write(path, entries, keys, bytes());
      SpecifiedReader reader = new SpecifiedReader(Files.readAllBytes(path));
      FksFile<String, byte[]> file =
          TestFiles.open(path, keys, bytes(), TestFiles.copied(segmentBits));
      assertEquals(List.copyOf(entries.keySet()), List.copyOf(file.keySet()));
      assertArrayEquals(entries.values().toArray(), file.values().toArray());
      entries.forEach((key, value) -> assertArrayEquals(value, file.get(key)));
      entries.forEach((key, value) -> assertArrayEquals(value, reader.get(hex.parseHex(key))));
      assertArrayEquals(entries.get(hex.formatHex(other)), file.get(hex.formatHex(other)));
    } finally {
      Files.delete(path);
    }
  }
}
