package io.unihash.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.perfect.Codec;
import io.unihash.perfect.FksFile;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar as a process, under a shell. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class JarIT {
  private static final String UNIHASH =
      "'%s' -XX:-UsePerfData $OPTIONS -jar '%s'"
          .formatted(
              Path.of(System.getProperty("java.home"), "bin", "java"),
              Path.of("target/unihash.jar").toAbsolutePath());

  @TempDir Path directory;

  /** The locale is one that knows only ASCII. */
  private ProcessBuilder shell(String script) {
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-c", "unihash() { " + UNIHASH + " \"$@\"; }\n" + script);
    builder.environment().put("LC_ALL", "C");
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return builder.directory(directory.toFile()).redirectErrorStream(true);
  }

  private String run(String script) throws IOException {
    return new String(shell(script).start().getInputStream().readAllBytes(), UTF_8);
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void theManualsExamplesPrintWhatItShows() throws IOException {
    String page = Files.readString(Path.of("../docs/command.md"));
    Files.writeString(
        directory.resolve("prices.csv"),
        Pattern.compile("(?s)```csv\n(.*?)```")
            .matcher(page)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1));
    List<MatchResult> examples =
        Pattern.compile("(?m)^\\$ (.*)\n((?:(?!\\$ |```).*\n)*)").matcher(page).results().toList();
    assertTrue(examples.size() >= 8);
    for (MatchResult example : examples) {
      assertEquals(example.group(2), run(example.group(1)), example.group(1));
    }
  }

  @Test
  void theStatusIsThatOfGrepAndAKeyThatTheLocaleManglesIsRefused() throws IOException {
    String output =
        run(
            """
            key=$'\\xc3\\x96l'
            echo "$key,1" | unihash build - -o a.fks 2>/dev/null
            echo "$key" | unihash get a.fks; echo "status $?"
            unihash get a.fks absent 2>/dev/null; echo "status $?"
            unihash get b.fks absent 2>/dev/null; echo "status $?"
            unihash get a.fks "$key"
            """);
    assertTrue(output.matches("1\nstatus 0\nstatus 1\nstatus 2\n(1|.*standard input.*)\n"), output);
  }

  @Test
  void aClosedPipeEndsQuietly() throws IOException {
    assertEquals(
        "1\t1\n0\n",
        run(
            "seq 100000 | unihash build - -o a.fks --key 1 --value 1 2>/dev/null; unihash dump a.fks | head -1; echo ${PIPESTATUS[0]}"));
  }

  @Test
  void getAnswersEachKeyBeforeTheNextIsSent() throws Exception {
    FksFile.write(
        directory.resolve("a.fks"), Map.of("a", 1, "b", 2), Codec.strings(), Codec.ints());
    Process process = shell("exec " + UNIHASH + " get a.fks").start();
    try (Writer keys = process.outputWriter(UTF_8)) {
      for (String key : List.of("a", "b")) {
        keys.append(key).append('\n').flush();
        assertEquals(
            key.equals("a") ? "1" : "2",
            assertTimeoutPreemptively(
                Duration.ofMinutes(1), () -> process.inputReader(UTF_8).readLine()));
      }
    } finally {
      process.destroyForcibly();
    }
  }

  /** The JVM treats this signal as it does Ctrl-C, which a shell without a terminal ignores. */
  @ParameterizedTest
  @ValueSource(strings = {"-o old.fks", "-o new --shards 3"})
  void aSignalLeavesTheOldFileAndNothingElse(String output) throws Exception {
    FksFile.write(directory.resolve("old.fks"), Map.of("a", "1"), Codec.strings(), Codec.strings());
    Process process = shell("exec " + UNIHASH + " build - " + output).start();
    try (Writer rows = process.outputWriter(UTF_8)) {
      // A pipe holds far less, so once these are written the build is under way.
      for (int row = 0; row < 200_000; row++) {
        rows.write("key " + row + ",1\n");
      }
      rows.flush();
      assertEquals(2, files().size());
      process.toHandle().destroy();
      assertEquals(128 + 15, process.waitFor());
    }
    assertEquals(List.of("old.fks"), files());
    assertEquals("a\t1\n", run("unihash dump old.fks"));
  }

  @Test
  void aMillionRowsWithRepeatsBuildInSixteenMegabytes() throws IOException {
    String output =
        run(
            "(seq 700000; seq 300000) | OPTIONS=-Xmx16m unihash build - -o a.fks --key 1 --value 1 --on-repeat last");
    assertTrue(
        output.matches("Wrote a.fks: 700,000 entries, .* repeats dropped: 300,000\n"), output);
  }

  @Test
  void anEmptyPipeUnderAnyNameLeavesTheDictionary() throws IOException {
    FksFile.write(directory.resolve("a.fks"), Map.of("a", "1"), Codec.strings(), Codec.strings());
    String output =
        run(
            "false | unihash build /dev/stdin -o a.fks; unihash build <(false) -o a.fks; unihash dump a.fks");
    assertTrue(output.matches("(.*had no rows.*\n){2}a\t1\n"), output);
  }

  /** The input has no end, so only a limit can stop the command. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a,1\\nb, | x | build - -o a.fks",
        "a,1\\nb,\" | x | build - -o a.fks",
        "a,1\\nb | , | build - -o a.fks",
        "{\"k\":1,\"v\":1}\\n{\"k\":2,\"v\":\" | x | build - -o a.fks",
        "{\"k\":1,\\n\" | x | build - -o a.fks --format json",
        "\\n | x | get a.fks"
      })
  void whatIsTooLargeIsRefusedWithItsLineAndTheLimit(String start, char filler, String command)
      throws IOException {
    FksFile.write(directory.resolve("a.fks"), Map.of("a", "1"), Codec.strings(), Codec.strings());
    String output =
        run(
            "(printf '%s'; tr '\\0' %s </dev/zero) 2>/dev/null | OPTIONS=-Xmx48m unihash %s"
                .formatted(start, filler, command));
    assertTrue(output.matches("unihash: standard input, line 2: .*limit of 16 MiB.*\n"), output);
    assertEquals(List.of("a.fks"), files());
  }

  @Test
  void aDocumentIsStreamed() throws IOException {
    String output =
        run(
            "(echo '{'; seq -f '\"%.0f\":1,' 499999; echo '\"\":1}') > a.json; OPTIONS=-Xmx24m unihash build a.json -o a.fks");
    assertTrue(output.contains("Wrote a.fks: 500,000 entries"), output);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--shards 2"})
  void theNextBuildRemovesWhatAKilledOneLeftButNotWhatALiveOneHas(String options) throws Exception {
    String build = " build - -o a " + options;
    String next =
        "echo a,1 | unihash" + build + " 2>/dev/null; find . -name '*.tmp' | wc -l | tr -d ' '";
    Process process = shell("exec " + UNIHASH + build).start();
    try (Writer rows = process.outputWriter(UTF_8)) {
      for (int row = 0; row < 200_000; row++) {
        rows.write("key " + row + ",1\n");
      }
      rows.flush();
      String live = run("find . -name '*.tmp' | wc -l | tr -d ' '");
      assertNotEquals("0\n", live);
      assertEquals(live, run(next));
      process.toHandle().destroyForcibly();
      process.waitFor();
    }
    assertEquals("0\n", run(next));
  }
}
