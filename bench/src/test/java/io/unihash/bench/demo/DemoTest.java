package io.unihash.bench.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @TempDir Path directory;

  @Test
  void withoutAFileItChecksTheUnicodeNamesInEveryTableAndEndsWithTheFlood() {
    assertEquals(0, run("--keys="));
    List<String> lines = out.toString(UTF_8).lines().toList();
    assertTrue(lines.get(0).contains("Unicode character names"));
    assertEquals(4, lines.stream().filter(line -> line.contains("Agrees with HashMap")).count());
    assertTrue(lines.get(lines.size() - 1).contains("hashes their content"));
  }

  @Test
  void repeatsAreCounted() throws IOException {
    assertReads("a\nb\n\na\na\n", "Read 4 keys from %s: 2 distinct, 2 repeats.");
  }

  @Test
  void oneKeyWorks() throws IOException {
    assertReads("only", "Read 1 key from %s: 1 distinct, 0 repeats.");
  }

  @Test
  void anEmptyFileWorks() throws IOException {
    assertReads("", "Read 0 keys from %s: 0 distinct, 0 repeats.");
  }

  @Test
  void aMissingFileGetsOneLineAndNothingElse() {
    assertEquals(1, run("--keys=" + directory.resolve("absent")));
    assertEquals("", out.toString(UTF_8));
    assertEquals(1, err.toString(UTF_8).lines().count());
    assertTrue(err.toString(UTF_8).contains("there is no such file"));
  }

  private void assertReads(String text, String firstLine) throws IOException {
    Path file = Files.writeString(directory.resolve("keys.txt"), text);
    assertEquals(0, run("--keys=" + file));
    assertEquals(
        firstLine.replace("%s", file.toString()),
        out.toString(UTF_8).lines().findFirst().orElseThrow());
  }

  private int run(String argument) {
    return Demo.run(
        List.of(argument),
        200,
        new PrintStream(out, true, UTF_8),
        new PrintStream(err, true, UTF_8));
  }
}
