package io.unihash.perfect;

import static io.unihash.perfect.Codec.bytes;
import static io.unihash.perfect.Codec.longs;
import static io.unihash.perfect.Codec.strings;
import static io.unihash.perfect.TestFiles.assertFails;
import static io.unihash.perfect.TestFiles.recreate;
import static io.unihash.perfect.TestFiles.resealed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FksFileDamageTest {
  private static final int HEADER_LENGTH = 66 + 2 * "string".length();

  @TempDir Path directory;
  private Path path;
  private byte[] healthy;

  @BeforeEach
  void writeAHealthyFile() throws IOException {
    path = directory.resolve("file");
    FksFile.write(path, FksFileFuzzTarget.ENTRIES, strings(), strings());
    healthy = Files.readAllBytes(path);
  }

  private byte[] flipped(int position, int bits) {
    byte[] bytes = healthy.clone();
    bytes[position] = (byte) (bytes[position] ^ bits);
    return bytes;
  }

  private void assertOpenFails(String message, byte[] bytes) throws IOException {
    recreate(path, bytes);
    IOException thrown =
        assertFails(IOException.class, message, () -> FksFile.open(path, strings(), strings()));
    assertTrue(thrown.getMessage().startsWith(path.toString()));
  }

  private void assertBothOpensFail(String message, byte[] bytes) throws IOException {
    assertOpenFails(message, bytes);
    assertFails(
        IOException.class, message, () -> FksFile.openUnverified(path, strings(), strings()));
  }

  @Test
  void openNoticesEveryFlippedByte() throws IOException {
    for (int position = 0; position < healthy.length; position++) {
      for (int bits : new int[] {1, 0xFF}) {
        if (position < HEADER_LENGTH) {
          assertBothOpensFail(path.toString(), flipped(position, bits));
        } else {
          assertOpenFails("is damaged: the checksum of its", flipped(position, bits));
        }
      }
    }
  }

  @Test
  void everyTruncationIsCalledOne() throws IOException {
    for (int length = 1; length < healthy.length; length++) {
      assertBothOpensFail("is truncated", Arrays.copyOf(healthy, length));
    }
  }

  @Test
  void withoutVerificationEveryFlippedBitIsHarmlessOrAnIoException() throws IOException {
    int noticed = 0;
    for (int position = 0; position < healthy.length; position++) {
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        recreate(path, resealed(flipped(position, 1 << bit)));
        noticed += FksFileFuzzTarget.readsWithoutError(path) ? 0 : 1;
      }
    }
    assertTrue(noticed > healthy.length, "noticed " + noticed);
  }

  @Test
  void theErrorSaysWhatIsWrong() throws IOException {
    assertBothOpensFail("is empty", new byte[0]);
    assertBothOpensFail("not a dictionary file", "cat,3\n".getBytes(StandardCharsets.UTF_8));
    assertBothOpensFail("not a dictionary file", new byte[1_000]);
    assertBothOpensFail("newer format version 2", flipped(8, 3));
    assertBothOpensFail("damaged: there is no format version 0", flipped(8, 1));
    assertBothOpensFail("damaged: the checksum of its header", flipped(24, 1));
    assertBothOpensFail("damaged: it has", Arrays.copyOf(healthy, healthy.length + 1));
    assertBothOpensFail("impossible sizes", resealed(flipped(27, 0x10)));
    assertOpenFails("checksum of its records", flipped(HEADER_LENGTH, 1));
    assertOpenFails("checksum of its functions", flipped(healthy.length - 1, 1));
    assertThrows(NoSuchFileException.class, () -> TestFiles.open(directory.resolve("missing")));
    assertFails(IOException.class, "not a regular file", () -> TestFiles.open(directory));
  }

  @Test
  void theWrongCodecIsNamedBesideTheRightOne() {
    assertFails(
        IOException.class,
        "key codec \"string\", not \"bytes\"",
        () -> FksFile.open(path, bytes(), strings()));
    assertFails(
        IOException.class,
        "value codec \"string\", not \"long\"",
        () -> FksFile.openUnverified(path, strings(), longs()));
  }

  @Test
  void aRecordThatClaimsAGigabyteAllocatesNothing() throws IOException {
    byte[] bytes = healthy.clone();
    ByteBuffer.wrap(bytes).put(HEADER_LENGTH, new byte[] {1, -128, -128, -128, -128, 4});
    FksFile<String, String> file =
        FksFile.openUnverified(recreate(path, bytes), strings(), strings());
    assertFails(UncheckedIOException.class, "no valid record", () -> List.copyOf(file.values()));
  }

  @Test
  void bytesThatABuiltInCodecNeverWritesAreDamage() throws IOException {
    for (Codec<?> codec : List.of(strings(), longs(), Codec.ints())) {
      Codec<byte[]> impostor =
          TestFiles.codec(codec.name(), byte[].class, bytes()::encode, bytes()::decode);
      for (int length : new int[] {1, 9}) {
        byte[] value = new byte[length];
        value[0] = (byte) 0xFF;
        FksFile.write(path, Map.of("key", value), strings(), impostor);
        FksFile<String, ?> file = FksFile.open(path, strings(), codec);
        assertFails(UncheckedIOException.class, "cannot decode", () -> file.get("key"));
      }
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void noDescriptorOutlivesAnOpenOrAWriter() throws IOException {
    Path large = TestFiles.write(directory.resolve("large"), TestFiles.numbered(20_000));
    FksFile<String, Long> stillOpen = TestFiles.open(large);
    assertBothOpensFail("is empty", new byte[0]);
    assertBothOpensFail("is truncated", Arrays.copyOf(healthy, 100));
    assertOpenFails("is damaged", flipped(HEADER_LENGTH, 1));
    try (var writer = TestFiles.writer(large)) {
      writer.putAll(stillOpen);
      writer.put("key 1", 1L);
      assertEquals(1, descriptorsInDirectory());
      assertThrows(IllegalArgumentException.class, writer::commit);
    }
    assertEquals(0, descriptorsInDirectory());
  }

  private int descriptorsInDirectory() throws IOException {
    int count = 0;
    for (Path descriptor : TestFiles.list(Path.of("/proc/self/fd"))) {
      if (Files.isSymbolicLink(descriptor)
          && Files.readSymbolicLink(descriptor).startsWith(directory.toRealPath())) {
        count++;
      }
    }
    return count;
  }
}
