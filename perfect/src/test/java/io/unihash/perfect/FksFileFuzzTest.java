package io.unihash.perfect;

import static io.unihash.perfect.Codec.strings;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Runs Jazzer in a JVM of its own, since its agent would slow every other test. */
class FksFileFuzzTest {
  private static final int RUNS = Integer.getInteger("fuzz.runs", 10_000);
  private static final int SEED = Integer.getInteger("fuzz.seed", 1);

  /** After a failure the directory stays, with the input that caused it. */
  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path directory;

  @Test
  void anyBytesRaiseOnlyAnIoException() throws Exception {
    Path corpus = Files.createDirectory(directory.resolve("corpus"));
    FksFile.write(corpus.resolve("empty"), Map.of(), strings(), strings());
    FksFile.write(corpus.resolve("one"), Map.of("k", "v"), strings(), strings());
    FksFile.write(corpus.resolve("many"), FksFileFuzzTarget.ENTRIES, strings(), strings());
    List<String> command =
        TestFiles.java(
            List.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"),
            "com.code_intelligence.jazzer.Jazzer",
            "--target_class=" + FksFileFuzzTarget.class.getName(),
            "--instrumentation_includes=io.unihash.perfect.**",
            // The hooks that guide it through string comparisons need not see the JDK or JUnit.
            "--custom_hook_includes=io.unihash.perfect.**",
            "-runs=" + RUNS,
            "-seed=" + SEED,
            "-timeout=60",
            corpus);
    String output = TestFiles.run(new ProcessBuilder(command).directory(directory.toFile()));
    assertTrue(output.contains("Instrumented " + FileRecord.class.getName()), output);
    assertTrue(output.contains("Done " + RUNS + " runs"), output);
  }
}
