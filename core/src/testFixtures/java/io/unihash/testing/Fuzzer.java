package io.unihash.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Runs Jazzer in a JVM of its own with a small heap, since its agent would slow other tests. */
public final class Fuzzer {
  private static final int RUNS = Integer.getInteger("fuzz.runs", 10_000);
  private static final int SEED = Integer.getInteger("fuzz.seed", 1);

  /** Far above what the messages and traces of one input take, and far below a claimed length. */
  private static final long MAX_ALLOCATION = 16 << 20;

  private Fuzzer() {}

  /** Fuzzes a class with a method fuzzerTestOneInput. A failing input stays in the directory. */
  public static void run(Class<?> target, List<byte[]> samples, Path directory)
      throws IOException, InterruptedException {
    Path corpus = Files.createDirectory(directory.resolve("corpus"));
    for (int number = 0; number < samples.size(); number++) {
      Files.write(corpus.resolve("sample" + number), samples.get(number));
    }
    List<String> command =
        SecondJvm.command(
            Fuzzer::isNeeded,
            List.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"),
            "com.code_intelligence.jazzer.Jazzer",
            "--target_class=" + target.getName(),
            "--instrumentation_includes=io.unihash.**",
            // The hooks that guide it through string comparisons need not see the JDK or JUnit.
            "--custom_hook_includes=io.unihash.**",
            // It reports any deserialization of its input, which is the very thing under test.
            "--disabled_hooks=com.code_intelligence.jazzer.sanitizers.Deserialization",
            "-runs=" + RUNS,
            "-seed=" + SEED,
            "-timeout=60",
            // Linux hands a child its parent's peak of memory, which would trip this limit.
            "-rss_limit_mb=0",
            corpus);

    String output = SecondJvm.run(new ProcessBuilder(command).directory(directory.toFile()));

    assertTrue(output.contains("Instrumented " + target.getName()), output);
    assertTrue(output.contains("Done " + RUNS + " runs"), output);
  }

  /** Jazzer begins by reading every class on its path into the heap, so other jars stay off it. */
  private static boolean isNeeded(String entry) {
    String name = Path.of(entry).getFileName().toString();
    return !name.endsWith(".jar")
        || name.matches(
            "(unihash|jazzer|fastutil|jackson-core|junit-jupiter-api|junit-platform-commons|opentest4j)-.*");
  }

  /** Returns what a read returns, and fails if it allocates much. */
  public static boolean withLittleMemory(BooleanSupplier read) {
    // Jazzer allocates much to instrument a class, but only the first time.
    for (int attempt = 0; attempt < 2; attempt++) {
      long before = allocatedBytes();
      boolean result = read.getAsBoolean();
      if (allocatedBytes() - before <= MAX_ALLOCATION) {
        return result;
      }
    }
    throw new AssertionError("Reading allocated over " + MAX_ALLOCATION + " bytes");
  }

  /** Returns how much this thread has allocated so far. */
  public static long allocatedBytes() {
    return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
  }
}
