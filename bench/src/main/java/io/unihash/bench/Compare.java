package io.unihash.bench;

import io.unihash.bench.run.Catalog;
import io.unihash.bench.run.Cell;
import io.unihash.bench.run.Figure;
import io.unihash.bench.run.Forks;
import io.unihash.bench.run.Timing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures chosen cells and prints the first subject's time over that of each other one. */
@Command(
    name = "compare",
    sortOptions = false,
    description = "Measures these cells and prints the first subject's time over each other's.",
    footer = {
      "Example:",
      "  bench/run compare Fill subject=UniversalHashMap,HashMap size=1000,100000"
    })
final class Compare implements Main.Subcommand {
  @Parameters(
      paramLabel = "BENCHMARK|PARAMETER=VALUES",
      description = "A benchmark, or the values of a parameter with commas between them.")
  List<String> words = List.of();

  @Option(names = "--forks", paramLabel = "N", description = "Forks of a cell; by default one.")
  int rounds = 1;

  @Option(names = "--millis", paramLabel = "N", description = "The length of an iteration.")
  int millis = Timing.SHORT.millis();

  @Option(names = "--calls", paramLabel = "N", description = "Time N single calls.")
  @Nullable Integer calls;

  @Mixin ForkOptions options;

  @Option(names = "--jdk", paramLabel = "HOME", description = "Fork another JDK.")
  @Nullable String jdk;

  @Option(names = "--jvm", paramLabel = "ARG", description = "Pass an argument to the forks.")
  List<String> jvmArgs = new ArrayList<>();

  @Option(names = "--prof", paramLabel = "NAME", description = "Add a JMH profiler.")
  List<String> profilers = new ArrayList<>();

  @Option(names = "--verbose", description = "Show JMH's output.")
  boolean verbose;

  private final Map<Cell, List<RunResult>> results = new LinkedHashMap<>();
  private final Map<String, List<Double>> ratios = new LinkedHashMap<>();

  @Override
  public void run() throws RunnerException {
    if (rounds < 1 || millis < 1 || (calls != null && calls < 1)) {
      throw new UsageException("--forks, --millis and --calls take a positive number.");
    }
    Forks forks = forks();
    Timing timing = timing();
    for (List<Cell> rivals : rivalCells()) {
      for (int round = 0; round < rounds; round++) {
        for (Cell cell : rivals) {
          results.computeIfAbsent(cell, unused -> new ArrayList<>()).add(forks.run(cell, timing));
        }
      }
      rivals.forEach(cell -> print(cell, rivals.get(0)));
    }
    ratios.forEach(
        (label, values) ->
            System.out.printf(
                Locale.ROOT, "geometric mean %.2f  %s%n", Figure.geometricMean(values), label));
  }

  /** Groups the cells that differ only in their subject. */
  List<List<Cell>> rivalCells() {
    List<String> benchmarks = words.stream().filter(word -> !word.contains("=")).toList();
    if (benchmarks.isEmpty()) {
      throw new UsageException("Name a benchmark. `bench/run list` shows them.");
    }
    Map<String, String> settings = new LinkedHashMap<>();
    words.stream()
        .map(word -> word.split("=", 2))
        .filter(parts -> parts.length == 2)
        .forEach(parts -> settings.put(parts[0], parts[1]));
    Map<Cell, List<Cell>> groups = new LinkedHashMap<>();
    for (String benchmark : benchmarks) {
      for (Cell cell : Catalog.cells(benchmark, settings)) {
        groups.computeIfAbsent(cell.with(Cell.SUBJECT, ""), unused -> new ArrayList<>()).add(cell);
      }
    }
    return List.copyOf(groups.values());
  }

  private void print(Cell cell, Cell first) {
    List<RunResult> forks = Objects.requireNonNull(results.get(cell));
    Figure figure = Figure.of(cell, forks);
    double error = figure.error();
    String ratio = "";
    if (!cell.equals(first)) {
      double value =
          Figure.of(first, Objects.requireNonNull(results.get(first))).value() / figure.value();
      String label =
          String.join(" ", cell.benchmark(), cell.param("query"), first.param(Cell.SUBJECT));
      ratios
          .computeIfAbsent(label + " / " + cell.param(Cell.SUBJECT), unused -> new ArrayList<>())
          .add(value);
      ratio = String.format(Locale.ROOT, "ratio %.2f", value);
    }
    System.out.printf(
        Locale.ROOT,
        "%,16.2f %s %-7s %-11s %s%n",
        figure.value(),
        figure.unit(),
        Double.isNaN(error) ? "" : "+-" + Math.round(100 * error) + "%",
        ratio,
        cell);
    for (String metric : forks.get(0).getSecondaryResults().keySet()) {
      double score =
          Objects.requireNonNull(forks.get(0).getSecondaryResults().get(metric)).getScore();
      System.out.printf(Locale.ROOT, "%,16.2f %s%n", score, metric);
    }
  }

  private Forks forks() {
    return new Forks(
        jdk == null ? null : ForkOptions.launcherIn(jdk),
        Stream.concat(options.jvmArgs().stream(), jvmArgs.stream()).toList(),
        profilers,
        verbose);
  }

  private Timing timing() {
    if (options.smoke) {
      return Timing.SMOKE;
    }
    return calls != null
        ? Timing.calls(1, calls)
        : new Timing(Timing.SHORT.warmups(), Timing.SHORT.iterations(), millis);
  }
}
