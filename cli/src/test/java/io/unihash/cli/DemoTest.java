package io.unihash.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemoTest {
  @TempDir Path directory;

  @Test
  void withoutAFileItChecksTheUnicodeNamesInEveryTableAndEndsWithTheFlood() {
    List<String> lines = Run.of("demo", "--keys=").succeeded().out().lines().toList();
    assertTrue(lines.get(0).contains("Unicode character names"));
    assertEquals(4, lines.stream().filter(line -> line.contains("Agrees with HashMap")).count());
    assertTrue(lines.get(lines.size() - 1).contains("hashes their content"));
  }

  @ParameterizedTest
  @CsvSource({"a|b||a|a,4 keys,2 distinct", "only,1 key,1 distinct", "'',0 keys,0 distinct"})
  void keysAndRepeatsAreCounted(String text, String keys, String distinct) throws IOException {
    Path file = Files.writeString(directory.resolve("keys.txt"), text.replace('|', '\n'));
    String out = Run.of("demo", file).succeeded().out();
    assertTrue(out.startsWith("Read " + keys + " from " + file + ": " + distinct), out);
  }

  @Test
  void aMissingFileGetsOneLineAndNothingElse() {
    Run run = Run.of("demo", "--keys=" + directory.resolve("absent"));
    run.failedWith("there is no such file");
    assertEquals("", run.out());
  }
}
