package io.unihash.perfect;

import static io.unihash.perfect.MinimalPerfectHashTest.assertIsMinimalAndPerfect;
import static io.unihash.perfect.MinimalPerfectHashTest.bytesOf;
import static io.unihash.perfect.MinimalPerfectHashTest.streamed;
import static io.unihash.perfect.TestFiles.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.unihash.testing.Fuzzer;
import io.unihash.testing.Serialization;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.NotSerializableException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** The stored and serialized forms. The reference files must never be written again. */
class MinimalFormatTest {
  /** The keys of minimal-version1.mph and keyless-version1.kld. */
  static final List<String> KEYS =
      IntStream.range(0, 5_000).mapToObj(number -> "é".repeat(number % 9) + number).toList();

  static byte[] resource(String name) throws IOException {
    try (InputStream in = MinimalFormatTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  private static byte[] sample(int size) throws IOException {
    return bytesOf(
        MinimalPerfectHash.builder(Codec.ints())
            .seed(1)
            .build(IntStream.range(0, size).boxed().toList()));
  }

  private static <K> MinimalPerfectHash<K> read(byte[] bytes, Codec<K> codec) throws IOException {
    return MinimalPerfectHash.readFrom(new ByteArrayInputStream(bytes), codec);
  }

  @Test
  void theReferenceFileGivesTheNumbersThatThePageSpecifies() throws IOException {
    byte[] file = resource("minimal-version1.mph");
    MinimalPerfectHash<String> function = read(file, Codec.strings());
    assertIsMinimalAndPerfect(function, KEYS);
    assertArrayEquals(file, bytesOf(function));
    assertEquals(8L * file.length, function.sizeInBits());
    Stream.concat(KEYS.stream(), KEYS.stream().map(key -> key + "?"))
        .forEach(
            key ->
                assertEquals(
                    asSpecified(file, key.getBytes(StandardCharsets.UTF_8)),
                    function.hash(key),
                    key));
  }

  /** Follows docs/minimal-format.md, and uses nothing of the library. */
  static long asSpecified(byte[] file, byte[] key) {
    ByteBuffer in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    long mixer = 0x9E3779B97F4A7C15L;
    long hash = fingerprint(file, key);
    int size = in.getInt(12);
    int table = 26 + file[25];
    int seeds = table + 25 * file[24] + 4;
    long firstSlot = 0;
    long slot = -1;
    for (int level = table; level < table + 25 * file[24]; level += 25) {
      hash = fold(fold(fold(hash * in.getLong(level) + in.getLong(level + 8)) * mixer) * mixer);
      int seed = file[seeds + (int) (((hash >>> 32) * in.getInt(level + 20)) >>> 32)] & 0xFF;
      if (seed != 0 && slot < 0) {
        long stride = 1L << file[level + 24];
        long start = ((hash >>> 32) * (in.getInt(level + 16) - 64 * stride + 1)) >>> 32;
        slot =
            firstSlot
                + start
                + Math.floorMod(
                    ((hash * mixer) >>> (16 * (seed % 4))) + seed / 4 * stride, 64 * stride);
      }
      firstSlot += in.getInt(level + 16);
      seeds += in.getInt(level + 20);
    }
    int width = BigInteger.valueOf(size).bitLength();
    return slot < size
        ? Math.max(slot, 0)
        : bits(file, 8L * seeds + (slot - size) * width, width).longValue();
  }

  static long fingerprint(byte[] file, byte[] key) {
    ByteBuffer in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    BigInteger sum = BigInteger.valueOf(key.length);
    for (int start = 0; start < key.length; start += 7) {
      BigInteger group = bits(key, 8L * start, 8 * Math.min(7, key.length - start));
      sum =
          sum.multiply(BigInteger.valueOf(in.getLong(16)))
              .add(group)
              .mod(BigInteger.valueOf((1L << 61) - 1));
    }
    return fold(sum.longValue() * 0x9E3779B97F4A7C15L);
  }

  private static long fold(long word) {
    return word ^ (word >>> 32);
  }

  static BigInteger bits(byte[] bytes, long first, int count) {
    return BigInteger.valueOf(
        Arrays.stream(BitSet.valueOf(bytes).get((int) first, (int) first + count).toLongArray())
            .sum());
  }

  @Test
  void theReferenceStreamHoldsBothKindsAndTheBuiltInCodecs() throws Exception {
    List<?> read = (List<?>) Serialization.read(resource("minimal-version1.ser"));
    @SuppressWarnings("unchecked")
    MinimalPerfectHash<String> words = (MinimalPerfectHash<String>) read.get(0);
    assertEquals(List.of(2L, 1L, 0L), Stream.of("cat", "dog", "hen").map(words::hash).toList());
    assertArrayEquals(
        new long[] {2, 0, 1},
        LongStream.of(-1, 0, 7).map(((LongMinimalPerfectHash) read.get(1))::hash).toArray());
    assertEquals(
        List.of(Codec.strings(), Codec.longs(), Codec.ints(), Codec.bytes()), read.subList(2, 6));
  }

  @Test
  void aUsersCodecMustBeSerializableItself() {
    Codec<String> own =
        TestFiles.codec("own", String.class, Codec.strings()::encode, Codec.strings()::decode);
    assertThrows(
        NotSerializableException.class,
        () -> Serialization.write(MinimalPerfectHash.of(KEYS, own)));
  }

  @Test
  void functionsFollowOneAnotherInAStream() throws Exception {
    MinimalPerfectHash<String> words = MinimalPerfectHash.of(streamed(300), Codec.strings());
    LongMinimalPerfectHash ids = LongMinimalPerfectHash.of(5, 6, 7);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ids.writeTo(out);
    words.writeTo(out);
    out.write(9);
    InputStream in = new ByteArrayInputStream(out.toByteArray());

    assertEquals(ids.hash(6), LongMinimalPerfectHash.readFrom(in).hash(6));
    assertArrayEquals(bytesOf(words), bytesOf(MinimalPerfectHash.readFrom(in, Codec.strings())));
    assertEquals(9, in.read());
    assertArrayEquals(bytesOf(words), bytesOf(Serialization.copy(words)));
  }

  @Test
  void everyTruncationAndEveryFlippedBitIsAnIoException() throws IOException {
    byte[] healthy = sample(300);
    for (int position = 0; position < healthy.length; position++) {
      byte[] start = Arrays.copyOf(healthy, position);
      assertFails(IOException.class, "truncated", () -> read(start, Codec.ints()));
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        byte[] bytes = healthy.clone();
        bytes[position] = (byte) (bytes[position] ^ (1 << bit));
        assertFalse(MinimalFuzzTarget.opens(bytes));
        MinimalFuzzTarget.fuzzerTestOneInput(bytes);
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
        "not by LongMinimal",
        () -> LongMinimalPerfectHash.readFrom(new ByteArrayInputStream(bytes)));
    assertFails(IOException.class, "magic number", () -> read(new byte[100], Codec.ints()));
    bytes[15] = -1;
    assertFails(
        IOException.class,
        "impossible",
        () -> read(MinimalFuzzTarget.resealed(bytes), Codec.ints()));
    bytes[8] = 2;
    assertFails(IOException.class, "version 2", () -> read(bytes, Codec.ints()));
  }

  @Test
  void anyBytesGiveAFunctionOrAnIoException(
      @TempDir(cleanup = CleanupMode.ON_SUCCESS) Path directory) throws Exception {
    Fuzzer.run(MinimalFuzzTarget.class, List.of(sample(0), sample(3), sample(300)), directory);
  }
}
