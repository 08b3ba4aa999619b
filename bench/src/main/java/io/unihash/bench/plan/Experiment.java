package io.unihash.bench.plan;

import io.unihash.bench.run.Cell;
import io.unihash.bench.run.Timing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** One table of the page: some rows of cells, each measured for every subject. */
public final class Experiment {
  private final String title;
  private final List<Cell> rows;
  private final List<Contest> contests = new ArrayList<>();
  private final List<String> bystanders = new ArrayList<>();
  private final Map<String, String> benchmarkBySubject = new HashMap<>();
  private String varied = Cell.SUBJECT;
  private Function<Cell, Timing> timing = cell -> Timing.SHORT;
  private Unit unit = Unit.NANOSECONDS;

  /** Creates an experiment whose rows are the combinations of {@link Cell#grid}. */
  public Experiment(String title, String benchmark, String... settings) {
    this(title, Cell.grid(benchmark, settings));
  }

  Experiment(String title, List<Cell> rows) {
    this.title = title;
    this.rows = rows;
  }

  /** Adds a column of ratios, and the subjects that it needs. */
  public Experiment comparing(Contest contest) {
    contests.add(contest);
    return this;
  }

  /** Adds subjects that no ratio uses. */
  Experiment beside(String... subjects) {
    bystanders.addAll(List.of(subjects));
    return this;
  }

  /** Lets the columns differ in another parameter than {@code subject}. */
  Experiment varying(String param) {
    varied = param;
    return this;
  }

  /** Measures one subject with another benchmark, which has the same parameters. */
  Experiment using(String benchmark, String subject) {
    benchmarkBySubject.put(subject, benchmark);
    return this;
  }

  Experiment timed(Function<Cell, Timing> timingOfCell) {
    timing = timingOfCell;
    return this;
  }

  Experiment in(Unit shownUnit) {
    unit = shownUnit;
    return this;
  }

  /** Marks a benchmark whose every call handles a whole table. */
  Experiment wholeTables() {
    return in(Unit.NANOSECONDS_AN_ENTRY).timed(Experiment::timingOfWholeTable);
  }

  /** Marks a benchmark whose one call reports bytes an entry. */
  Experiment footprints() {
    return in(Unit.BYTES_AN_ENTRY).timed(cell -> Timing.calls(0, 1));
  }

  private static Timing timingOfWholeTable(Cell cell) {
    if (cell.size() > 1_000_000) {
      return Timing.calls(0, 1);
    }
    return cell.size() > 100_000 ? Timing.LARGE : Timing.BULK;
  }

  public String title() {
    return title;
  }

  public List<Cell> rows() {
    return rows;
  }

  public List<Contest> contests() {
    return List.copyOf(contests);
  }

  public Unit unit() {
    return unit;
  }

  /** Returns the columns: our subjects, then their peers, then the rest. */
  public List<String> subjects() {
    return Stream.of(
            contests.stream().map(Contest::ours),
            contests.stream().flatMap(contest -> contest.peers().stream()),
            bystanders.stream())
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  /** Returns the cell in a row and a column. */
  public Cell cell(Cell row, String subject) {
    return new Cell(benchmarkBySubject.getOrDefault(subject, row.benchmark()), row.params())
        .with(varied, subject);
  }

  /** Returns all cells, row by row. */
  public List<Cell> cells() {
    return rows.stream().flatMap(row -> subjects().stream().map(name -> cell(row, name))).toList();
  }

  Timing timing(Cell cell) {
    return timing.apply(cell);
  }
}
