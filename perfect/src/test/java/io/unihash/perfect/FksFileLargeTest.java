package io.unihash.perfect;

import static io.unihash.perfect.Codec.bytes;
import static io.unihash.perfect.Codec.ints;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files beyond 2 GiB. The profile {@code large} runs these; they need 9 GB of temporary space. */
@Tag("large")
class FksFileLargeTest {
  private static final long TWO_GIB = 1L << 31;

  @TempDir Path directory;

  @BeforeAll
  static void theHeapIsSmall() {
    assertTrue(Runtime.getRuntime().maxMemory() <= 64 << 20, "Run with -Plarge");
  }

  private static byte[] value(int key) {
    byte[] value = new byte[20_000 + key % 1_000];
    new SplittableRandom(key).nextBytes(value);
    return value;
  }

  @Test
  void valuesComeBackFromBothSidesOfTwoGib() throws IOException {
    int size = 110_000;
    Path path = directory.resolve("values");
    try (var writer = FksFile.writer(path, ints(), bytes())) {
      for (int key = 0; key < size; key++) {
        writer.put(key, value(key));
      }
      writer.commit();
    }
    assertTrue(Files.size(path) > TWO_GIB + 50_000_000);
    try (FksFile<Integer, byte[]> file = FksFile.open(path, ints(), bytes())) {
      int next = 0;
      for (Map.Entry<Integer, byte[]> entry : file.entrySet()) {
        assertEquals(next, entry.getKey());
        assertArrayEquals(value(next), entry.getValue());
        assertArrayEquals(entry.getValue(), file.get(next++));
      }
      assertEquals(size, next);
    }
  }

  @Test
  void anIndexOfMoreThanTwoGibFindsItsKeys() throws IOException {
    int size = 290_000_000;
    byte[] empty = {};
    Path path = directory.resolve("index");
    try (var writer = FksFile.writer(path, ints(), bytes())) {
      for (int key = 0; key < size; key++) {
        writer.put(key, empty);
      }
      writer.commit();
    }
    try (FksFile<Integer, byte[]> file = FksFile.open(path, ints(), bytes())) {
      assertTrue(
          Files.size(path) - file.contents().files().get(0).header().layout().recordsEnd()
              > TWO_GIB);
      assertEquals(size, file.size());
      for (int key = size - 1; key >= 0; key -= 293) {
        assertTrue(file.containsKey(key));
        assertFalse(file.containsKey(key + size));
      }
    }
  }
}
