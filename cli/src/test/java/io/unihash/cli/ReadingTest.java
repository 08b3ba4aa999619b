package io.unihash.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.perfect.Codec;
import io.unihash.perfect.FksFile;
import io.unihash.testing.Floods;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that read a dictionary or a list of keys. */
class ReadingTest {
  @TempDir Path directory;

  private <K, V> Path file(Map<K, V> entries, Codec<K> keys, Codec<V> values) throws IOException {
    Path path = directory.resolve("file.fks");
    FksFile.write(path, entries, keys, values);
    return path;
  }

  @Test
  void getPrintsWhatItFindsAndTheStatusSaysWhetherThatWasAll() throws IOException {
    Path path = file(Map.of("a", "1", "@b", "2", " ", "3"), Codec.strings(), Codec.strings());
    assertEquals(new Run(0, "2\n1\n", ""), Run.of("get", path, "@b", "a"));
    Run some = Run.fed("\uFEFFa\r\n\nx\n \n".getBytes(UTF_8), "get", path);
    assertEquals(
        List.of(1, "1\n3\n", 1L), List.of(some.status(), some.out(), some.err().lines().count()));
    Run.of("get", path, "\uFFFD").failedWith("locale", "standard input");
  }

  @Test
  void numbersAreNumbersAndOtherCodecsAreBase64() throws IOException {
    Codec<String> own =
        new Codec<>() {
          @Override
          public String name() {
            return "own\033";
          }

          @Override
          public Class<?> type() {
            return String.class;
          }

          @Override
          public byte[] encode(String value) {
            return value.getBytes(UTF_8);
          }

          @Override
          public String decode(ByteBuffer bytes) {
            throw new AssertionError();
          }
        };
    Path path = file(Map.of(-5L, "cat"), Codec.longs(), own);
    assertEquals("Y2F0\n", Run.of("get", path, "-5").succeeded().out());
    assertEquals(
        "{\"key\":-5,\"value\":\"Y2F0\"}\n", Run.of("dump", path, "--format", "jsonl").out());
    assertTrue(
        Run.of("info", path)
            .out()
            .startsWith("keys      long\nvalues    own\\u001b\nentries   1\n"));
    Run.of("get", path, "five").failedWith("\"five\" is not a whole number");
    assertEquals("7\n", Run.of("get", file(Map.of("cat", 7), own, Codec.ints()), "Y2F0").out());
  }

  @Test
  void controlCharactersReachAPipeButNoTerminal() throws IOException {
    String raw = "\033[2J\u009b\u202e\n";
    Path path = file(Map.of("a", raw), Codec.strings(), Codec.strings());
    assertEquals(raw + "\n", Run.of("get", path, "a").out());
    for (Object[] command :
        new Object[][] {
          {"get", path, "a", raw}, {"dump", path}, {"dump", path, "--format=jsonl"}
        }) {
      Run run = Run.on(true, new byte[0], command);
      assertTrue(run.out().contains("[2J\\u009b\\u202e\\n"), run.out());
      assertFalse((run.out() + run.err()).contains("\033"));
    }
  }

  @Test
  void damageIsAnErrorForEveryCommand() throws IOException {
    Path path = file(Map.of("a", "1"), Codec.strings(), Codec.strings());
    assertTrue(Run.of("verify", path).succeeded().out().contains("is sound: 1 entry"));
    byte[] bytes = Files.readAllBytes(path);
    bytes[80] = '2';
    Files.write(path, bytes);
    for (String command : List.of("get", "dump", "info", "verify")) {
      Run.of(command, path).failedWith("file.fks is damaged");
      Run.of(command, directory).failedWith("no manifest");
    }
    assertEquals("2\n", Run.of("get", "--no-verify", path, "a").out());
  }

