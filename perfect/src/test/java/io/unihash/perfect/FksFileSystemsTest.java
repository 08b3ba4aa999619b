package io.unihash.perfect;

import static io.unihash.perfect.Codec.bytes;
import static io.unihash.perfect.Codec.ints;
import static io.unihash.perfect.Codec.longs;
import static io.unihash.perfect.Codec.strings;
import static io.unihash.perfect.TestFiles.assertFails;
import static io.unihash.perfect.TestFiles.list;
import static io.unihash.perfect.TestFiles.numbered;
import static io.unihash.perfect.TestFiles.open;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import io.unihash.testing.Fuzzer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that cannot be mapped: in a jar, in memory, or behind a stream. */
class FksFileSystemsTest {
  /** Over 1 MB, and enough for the writer to need a scratch file. */
  private static final Map<String, Long> ENTRIES = numbered(50_000);

  @TempDir Path directory;

  static Stream<Configuration> configurations() {
    return Stream.of(
        Configuration.unix(),
        Configuration.windows(),
        Configuration.unix().toBuilder().setAttributeViews("basic", "posix").build());
  }

  @ParameterizedTest
  @MethodSource("configurations")
  void aFileInMemoryIsWrittenTwiceAndOpens(Configuration configuration) throws IOException {
    try (FileSystem memory = Jimfs.newFileSystem(configuration)) {
      assertWritesTwiceAndOpens(memory.getPath("file").toAbsolutePath());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFileInAJarIsWrittenTwiceAndOpensWithoutATemporaryFile(boolean posix) throws IOException {
    Path jar = directory.resolve("data.jar");
    try (FileSystem zip =
        FileSystems.newFileSystem(
            jar, Map.of("create", "true", "enablePosixFileAttributes", posix))) {
      assertWritesTwiceAndOpens(zip.getPath("/file"));
    }
    FksFile<String, Long> file;
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      file = open(zip.getPath("/file"));
      assertEquals(List.of(jar), list(directory));
    }
    assertEquals(ENTRIES, file);
  }

  @Test
  void aPendingInterruptDoesNotCloseAJar() throws IOException {
    Path jar = directory.resolve("data.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("file").setLastModifiedTime(FileTime.fromMillis(1L << 40)));
      out.write(bytesOf(numbered(3)));
    }
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      Thread.currentThread().interrupt();
      try {
        assertEquals(numbered(3), open(zip.getPath("/file")));
      } finally {
        assertTrue(Thread.interrupted());
      }
    }
  }

  private static void assertWritesTwiceAndOpens(Path path) throws IOException {
    assertEquals(numbered(3), open(TestFiles.write(path, numbered(3))));
    assertEquals(ENTRIES, open(TestFiles.write(path, ENTRIES)));
    assertEquals(ENTRIES, FksFile.openUnverified(path, strings(), longs()));
    try (var writer = TestFiles.writer(path)) {
      writer.putAll(ENTRIES);
      writer.put("key 1", 1L);
      assertFails(IllegalArgumentException.class, "is repeated", writer::commit);
    }
    assertEquals(List.of(path), list(path.getParent()));
  }

  private byte[] bytesOf(Map<String, Long> entries) throws IOException {
    return Files.readAllBytes(TestFiles.write(directory.resolve("file"), entries));
  }

  private static FksFile<String, Long> read(byte[] bytes) throws IOException {
    return FksFile.read(new ByteArrayInputStream(bytes), strings(), longs());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 50_000})
  void aStreamThatTricklesIsReadToItsEndAndLeftOpen(int size) throws IOException {
    InputStream trickle =
        new ByteArrayInputStream(bytesOf(numbered(size))) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, Math.min(length, 5));
          }

          @Override
          public void close() {
            throw new AssertionError("closed");
          }
        };
    FksFile<String, Long> file = FksFile.read(trickle, strings(), longs());

    assertEquals(numbered(size), file);
    assertEquals(file, numbered(size));
    assertEquals(0, trickle.available());
    file.close();
    assertFails(IllegalStateException.class, "is closed", file::size);
  }

  @Test
  void aCopyIsWholeWhereverItsLastSegmentEnds() throws IOException {
    Path path = directory.resolve("file");
    for (int length = 0; length <= 32; length++) {
      Map<String, Long> entries = Map.of("k".repeat(length), 7L);
      TestFiles.write(path, entries);
      assertEquals(entries, open(path, strings(), longs(), TestFiles.copied(5)));
    }
  }

  @Test
  void aStreamIsCheckedAsAFileIs() throws IOException {
    byte[] bytes = bytesOf(ENTRIES);
    for (int length : new int[] {20, 1 << 18, (1 << 18) + 3, bytes.length - 1}) {
      assertFails(
          IOException.class, " " + length + " bytes", () -> read(Arrays.copyOf(bytes, length)));
    }
    assertFails(IOException.class, "is empty", () -> read(new byte[0]));
    assertFails(IOException.class, "more than", () -> read(Arrays.copyOf(bytes, bytes.length + 1)));
    assertFails(
        IOException.class,
        "not \"int\"",
        () -> FksFile.read(new ByteArrayInputStream(bytes), strings(), ints()));
    assertFails(
        NullPointerException.class, "resource", () -> FksFile.read(null, strings(), longs()));
    bytes[500_000]++;
    assertFails(IOException.class, "checksum of its records", () -> read(bytes));
  }

  @Test
  void aStreamThatClaimsTerabytesAllocatesLittle() throws IOException {
    byte[] bytes = bytesOf(numbered(3));
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putLong(16, 1L << 42);
    byte[] resealed = TestFiles.resealed(bytes);
    long before = Fuzzer.allocatedBytes();
    assertFails(IOException.class, "is truncated", () -> read(resealed));
    assertTrue(Fuzzer.allocatedBytes() - before < 1_000_000);
  }
}
