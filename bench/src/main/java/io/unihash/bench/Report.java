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
import java.util.Set;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;

/** Measures sections of the plan into the sheet, and refreshes the page from that. */
final class Report {
  static final Set<String> OPTIONS =
      Set.of("--quick", "--smoke", "--jdk25", "--words", "--results", "--out");

  private static final String PAGE = "benchmarks.md";

  private final Arguments arguments;
  private final Path pageDirectory;
  private final Path sheetFile;
  private final List<Cell> failed = new ArrayList<>();

  Report(Arguments arguments) {
    this.arguments = arguments;
    if (!arguments.settings().isEmpty()) {
      throw new UsageException("A report takes no parameters. Use bench/run compare for those.");
    }
    // The figures of a smoke test must never reach the manual.
    Path usual = Arguments.root().resolve(arguments.has("--smoke") ? "bench/target/smoke" : "docs");
    pageDirectory = arguments.last("--out").map(Path::of).orElse(usual);
    sheetFile =
        arguments.last("--results").map(Path::of).orElse(pageDirectory).resolve("benchmarks.csv");
  }

  void measureAndWrite() throws IOException, RunnerException {
    Map<String, Map<Cell, Integer>> sections = Plan.sections();
    // The whole command line is checked first, since a mistake should not show after 20 minutes.
    for (String name : arguments.words()) {
      if (!sections.containsKey(name)) {
        throw new UsageException(
            "There is no section " + name + ". Choose from " + sections.keySet());
      }
    }
    Optional<String> newerJava =
        arguments
            .last("--jdk25")
            .or(() -> Optional.ofNullable(System.getenv("JDK25_HOME")))
            .map(Arguments::launcherIn);
    Sheet sheet = Sheet.read(sheetFile);
    for (String name : arguments.words().isEmpty() ? sections.keySet() : arguments.words()) {
      boolean newer = name.equals("jdk25");
      if (newer && newerJava.isEmpty()) {
        System.out.println("Leaving out jdk25: pass --jdk25=HOME or set JDK25_HOME.");
      } else {
        Forks forks =
            new Forks(newer ? newerJava.get() : null, arguments.forkArgs(), List.of(), false);
        measure(Objects.requireNonNull(sections.get(name)), forks, sheet);
        sheet.write(sheetFile);
      }
    }
    write();
    if (!failed.isEmpty()) {
      throw new RunnerException("These cells failed, and keep any earlier figures: " + failed);
    }
  }

  /** Runs one fork of each cell in turn, so that a drift in the machine's speed meets all alike. */
  private void measure(Map<Cell, Integer> cells, Forks forks, Sheet sheet) {
    boolean smoke = arguments.has("--smoke");
    int rounds =
        smoke || arguments.has("--quick") ? 1 : cells.values().stream().reduce(0, Math::max);
    Map<Cell, List<RunResult>> results = new LinkedHashMap<>();
    for (int round = 0; round < rounds; round++) {
      for (Map.Entry<Cell, Integer> job : cells.entrySet()) {
        Cell cell = job.getKey();
        if (round < job.getValue() && !failed.contains(cell)) {
          try {
            RunResult result = forks.run(cell, smoke ? Timing.SMOKE : Timing.of(cell));
            results.computeIfAbsent(cell, unused -> new ArrayList<>()).add(result);
            System.out.printf(
                Locale.ROOT, "%,18.2f  %s%n", Figure.of(cell, List.of(result)).value(), cell);
          } catch (RunnerException e) {
            failed.add(cell);
            System.out.println(e.getMessage());
          }
        }
      }
    }
    results.forEach((cell, all) -> sheet.put(cell, Figure.of(cell, all)));
  }

  void write() throws IOException {
    Sheet sheet = Sheet.read(sheetFile);
    if (sheet.isEmpty()) {
      throw new UsageException(
          "There are no results in " + sheetFile + ". Run bench/run report first.");
    }
    Page page = new Page(sheet);
    Path charts = Files.createDirectories(pageDirectory.resolve("charts"));
    for (Map.Entry<String, String> chart : page.charts().entrySet()) {
      Files.writeString(charts.resolve(chart.getKey()), chart.getValue());
    }
    String text = page.refresh(Files.readString(Arguments.root().resolve("docs").resolve(PAGE)));
    if (pageDirectory.equals(Arguments.root().resolve("docs"))) {
      Path readme = Arguments.root().resolve("README.md");
      Files.writeString(readme, page.refresh(Files.readString(readme)));
    }
    System.out.println(
        page.summary() + "\nWrote " + Files.writeString(pageDirectory.resolve(PAGE), text));
  }
}
