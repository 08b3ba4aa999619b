package io.unihash.perfect;

import static io.unihash.perfect.Codec.strings;
import static io.unihash.perfect.TestFiles.assertFails;
import static io.unihash.perfect.TestFiles.list;
import static io.unihash.perfect.TestFiles.numbered;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.unihash.perfect.FksFileWriter.OnRepeat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a writer does about repeated keys, and what a file says of itself. */
class FksFileRepeatsTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({"KEEP_FIRST,3", "KEEP_LAST,3", "KEEP_FIRST,40000", "KEEP_LAST,40000"})
  void theBytesAreThoseOfTheEntriesThatStay(OnRepeat policy, int keys) throws IOException {
    Map<String, String> staying = new LinkedHashMap<>();
    Random random = new Random(keys);
    Path path = directory.resolve("file");
    try (var writer = FksFile.writer(path, strings(), strings()).onRepeat(policy)) {
      for (int entry = 0; entry < 60_000; entry++) {
        // A few keys are longer than the chunks in which the search keeps them.
        String key = entry % 9_000 == 1 ? "k".repeat(70_000) : "key " + random.nextInt(keys);
        writer.put(key, "value " + entry);
        if (policy == OnRepeat.KEEP_LAST) {
          staying.remove(key);
        }
        staying.putIfAbsent(key, "value " + entry);
      }
      writer.commit();
    }
    assertEquals(List.of(path), list(directory));
    FksFile.write(directory.resolve("clean"), staying, strings(), strings());
    assertEquals(-1, Files.mismatch(directory.resolve("clean"), path));
  }

  @Test
  void theEarliestRepeatIsReportedWithBothEntries() throws IOException {
    try (var writer = TestFiles.writer(directory.resolve("file"))) {
      writer.putAll(numbered(20_000));
      writer.put("key 19000", 0L);
      writer.putAll(numbered(20_000));
      RepeatedKeyException repeat = assertThrows(RepeatedKeyException.class, writer::commit);
      assertEquals(
          List.of("key 19000", 19_000L, 20_000L),
          List.of(repeat.key(), repeat.firstEntry(), repeat.secondEntry()));
    }
  }

  @Test
  void aCancellationAtAnyReportLeavesNothingBehind() throws IOException {
    for (int allowed = 0; list(directory).isEmpty(); allowed++) {
      int[] left = {allowed};
      try (var writer = TestFiles.writer(directory.resolve("file")).onRepeat(OnRepeat.KEEP_LAST)) {
        writer.putAll(numbered(100));
        writer.put("key 7", -7L);
        writer.onProgress(
            (phase, done, total) -> {
              if (left[0]-- == 0) {
                throw new CancellationException();
              }
            });
        writer.commit();
      } catch (CancellationException expected) {
        assertEquals(List.of(), list(directory));
      }
    }
    assertEquals(-7L, TestFiles.open(directory.resolve("file")).get("key 7"));
  }

  @Test
  void aFileDescribesItselfAndCountsItsBuckets() throws IOException {
    Path path = TestFiles.write(directory.resolve("file"), numbered(1_000));
    assertEquals(
        new FksFileDescription("string", "long", 1_000, Files.size(path), 1),
        FksFile.describe(path));
    Map<Integer, Long> sizes = TestFiles.open(path).bucketSizes();
    assertEquals(500, sizes.values().stream().mapToLong(count -> count).sum());
    assertEquals(
        1_000, sizes.entrySet().stream().mapToLong(size -> size.getKey() * size.getValue()).sum());

    Files.write(path, Arrays.copyOf(Files.readAllBytes(path), 200));
    assertFails(IOException.class, "is truncated", () -> FksFile.describe(path));
    assertFails(IOException.class, "not a regular file", () -> FksFile.describe(directory));
  }
}
