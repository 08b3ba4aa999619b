package io.unihash.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What JMH's results do not say about the run of a section.
 *
 * @param text where the text keys came from
 */
public record Conditions(String machine, String text, String date, long seconds) {
  /** Describes a run that has just ended on this machine. */
  public static Conditions now(String text, long seconds) {
    String machine =
        processor().orElse(System.getProperty("os.arch"))
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " cores, "
            + System.getProperty("os.name");
    return new Conditions(machine, text, LocalDate.now(ZoneOffset.UTC).toString(), seconds);
  }

  /** A virtual machine often hides the model's name, so its family and number are given too. */
  private static Optional<String> processor() {
    return cpuInfo("model name")
        .map(
            name ->
                name
                    + " (family "
                    + cpuInfo("cpu family").orElse("?")
                    + ", model "
                    + cpuInfo("model").orElse("?")
                    + ")");
  }

  private static Optional<String> cpuInfo(String field) {
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .map(line -> line.split("\\s*:\\s*", 2))
          .filter(parts -> parts.length == 2 && parts[0].equals(field))
          .map(parts -> parts[1])
          .findFirst();
    } catch (IOException notLinux) {
      return Optional.empty();
    }
  }
}
