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
import java.util.Set;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;

/** Measures chosen cells and prints the first subject's time over that of each other one. */
final class Compare {
  static final Set<String> OPTIONS =
      Set.of("--forks --millis --calls --smoke --jdk --jvm --prof --words --verbose".split(" "));

  private final Arguments arguments;
  private final Map<Cell, List<RunResult>> results = new LinkedHashMap<>();
  private final Map<String, List<Double>> ratios = new LinkedHashMap<>();

  Compare(Arguments arguments) {
    this.arguments = arguments;
  }

  void run() throws RunnerException {
    if (arguments.words().isEmpty()) {
      throw new UsageException("Name a benchmark. `bench/run list` shows them.");
    }
    Forks forks = forks();
    Timing timing = timing();
    int rounds = arguments.positive("--forks", 1);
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
  private List<List<Cell>> rivalCells() {
    Map<Cell, List<Cell>> groups = new LinkedHashMap<>();
    for (String benchmark : arguments.words()) {
      for (Cell cell : Catalog.cells(benchmark, arguments.settings())) {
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
    List<String> jvmArgs = new ArrayList<>(arguments.forkArgs());
    jvmArgs.addAll(arguments.all("--jvm"));
    String java = arguments.last("--jdk").map(Arguments::launcherIn).orElse(null);
    return new Forks(java, jvmArgs, arguments.all("--prof"), arguments.has("--verbose"));
  }

  private Timing timing() {
    if (arguments.has("--smoke")) {
      return Timing.SMOKE;
    }
    if (arguments.has("--calls")) {
      return Timing.calls(1, arguments.positive("--calls", 1));
    }
    Timing usual = Timing.SHORT;
    return new Timing(
        usual.warmups(), usual.iterations(), arguments.positive("--millis", usual.millis()));
  }
}
