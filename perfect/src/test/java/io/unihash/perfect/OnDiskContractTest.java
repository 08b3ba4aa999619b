package io.unihash.perfect;

import static io.unihash.perfect.OnDisk.filesIn;
import static io.unihash.perfect.OnDisk.open;
import static io.unihash.perfect.TestFiles.assertFails;
import static io.unihash.perfect.TestFiles.numbered;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the writer and the reader promise, of one file and of shards alike. */
class OnDiskContractTest {
  private static final Map<String, Long> OLD = numbered(5);

  @TempDir Path directory;
  private Path target;
  private List<Path> oldFiles;

  private void writeTheOldVersion(OnDisk kind) throws IOException {
    target = kind.write(directory.resolve("target"), OLD);
    oldFiles = filesIn(directory);
  }

  private void assertNothingChanged() throws IOException {
    assertEquals(oldFiles, filesIn(directory));
    assertEquals(OLD, open(target));
  }

  private static String modeOf(Path path) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
  }

  @ParameterizedTest
  @EnumSource
  void aReaderKeepsItsVersionUntilItIsClosed(OnDisk kind) throws IOException {
    target = kind.write(directory.resolve("target"), numbered(40_000));
    FileDictionary<String, Long> first = open(target);
    for (int round = 0; round < 3; round++) {
      kind.write(target, OLD);
    }
    assertEquals(40_000, first.count());
    assertEquals(numbered(40_000), first);
    assertEquals(OLD, open(target));
    first.close();
    first.close();
    assertFails(IllegalStateException.class, "target is closed", first::count);
  }

  @ParameterizedTest
  @EnumSource
  void nothingChangesWithoutACommitAndARefusedPutLeavesNoTrace(OnDisk kind) throws IOException {
    writeTheOldVersion(kind);
    try (var writer = kind.writer(target)) {
      writer.putAll(numbered(40_000));
      assertEquals(OLD, open(target));
    }
    assertNothingChanged();
    try (var writer = kind.writer(target)) {
      assertFails(IllegalArgumentException.class, "surrogate", () -> writer.put("\uD800", 1L));
      writer.put("a", 1L);
      writer.commit();
      assertFails(IllegalStateException.class, "has committed", writer::commit);
    }
    assertEquals(Map.of("a", 1L), open(target));
  }

  @ParameterizedTest
  @CsvSource({"FILE,100", "SHARDS,100", "SHARDS,70000"})
  void theEarliestRepeatIsReportedWithBothEntries(OnDisk kind, long size) throws IOException {
    writeTheOldVersion(kind);
    try (var writer = kind.writer(target)) {
      writer.putAll(numbered((int) size));
      writer.put("key 77", 0L);
      writer.putAll(numbered(50));
      RepeatedKeyException repeat = assertThrows(RepeatedKeyException.class, writer::commit);
      assertEquals(
          List.of("key 77", 77L, size),
          List.of(repeat.key(), repeat.firstEntry(), repeat.secondEntry()));
    }
    assertNothingChanged();
  }

  @ParameterizedTest
  @CsvSource({"FILE,true", "FILE,false", "SHARDS,true", "SHARDS,false"})
  void aListenerCancelsAtAnyReportByClosingOrThrowing(OnDisk kind, boolean closes)
      throws IOException {
    writeTheOldVersion(kind);
    int allowed = 0;
    for (; OLD.equals(open(target)); allowed++) {
      int[] left = {allowed};
      try (var writer = kind.writer(target).onRepeat(FksFileWriter.OnRepeat.KEEP_LAST)) {
        writer.putAll(numbered(20));
        writer.put("key 7", -7L);
        writer.onProgress(
            (phase, done, total) -> {
              if (left[0]-- == 0) {
                if (!closes) {
                  throw new CancellationException();
                }
                assertDoesNotThrow(writer::close);
              }
            });
        writer.commit();
        assertTrue(left[0] >= 0, "it went on after a close");
      } catch (CancellationException expected) {
        assertNothingChanged();
      }
    }
    assertTrue(allowed > 8);
    assertEquals(-7L, open(target).get("key 7"));
  }

  @ParameterizedTest
  @EnumSource
  void anInterruptDiscardsAWriteAndSparesARead(OnDisk kind) throws IOException {
    writeTheOldVersion(kind);
    try (var writer = kind.writer(target)) {
      Thread.currentThread().interrupt();
      assertThrows(IOException.class, () -> writer.putAll(numbered(40_000)));
      assertEquals(OLD, open(target));
    } finally {
      assertTrue(Thread.interrupted());
    }
    assertNothingChanged();
  }

  @ParameterizedTest
  @CsvSource({"FILE,rw-------", "SHARDS,rw-------", "SHARDS,r--r-----", "SHARDS,rw-rw-rw-"})
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "POSIX permissions")
  void newFilesArePrivateUntilTheyTakeTheOldPermissions(OnDisk kind, String mode)
      throws IOException {
    writeTheOldVersion(kind);
    for (Path file : oldFiles) {
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
    }
    for (int round = 0; round < 2; round++) {
      try (var writer = kind.writer(target).onRepeat(FksFileWriter.OnRepeat.KEEP_FIRST)) {
        writer.putAll(OLD);
        writer.putAll(OLD);
        for (Path file : filesIn(directory)) {
          assertEquals(file.toString().endsWith(".tmp") ? "rw-------" : mode, modeOf(file));
        }
        writer.commit();
      }
    }
    for (Path file : filesIn(directory)) {
      assertEquals(mode, modeOf(file), file.toString());
    }
  }

  @ParameterizedTest
  @EnumSource
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need a privilege")
  void aLinkIsFollowedAsItWasAtTheStartEvenIfItDangles(OnDisk kind) throws IOException {
    Path link = Files.createSymbolicLink(directory.resolve("link"), Path.of("target"));
    kind.write(link, OLD);
    assertTrue(Files.isSymbolicLink(link));
    try (var writer = kind.writer(link)) {
      Files.delete(link);
      Files.createSymbolicLink(link, Path.of("elsewhere"));
      writer.commit();
    }
    assertEquals(Map.of(), open(directory.resolve("target")));
  }

  @ParameterizedTest
  @EnumSource
  void aBadTargetOrCodecIsRefusedBeforeAnyEntryAndLeavesNothing(OnDisk kind) throws IOException {
    assertFails(IOException.class, "does not exist", () -> kind.writer(directory.resolve("no/a")));
    Codec<Long> nameless = TestFiles.codec("", Long.class, Codec.longs()::encode, bytes -> 0L);
    assertFails(
        IllegalArgumentException.class,
        "1 to 255",
        () -> kind.writer(directory.resolve("a"), nameless, nameless));
    assertEquals(List.of(), TestFiles.list(directory));
    assertThrows(NoSuchFileException.class, () -> open(directory.resolve("a")));
  }

  @ParameterizedTest
  @EnumSource
  void damageToAnyFileAndAnotherCodecAreRefusedAtOpen(OnDisk kind) throws IOException {
    writeTheOldVersion(kind);
    assertFails(
        IOException.class,
        "codec \"long\", not \"int\"",
        () -> FileDictionary.open(target, Codec.strings(), Codec.ints()));
    for (Path file : oldFiles) {
      byte[] bytes = Files.readAllBytes(file);
      bytes[bytes.length - 5]++;
      TestFiles.recreate(file, bytes);
      assertFails(IOException.class, file.getFileName() + " is damaged", () -> open(target));
      bytes[bytes.length - 5]--;
      TestFiles.recreate(file, bytes);
    }
  }
}
