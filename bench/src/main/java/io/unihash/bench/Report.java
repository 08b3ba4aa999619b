package io.unihash.bench;

import io.unihash.bench.report.Page;
import io.unihash.bench.report.Sheet;
import io.unihash.bench.run.Cell;
import io.unihash.bench.run.Figure;
import io.unihash.bench.run.Forks;
import io.unihash.bench.run.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures sections of the plan into the sheet, and refreshes the page from that. */
@Command(
    name = "report",
    sortOptions = false,
    description =
        "Measures all sections, or these, into docs/benchmarks.csv, and refreshes the page.")
class Report implements Main.Subcommand {
  private static final String PAGE = "benchmarks.md";

  @Parameters(paramLabel = "SECTION", description = "A section of the report.")
  List<String> chosen = List.of();

  @Option(names = "--quick", description = "One fork of each cell.")
  boolean quick;

  @Mixin ForkOptions options;

  @Option(
      names = "--jdk25",
      paramLabel = "HOME",
      description = "Where JDK 25 is; by default $JDK25_HOME.")
  @Nullable String newerJdk = System.getenv("JDK25_HOME");

  @Option(names = "--results", paramLabel = "DIR", description = "Keep the CSV there.")
  @Nullable Path results;

  @Option(names = "--out", paramLabel = "DIR", description = "Write everything there.")
  @Nullable Path out;

  private final List<Cell> failed = new ArrayList<>();

  @Command(name = "page", description = "Refreshes the page's tables and charts from the CSV.")
  static final class Refresh extends Report {
    @Override
    public void run() throws IOException {
      write();
    }
  }

  private Path pageDirectory() {
    // The figures of a smoke test must never reach the manual.
    return out != null
        ? out
        : ForkOptions.ROOT.resolve(options.smoke ? "bench/target/smoke" : "docs");
  }

  private Path sheetFile() {
    return (results != null ? results : pageDirectory()).resolve("benchmarks.csv");
  }

  @Override
  public void run() throws IOException, RunnerException {
    Map<String, Map<Cell, Integer>> sections = Plan.sections();
    // The whole command line is checked first, since a mistake should not show after 20 minutes.
    for (String name : chosen) {
      if (!sections.containsKey(name)) {
        throw new UsageException(
            "There is no section " + name + ". Choose from " + sections.keySet());
      }
    }
    Optional<String> newerJava = Optional.ofNullable(newerJdk).map(ForkOptions::launcherIn);
    Sheet sheet = Sheet.read(sheetFile());
    for (String name : chosen.isEmpty() ? sections.keySet() : chosen) {
      boolean newer = name.equals("jdk25");
      if (newer && newerJava.isEmpty()) {
        System.out.println("Leaving out jdk25: pass --jdk25=HOME or set JDK25_HOME.");
      } else {
        Forks forks =
            new Forks(newer ? newerJava.get() : null, options.jvmArgs(), List.of(), false);
        measure(Objects.requireNonNull(sections.get(name)), forks, sheet);
        sheet.write(sheetFile());
      }
    }
    write();
    if (!failed.isEmpty()) {
      throw new RunnerException("These cells failed, and keep any earlier figures: " + failed);
    }
  }

  /** Runs one fork of each cell in turn, so that a drift in the machine's speed meets all alike. */
  private void measure(Map<Cell, Integer> cells, Forks forks, Sheet sheet) {
    int rounds = options.smoke || quick ? 1 : cells.values().stream().reduce(0, Math::max);
    Map<Cell, List<RunResult>> runs = new LinkedHashMap<>();
    for (int round = 0; round < rounds; round++) {
      for (Map.Entry<Cell, Integer> job : cells.entrySet()) {
        Cell cell = job.getKey();
        if (round < job.getValue() && !failed.contains(cell)) {
          try {
            RunResult result = forks.run(cell, options.smoke ? Timing.SMOKE : Timing.of(cell));
            runs.computeIfAbsent(cell, unused -> new ArrayList<>()).add(result);
            System.out.printf(
                Locale.ROOT, "%,18.2f  %s%n", Figure.of(cell, List.of(result)).value(), cell);
          } catch (RunnerException e) {
            failed.add(cell);
            System.out.println(e.getMessage());
          }
        }
      }
    }
    runs.forEach((cell, all) -> sheet.put(cell, Figure.of(cell, all)));
  }

  void write() throws IOException {
    Sheet sheet = Sheet.read(sheetFile());
    if (sheet.isEmpty()) {
      throw new UsageException(
          "There are no results in " + sheetFile() + ". Run bench/run report first.");
    }
    Page page = new Page(sheet);
    Path charts = Files.createDirectories(pageDirectory().resolve("charts"));
    for (Map.Entry<String, String> chart : page.charts().entrySet()) {
      Files.writeString(charts.resolve(chart.getKey()), chart.getValue());
    }
    String text = page.refresh(Files.readString(ForkOptions.ROOT.resolve("docs").resolve(PAGE)));
    if (pageDirectory().equals(ForkOptions.ROOT.resolve("docs"))) {
      Path readme = ForkOptions.ROOT.resolve("README.md");
      Files.writeString(readme, page.refresh(Files.readString(readme)));
    }
    System.out.println(
        page.summary() + "\nWrote " + Files.writeString(pageDirectory().resolve(PAGE), text));
  }
}
