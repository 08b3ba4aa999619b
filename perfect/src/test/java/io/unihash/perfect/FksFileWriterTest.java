package io.unihash.perfect;

import static io.unihash.perfect.Codec.bytes;
import static io.unihash.perfect.Codec.longs;
import static io.unihash.perfect.Codec.strings;
import static io.unihash.perfect.TestFiles.assertFails;
import static io.unihash.perfect.TestFiles.list;
import static io.unihash.perfect.TestFiles.numbered;
import static io.unihash.perfect.TestFiles.open;
import static io.unihash.perfect.TestFiles.writer;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.perfect.FksFileWriter.Phase;
import io.unihash.perfect.internal.codec.Fingerprint;
import io.unihash.perfect.internal.file.Settings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FksFileWriterTest {
  private static final Map<String, Long> OLD = Map.of("old", 1L);

  @TempDir Path directory;
  private Path target;

  @BeforeEach
  void writeTheOldFile() throws IOException {
    target = TestFiles.write(directory.resolve("target"), OLD);
  }

  private void assertOnlyTheTargetExistsAndHolds(Map<String, Long> entries) throws IOException {
    assertEquals(List.of(target), list(directory));
    assertEquals(entries, open(target));
  }

  @Test
  void nothingChangesWithoutACommit() throws IOException {
    try (var writer = writer(target)) {
      writer.putAll(numbered(10_000));
      assertEquals(OLD, open(target));
      assertEquals(2, list(directory).size());
    }
    assertOnlyTheTargetExistsAndHolds(OLD);
  }

  @Test
  void aFinishedWriterRefusesEverythingButClose() throws IOException {
    FksFileWriter<String, Long> writer = writer(target);
    writer.commit();
    assertFails(IllegalStateException.class, "has committed", () -> writer.put("late", 1L));
    assertFails(IllegalStateException.class, "has committed", writer::commit);
    writer.close();
    writer.close();
    assertFails(IllegalStateException.class, "is closed", () -> writer.putAll(Map.of()));
    assertOnlyTheTargetExistsAndHolds(Map.of());
  }

  /** Few copies fail one bucket, more unbalance the first level, and many fill a partition. */
  @ParameterizedTest
  @ValueSource(ints = {1, 20, 2_000, 100_000})
  void aRepeatedKeyIsNamedAtTheFirstDrawAndLeavesNoTrace(int copies) throws IOException {
    List<Long> draws = new ArrayList<>();
    try (var writer = writer(target)) {
      writer.putAll(numbered(40_000));
      for (int copy = 0; copy < copies; copy++) {
        writer.put("key 7", 0L);
      }
      writer.onProgress(
          (phase, done, total) -> {
            if (phase == Phase.HASHING && done == 0) {
              draws.add(total);
            }
          });
      assertFails(IllegalArgumentException.class, "key key 7 is repeated", writer::commit);
      // Once for the index, and once more to find the earliest repeat.
      assertEquals(2, draws.size());
      assertOnlyTheTargetExistsAndHolds(OLD);
      assertFails(IllegalStateException.class, "has failed", writer::commit);
    }
  }

  @Test
  void aRepeatedArrayIsNamedByItsContent() throws IOException {
    try (var writer = FksFile.writer(target, bytes(), longs())) {
      writer.put(new byte[] {1, 2}, 1L);
      writer.put(new byte[] {1, 2}, 2L);
      assertFails(IllegalArgumentException.class, "[1, 2]", writer::commit);
    }
  }

  @Test
  void distinctKeysWithOneFingerprintAreBothKept() throws IOException {
    // At the point 0 only the last group of seven bytes counts.
    Map<String, Long> map = Map.of("first..end", 1L, "second.end", 2L, "other", 3L);
    assertEquals(
        Fingerprint.of(strings().encode("first..end"), 0),
        Fingerprint.of(strings().encode("second.end"), 0));
    TestFiles.write(target, map, strings(), longs(), TestFiles.drawing(0));
    assertOnlyTheTargetExistsAndHolds(map);
    assertTrue(open(target).stats().draws() > 1);
  }

  @Test
  void aDrawThatPutsEveryKeyInOneBucketIsReplaced() throws IOException {
    Map<String, Long> map = numbered(50_000);
    Codec<String> padded =
        TestFiles.codec(
            "string", String.class, key -> Arrays.copyOf(strings().encode(key), 15), buffer -> "");
    TestFiles.write(target, map, padded, longs(), TestFiles.drawing(0));
    FksFile<String, Long> file = FksFile.open(target, padded, longs());
    assertEquals(map, file);
    assertEquals(2, file.stats().draws());
  }

  @Test
  void drawsThatNeverSeparateTheKeysEndInAnError() throws IOException {
    Map<String, Long> map = Map.of("first..end", 1L, "second.end", 2L);
    Settings zeros = TestFiles.drawing(new long[100_000]);
    assertFails(
        IOException.class,
        "draws separated",
        () -> TestFiles.write(target, map, strings(), longs(), zeros));
    assertOnlyTheTargetExistsAndHolds(OLD);
  }

  @Test
  void aRefusedPutLeavesTheBytesAsIfItHadNotBeenMade() throws IOException {
    String tooLong = "k".repeat(FksFile.MAX_KEY_BYTES + 1);
    try (var writer = FksFile.writer(target, strings(), strings())) {
      assertFails(NullPointerException.class, "null key", () -> writer.put(null, "value"));
      assertFails(NullPointerException.class, "key b is null", () -> writer.put("b", null));
      assertFails(
          IllegalArgumentException.class, "value of the key c", () -> writer.put("c", "\uD800"));
      assertFails(
          IllegalArgumentException.class,
          "16,777,217 bytes, and the limit is 16,777,216",
          () -> writer.put(tooLong, "value"));
      writer.put("a", "1");
      writer.commit();
    }
    Path clean = directory.resolve("clean");
    FksFile.write(clean, Map.of("a", "1"), strings(), strings());
    assertEquals(-1, Files.mismatch(clean, target));
  }

  @Test
  void theLongestKeyComesBack() throws IOException {
    byte[] key = new byte[FksFile.MAX_KEY_BYTES];
    key[key.length - 1] = 1;
    FksFile.write(target, Map.of(key, key), bytes(), bytes());
    assertArrayEquals(key, FksFile.open(target, bytes(), bytes()).get(key));
  }

  @Test
  void aFullFileRefusesMoreAtOnceAndStillCommits() throws IOException {
    try (var writer =
        new FksFileWriter<>(target, strings(), longs(), TestFiles.limited(3, 1_000))) {
      assertFails(
          IllegalStateException.class, "3 entries, not 4", () -> writer.putAll(numbered(4)));
      assertFails(
          IllegalStateException.class, "1,000 bytes", () -> writer.put("k".repeat(1_000), 0L));
      writer.putAll(numbered(3));
      assertFails(IllegalStateException.class, "at most 3 entries", () -> writer.put("more", 0L));
      writer.commit();
    }
    assertOnlyTheTargetExistsAndHolds(numbered(3));
  }

  @Test
  void aFailedWriteDiscardsTheEntriesAndNoCommitFollows() throws IOException {
    try (var writer = writer(target)) {
      Thread.currentThread().interrupt();
      assertThrows(IOException.class, () -> writer.putAll(numbered(10_000)));
      assertTrue(Thread.interrupted());
      assertOnlyTheTargetExistsAndHolds(OLD);
      assertFails(IllegalStateException.class, "has failed", writer::commit);
    }
  }

  @Test
  void progressRisesToTheTotalInEachPhase() throws IOException {
    record Report(Phase phase, long done, long total) {}
    List<Report> reports = new ArrayList<>();
    try (var writer = writer(target)) {
      writer.onProgress((phase, done, total) -> reports.add(new Report(phase, done, total)));
      writer.putAll(numbered(70_000));
      assertEquals(List.of(new Report(Phase.WRITING, 65_536, -1)), reports);
      writer.commit();
    }
    List<Phase> phases = reports.stream().map(Report::phase).toList();
    assertEquals(phases.stream().sorted().toList(), phases);
    for (Phase phase : Phase.values()) {
      List<Long> done =
          reports.stream().filter(report -> report.phase() == phase).map(Report::done).toList();
      assertEquals(done.stream().sorted().distinct().toList(), done);
      assertTrue(done.size() > 1 && reports.contains(new Report(phase, 70_000, 70_000)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aListenerCancelsByThrowing(Phase cancelled) throws IOException {
    try (var writer = writer(target)) {
      writer.putAll(numbered(5_000));
      writer.onProgress(
          (phase, done, total) -> {
            if (phase == cancelled && done == total) {
              throw new CancellationException();
            }
          });
      assertThrows(CancellationException.class, writer::commit);
      assertOnlyTheTargetExistsAndHolds(OLD);
    }
  }

  @Test
  void aBadTargetOrCodecIsRefusedBeforeAnyEntry() throws IOException {
    assertFails(IOException.class, "not a regular file", () -> writer(directory));
    assertFails(IOException.class, "does not exist", () -> writer(directory.resolve("no/file")));
    for (String name : List.of("", "é".repeat(128))) {
      Codec<Long> codec = TestFiles.codec(name, Long.class, longs()::encode, longs()::decode);
      assertFails(
          IllegalArgumentException.class, "1 to 255", () -> FksFile.writer(target, codec, longs()));
    }
    assertOnlyTheTargetExistsAndHolds(OLD);
  }

  @Test
  void theLongestNamesWork() throws IOException {
    Codec<Long> codec =
        TestFiles.codec("n".repeat(255), Long.class, longs()::encode, longs()::decode);
    Path path = directory.resolve("f".repeat(255));
    FksFile.write(path, Map.of(1L, 2L), codec, codec);
    assertEquals(Map.of(1L, 2L), FksFile.open(path, codec, codec));
  }

  @Test
  void ofTwoWritersTheLaterCommitWins() throws IOException {
    try (var first = writer(target);
        var second = writer(target)) {
      first.putAll(numbered(2));
      second.putAll(numbered(3));
      second.commit();
      first.commit();
    }
    assertOnlyTheTargetExistsAndHolds(numbered(2));
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows does not replace a mapped file")
  void aReaderKeepsTheEntriesOfTheFileItOpened() throws IOException {
    TestFiles.write(target, numbered(20_000));
    FksFile<String, Long> mapped = open(target);
    TestFiles.write(target, OLD);
    assertEquals(numbered(20_000), mapped);
    assertOnlyTheTargetExistsAndHolds(OLD);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "r--r-----", "rw-rw-rw-"})
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "POSIX permissions")
  void aReplacementIsPrivateUntilItTakesTheOldPermissions(String mode) throws IOException {
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString(mode));
    try (var writer = writer(target)) {
      assertEquals("rw-------", modeOf(list(directory).get(0)));
      writer.commit();
    }
    assertEquals(mode, modeOf(target));
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "POSIX permissions")
  void aNewFileHasThePermissionsOfAnyOther() throws IOException {
    assertEquals(modeOf(Files.createFile(directory.resolve("other"))), modeOf(target));
  }

  private static String modeOf(Path path) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need a privilege")
  void aLinkStaysALink() throws IOException {
    Path link = Files.createSymbolicLink(directory.resolve("link"), target);
    TestFiles.write(link, numbered(2));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals(numbered(2), open(target));
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need a privilege")
  void aDanglingLinkIsFollowedAndALoopIsRefused() throws IOException {
    Files.delete(target);
    Files.createSymbolicLink(directory.resolve("inner"), target.getFileName());
    Path link = Files.createSymbolicLink(directory.resolve("outer"), Path.of("inner"));
    TestFiles.write(link, numbered(2));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals(numbered(2), open(target));

    Path loop = Files.createSymbolicLink(directory.resolve("loop"), Path.of("loop"));
    assertFails(IOException.class, "too many levels", () -> writer(loop));
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "POSIX permissions")
  void aTargetThatIsMovedAwayStillPassesOnItsMode() throws IOException {
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-r-----"));
    try (var writer = writer(target)) {
      Files.move(target, directory.resolve("backup"));
      writer.commit();
    }
    assertEquals("rw-r-----", modeOf(target));
  }

  @Test
  void aListenerThatThrowsDuringPutCancelsThoughTheCallerGoesOn() throws IOException {
    try (var writer = writer(target)) {
      writer.onProgress(
          (phase, done, total) -> {
            if (total < 0) {
              throw new CancellationException();
            }
          });
      assertThrows(CancellationException.class, () -> writer.putAll(numbered(70_000)));
      assertFails(IllegalStateException.class, "has failed", writer::commit);
      assertOnlyTheTargetExistsAndHolds(OLD);
    }
  }

  @Test
  void aValueOverOneGibibyteIsRefusedAndTheWriterGoesOn() throws IOException {
    Codec<Integer> zeros =
        TestFiles.codec("zeros", Integer.class, byte[]::new, ByteBuffer::remaining);
    try (var writer = FksFile.writer(target, strings(), zeros)) {
      assertFails(
          IllegalArgumentException.class,
          "value of the key big: it takes 1,073,741,825 bytes, and the limit is 1,073,741,824",
          () -> writer.put("big", FksFile.MAX_VALUE_BYTES + 1));
      writer.put("small", 3);
      writer.commit();
    }
    assertEquals(Map.of("small", 3), FksFile.open(target, strings(), zeros));
  }

  @Test
  void aKeyCodecWithAPrimitiveTypeIsRefusedByName() throws IOException {
    Codec<Long> primitive = TestFiles.codec("long", long.class, longs()::encode, longs()::decode);
    String message = "\"long\" has the type long, which no object has; its type() must return Long";
    assertFails(
        IllegalArgumentException.class, message, () -> FksFile.writer(target, primitive, longs()));
    assertFails(
        IllegalArgumentException.class, message, () -> FksFile.open(target, primitive, longs()));
    assertEquals(OLD, FksFile.open(target, strings(), primitive));
  }
}
