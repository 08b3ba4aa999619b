package io.unihash.perfect;

import static io.unihash.perfect.KeylessDictionaryTest.bytesOf;
import static io.unihash.perfect.KeylessFuzzTarget.HEADER;
import static io.unihash.perfect.MinimalFormatTest.KEYS;
import static io.unihash.perfect.MinimalFormatTest.bits;
import static io.unihash.perfect.MinimalFormatTest.resource;
import static io.unihash.perfect.TestFiles.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.testing.Fuzzer;
import io.unihash.testing.Serialization;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** The stored and serialized forms. The reference files must never be written again. */
class KeylessFormatTest {
  private static byte[] sample(int size) throws IOException {
    return bytesOf(
        KeylessDictionary.builder(Codec.ints())
            .seed(1)
            .checkBits(3)
            .build(IntStream.range(0, size).boxed().toList(), key -> key, key -> key % 4));
  }

  private static <K> KeylessDictionary<K> read(byte[] bytes, Codec<K> codec) throws IOException {
    return KeylessDictionary.readFrom(new ByteArrayInputStream(bytes), codec);
  }

  /** The file takes each key to its length, with 4 value bits and 5 check bits. */
  @Test
  void theReferenceFileGivesTheAnswersThatThePageSpecifies() throws IOException {
    byte[] file = resource("keyless-version1.kld");
    KeylessDictionary<String> lengths = read(file, Codec.strings());
    assertArrayEquals(file, bytesOf(lengths));
    assertEquals(8L * file.length, lengths.sizeInBits());
    for (String key : KEYS) {
      assertEquals(key.length(), lengths.getOrDefault(key, -1));
      assertEquals(key.length(), asSpecified(file, key));
      assertEquals(asSpecified(file, key + "?"), lengths.getOrDefault(key + "?", -1));
    }
  }

  /** Follows docs/minimal-format.md, and uses nothing of the library. */
  private static long asSpecified(byte[] file, String text) {
    ByteBuffer in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    int valueBits = file[12];
    int checkBits = file[13];
    byte[] key = text.getBytes(StandardCharsets.UTF_8);
    int fields = file.length - 4 - 8 * (in.getInt(HEADER + 12) * (valueBits + checkBits) / 64 + 2);
    byte[] function = Arrays.copyOfRange(file, HEADER, fields);
    long word = MinimalFormatTest.fingerprint(function, key);
    long sum =
        (word & 0xffffffffL) * in.getLong(14) + (word >>> 32) * in.getLong(22) + in.getLong(30);
    long start =
        8L * fields + MinimalFormatTest.asSpecified(function, key) * (valueBits + checkBits);
    return bits(file, start, checkBits).longValue() == (sum >>> 32) % (1L << checkBits)
        ? bits(file, start + checkBits, valueBits).longValue()
        : -1;
  }

  @Test
  @SuppressWarnings("unchecked")
  void theReferenceStreamHoldsBothKindsAndAFunctionWithAUsersCodec() throws Exception {
    List<?> read = (List<?>) Serialization.read(resource("keyless-version1.ser"));
    var lengths = (KeylessDictionary<String>) read.get(0);
    var squares = (LongKeylessDictionary) read.get(1);
    assertEquals(5, lengths.getOrDefault("horse", -1));
    assertEquals(-1, lengths.getOrDefault("cow", -1));
    assertEquals(49, squares.getOrDefault(-7, -1));
    assertEquals(-1, squares.getOrDefault(7, -1));
    MinimalPerfectHashTest.assertIsMinimalAndPerfect(
        (MinimalPerfectHash<String>) read.get(2), List.of("cat", "horse", "hen"));
  }

  @Test
  void largeAndSmallOnesFollowOneAnotherInAStream() throws IOException {
    long[] keys = LongStream.range(-20_000, 0).toArray();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    LongKeylessDictionary written = LongKeylessDictionary.builder().build(keys, keys);
    written.writeTo(out);
    assertEquals(written.sizeInBits(), 8L * out.size());
    out.write(sample(3));
    out.write(9);
    InputStream in = new ByteArrayInputStream(out.toByteArray());

    LongKeylessDictionary large = LongKeylessDictionary.readFrom(in);
    assertArrayEquals(keys, Arrays.stream(keys).map(key -> large.getOrDefault(key, 0)).toArray());
    assertEquals(2, KeylessDictionary.readFrom(in, Codec.ints()).getOrDefault(2, -1));
    assertEquals(9, in.read());
  }

  @Test
  void everyTruncationAndEveryFlippedBitIsAnIoException() throws IOException {
    byte[] healthy = sample(100);
    assertArrayEquals(healthy, KeylessFuzzTarget.resealed(healthy));
    assertTrue(KeylessFuzzTarget.opens(healthy));
    for (int position = 0; position < healthy.length; position++) {
      byte[] start = Arrays.copyOf(healthy, position);
      assertFails(
          IOException.class, "keyless dictionary is truncated", () -> read(start, Codec.ints()));
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        byte[] bytes = healthy.clone();
        bytes[position] = (byte) (bytes[position] ^ (1 << bit));
        assertFalse(KeylessFuzzTarget.opens(bytes));
        KeylessFuzzTarget.fuzzerTestOneInput(bytes);
      }
    }
  }

  @Test
  void theErrorSaysWhatIsWrong() throws IOException {
    byte[] bytes = sample(3);
    assertFails(
        IOException.class,
        "codec \"int\", not with the codec \"long\"",
        () -> read(bytes, Codec.longs()));
    assertFails(
        IOException.class,
        "not by LongKeylessDictionary",
        () -> LongKeylessDictionary.readFrom(new ByteArrayInputStream(bytes)));
    assertFails(
        IOException.class,
        "not a keyless dictionary",
        () -> read(resource("minimal-version1.mph"), Codec.strings()));
    bytes[13] = 33;
    assertFails(IOException.class, "impossible", () -> read(bytes, Codec.ints()));
    bytes[8] = 2;
    assertFails(IOException.class, "version 2", () -> read(bytes, Codec.ints()));
  }

  @Test
  void anyBytesGiveADictionaryOrAnIoException(
      @TempDir(cleanup = CleanupMode.ON_SUCCESS) Path directory) throws Exception {
    Fuzzer.run(KeylessFuzzTarget.class, List.of(sample(0), sample(3), sample(300)), directory);
  }
}
