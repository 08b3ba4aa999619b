package io.unihash.perfect.internal.shard;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.unihash.perfect.Codec;
import io.unihash.perfect.FksFile;
import io.unihash.perfect.ShardedFksFile;
import io.unihash.perfect.internal.codec.Fingerprint;
import io.unihash.testing.Fuzzer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** The manifest's format. The reference directory must never be written again. */
public class ManifestTest {
  private static final Path REFERENCE =
      Path.of("src/test/resources/io/unihash/perfect/sharded-version1");

  private static byte[] reference() throws IOException {
    return Files.readAllBytes(REFERENCE.resolve("manifest-000001"));
  }

  @Test
  void theReferenceDictionaryOpensAndIsAsThePageSpecifies() throws IOException {
    Map<String, Long> entries =
        LongStream.range(0, 40)
            .boxed()
            .collect(Collectors.toMap(number -> "key " + number, number -> number));
    assertEquals(entries, ShardedFksFile.open(REFERENCE, Codec.strings(), Codec.longs()));
    assertArrayEquals(reference(), Manifest.parse("", reference()).toBytes());

    ByteBuffer in = ByteBuffer.wrap(reference()).order(ByteOrder.LITTLE_ENDIAN);
    assertEquals(List.of(1, 1L, 3), List.of(in.getInt(8), in.getLong(12), in.getInt(44)));
    assertEquals(List.of("string", "long"), List.of(name(in.position(48)), name(in)));
    for (int shard = 0; shard < 3; shard++) {
      Path path = REFERENCE.resolve(name(in));
      FksFile<String, Long> file = FksFile.open(path, Codec.strings(), Codec.longs());
      int headerChecksum =
          ByteBuffer.wrap(Files.readAllBytes(path)).order(ByteOrder.LITTLE_ENDIAN).getInt(72);
      assertEquals(
          List.of(Files.size(path), file.size(), headerChecksum),
          List.of(in.getLong(), in.getInt(), in.getInt()));
      for (String key : file.keySet()) {
        long hash =
            Fingerprint.of(Codec.strings().encode(key), in.getLong(20)) * in.getLong(28)
                + in.getLong(36);
        assertEquals(shard, ((hash >>> 32) * 3) >>> 32);
      }
    }
    assertEquals(Integer.BYTES, in.remaining());
  }

  private static String name(ByteBuffer in) {
    byte[] bytes = new byte[in.get()];
    in.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  @Test
  void everyTruncationAndEveryFlippedBitIsAnIoException() throws IOException {
    byte[] healthy = reference();
    for (int position = 0; position < healthy.length; position++) {
      byte[] start = Arrays.copyOf(healthy, position);
      assertThrows(IOException.class, () -> Manifest.parse("", start));
      fuzzerTestOneInput(start);
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        byte[] bytes = healthy.clone();
        bytes[position] = (byte) (bytes[position] ^ (1 << bit));
        assertThrows(IOException.class, () -> Manifest.parse("", bytes));
        fuzzerTestOneInput(bytes);
      }
    }
  }

  @Test
  void aManifestCannotNameAFileOutsideItsDirectory() {
    Manifest manifest =
        new Manifest(1, "a", "b", Router.draw(1), List.of(new Shard("../other.fks", 100, 1, 0)));
    assertThrows(IOException.class, () -> Manifest.parse("", manifest.toBytes()));
  }

  @Test
  void theCountPassesTheLargestInt() {
    Shard full = new Shard("", 1, FksFile.MAX_ENTRIES, 0);
    assertEquals(
        10_000_000_000L,
        new Manifest(1, "a", "b", Router.draw(20), Collections.nCopies(20, full)).entries());
  }

  @Test
  void anyBytesGiveAManifestOrAnIoException(
      @TempDir(cleanup = CleanupMode.ON_SUCCESS) Path directory) throws Exception {
    Fuzzer.run(ManifestTest.class, List.of(reference()), directory);
  }

  /** Jazzer's entry point. It mends the checksum, so that changed fields get past it. */
  public static void fuzzerTestOneInput(byte[] input) {
    byte[] bytes = input.clone();
    if (bytes.length >= Integer.BYTES) {
      CRC32C crc = new CRC32C();
      crc.update(bytes, 0, bytes.length - Integer.BYTES);
      ByteBuffer.wrap(bytes)
          .order(ByteOrder.LITTLE_ENDIAN)
          .putInt(bytes.length - Integer.BYTES, (int) crc.getValue());
    }
    boolean unused =
        Fuzzer.withLittleMemory(
            () -> {
              try {
                Manifest manifest = Manifest.parse("", bytes);
                return manifest.shards().get(manifest.router().shardOf(bytes)) != null;
              } catch (IOException expected) {
                return false;
              }
            });
  }
}