  @Test
  void collisionsShowsTheFloodThatADrawnFunctionSpreads() {
    String keys = String.join("\n", Floods.strings(10)) + "\nAa\nBB\nBB\nalone";
    List<String> lines =
        Run.fed(keys.getBytes(UTF_8), "collisions", "-").succeeded().out().lines().toList();
    assertEquals("Distinct keys: 1,027. Buckets, as in a HashMap: 2,048.", lines.get(0));
    assertTrue(lines.get(4).matches("largest bucket +1,02\\d +\\d\\d? .*"), lines.get(4));
    assertTrue(
        lines.get(8).contains("1,024 keys") && lines.get(9).endsWith("2112  \"Aa\", \"BB\""),
        lines.toString());
    Run.of("collisions", "-").succeeded();
  }

  @ParameterizedTest
  @ValueSource(strings = {"build", "get", "dump", "info", "verify", "collisions", "demo"})
  void everyCommandHasHelpWithAnExample(String command) {
    assertTrue(
        Run.of(command, "--help").succeeded().out().contains("Example:\n  unihash " + command));
  }

  @Test
  void progressShowsTheRateAndTheTimeLeft() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    long[] now = {0};
    Progress progress =
        new Progress(
            new Terminal(InputStream.nullInputStream(), err, err, true, true), () -> now[0]);
    now[0] = 25_000_000_000L;
    progress.report("Reading", 50_000, 0.25);
    progress.report("Reading", 50_001, 0.25);
    assertEquals(
        "\rReading [#####               ] 50,000 rows, 2,000 a second, 1:15 left\033[K",
        err.toString(UTF_8));
  }

  @Test
  void recordsArePrintedAsJsonWhereTheNameHoldsTheShape() throws IOException {
    record Maker(String name, TimeUnit delay, char grade) {}
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Product(
        long cents, Boolean sold, List<Double> sizes, byte[] tag, UUID id, Maker maker) {}
    Product product =
        new Product(
            250,
            null,
            List.of(0.5, Double.NaN),
            new byte[] {1},
            new UUID(0, 1),
            new Maker("\"A\"\n", TimeUnit.DAYS, '\uD800'));
    Path path = file(Map.of("A-17", product), Codec.strings(), Codec.ofRecord(Product.class));
    String json =
        """
        {"cents":250,"sold":null,"sizes":[0.5,"NaN"],"tag":"AQ==",\
        "id":"00000000-0000-0000-0000-000000000001",\
        "maker":{"name":"\\"A\\"\\n","delay":"DAYS","grade":"\\ud800"}}\
        """;
    assertEquals(new Run(0, json + "\n", ""), Run.of("get", path, "A-17"));
    assertEquals(
        "{\"key\":\"A-17\",\"value\":" + json + "}\n",
        Run.of("dump", path, "--format", "jsonl").out());

    record Wide(Product first, Product second) {}
    file(Map.of("A", new Wide(null, null)), Codec.strings(), Codec.ofRecord(Wide.class));
    assertEquals("AAA=\n", Run.of("get", path, "A").out());
  }

  @Test
  void getCanPairEachAnswerWithItsQuestion() throws IOException {
    Path path = file(Map.of("a\tb", 1L), Codec.strings(), Codec.longs());
    assertEquals("\"a\tb\"\t1\n", Run.of("get", path, "a\tb", "x", "--format", "tsv").out());
    assertEquals(
        new Run(0, "{\"key\":\"a\\tb\",\"value\":1}\n{\"key\":\"x\",\"value\":0}\n", ""),
        Run.of("get", path, "a\tb", "x", "--format", "jsonl", "--default", "0"));
    assertEquals(
        new Run(0, "?\n?\n1\n", ""),
        Run.fed("x\n\na\tb\n".getBytes(UTF_8), "get", path, "--default", "?"));
  }

  @Test
  void aPlainDumpHasNoQuotingAndSoNoTabInACell() throws IOException {
    Path path = file(Map.of("a", "\"Big\" Ltd"), Codec.strings(), Codec.strings());
    assertEquals(new Run(0, "a\t\"Big\" Ltd\n", ""), Run.of("dump", path, "--quotes", "none"));
    path = file(Map.of("a", "x\ty"), Codec.strings(), Codec.strings());
    Run.of("dump", path, "--quotes", "none").failedWith("\"a\"", "a tab or a line break");
  }
}
