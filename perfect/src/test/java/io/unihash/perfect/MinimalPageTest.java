package io.unihash.perfect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.testing.Pages;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of docs/minimal-perfect-hashes.md. */
class MinimalPageTest {
  @Test
  void thePageShowsTheseExamples() throws IOException {
    Pages.assertExamplesAreIn("minimal-perfect-hashes.md", MinimalPageTest.class);
  }

  private record Row(String host, int level) {}

  @Test
  void keylessDictionariesAnswerForTheirKeys() {
    List<String> hosts = List.of("ads.example", "track.example");
    KeylessDictionary<String> blocked =
        KeylessDictionary.builder(Codec.strings()).checkBits(16).build(hosts);
    boolean refuse = blocked.mightContain("ads.example"); // true
    assertTrue(refuse);

    List<Row> rows = List.of(new Row("ads.example", 9), new Row("track.example", 15));
    KeylessDictionary<String> levels =
        KeylessDictionary.builder(Codec.strings())
            .valueBits(4)
            .checkBits(12)
            .build(rows, Row::host, Row::level);
    long level = levels.getOrDefault("ads.example", -1); // 9
    assertEquals(9, level);

    long[] ids = {30, 10};
    long[] years = {41, 7};
    LongKeylessDictionary ages = LongKeylessDictionary.builder().checkBits(0).build(ids, years);
    assertEquals(7, ages.getOrDefault(10, -1));
  }

  @Test
  void aTableOfValuesSitsBesideTheFunctionAndSurvivesAFile(@TempDir Path directory)
      throws IOException {
    List<String> towns = List.of("Bern", "Graz", "Lyon");
    int[] heights = {540, 353, 173};

    MinimalPerfectHash<String> number = MinimalPerfectHash.of(towns, Codec.strings());
    int[] table = new int[towns.size()];
    for (int i = 0; i < towns.size(); i++) {
      table[(int) number.hash(towns.get(i))] = heights[i];
    }
    int graz = table[(int) number.hash("Graz")]; // 353
    assertEquals(353, graz);

    Path path = directory.resolve("towns.mph");
    try (OutputStream out = Files.newOutputStream(path)) {
      number.writeTo(out);
    }
    try (InputStream in = Files.newInputStream(path)) {
      number = MinimalPerfectHash.readFrom(in, Codec.strings());
    }
    assertEquals(173, table[(int) number.hash("Lyon")]);
  }

  @Test
  void aBuilderTakesOptions() {
    long[] ids = {30, 10, 20};
    List<String> log = new ArrayList<>();
    LongMinimalPerfectHash number =
        LongMinimalPerfectHash.builder()
            .seed(42)
            .executor(ForkJoinPool.commonPool())
            .onProgress((phase, done, total) -> log.add(phase + " " + done + "/" + total))
            .build(ids);
    assertEquals(3, number.range());
    assertTrue(log.contains("INDEXING 3/3"));
  }
}
