package io.unihash.bench.report;

import io.unihash.bench.plan.Contest;
import io.unihash.bench.plan.Experiment;
import io.unihash.bench.plan.Unit;
import io.unihash.bench.run.Cell;
import io.unihash.bench.run.Results;
import io.unihash.bench.run.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Every cell of one experiment, with the ratios that we lose in bold. */
final class CellTable {
  private static final String ABSENT = "-";

  private final Experiment experiment;
  private final Results results;

  CellTable(Experiment experiment, Results results) {
    this.experiment = experiment;
    this.results = results;
  }

  /** Returns a caption and the table, or the empty string if no row has anything to show. */
  String render() {
    List<Cell> rows = experiment.rows().stream().filter(this::isMeasured).toList();
    if (rows.isEmpty()) {
      return "";
    }
    List<String> params = List.copyOf(experiment.rows().get(0).params().keySet());
    List<String> varying = params.stream().filter(this::varies).toList();
    List<String> headings = new ArrayList<>(varying);
    headings.addAll(experiment.subjects());
    experiment.contests().forEach(contest -> headings.add(heading(contest)));

    MarkdownTable table = new MarkdownTable(headings, varying.size());
    for (Cell row : rows) {
      List<String> cells = new ArrayList<>();
      varying.forEach(param -> cells.add(value(row, param)));
      experiment.subjects().forEach(subject -> cells.add(figure(experiment.cell(row, subject))));
      experiment.contests().forEach(contest -> cells.add(ratio(contest, row)));
      table.add(cells);
    }
    String fixed =
        params.stream()
            .filter(param -> !varying.contains(param) && !param.equals(Cell.SUBJECT))
            .map(param -> "; " + param + ": " + value(rows.get(0), param))
            .collect(Collectors.joining());
    return "**" + experiment.title() + "** (" + experiment.unit().label() + fixed + ")\n\n" + table;
  }

  /** A lone figure that another experiment happens to share does not make a row. */
  private boolean isMeasured(Cell row) {
    return experiment.subjects().stream()
            .filter(subject -> samples(experiment.cell(row, subject)).isPresent())
            .count()
        >= Math.min(2, experiment.subjects().size());
  }

  private boolean varies(String param) {
    return experiment.rows().stream().map(row -> row.param(param)).distinct().count() > 1;
  }

  private Optional<Samples> samples(Cell cell) {
    return experiment.unit().samples(results, cell);
  }

  private String figure(Cell cell) {
    return samples(cell)
        .map(found -> Figures.amount(experiment.unit().convert(found.score(), cell)) + error(found))
        .orElse(ABSENT);
  }

  private String error(Samples samples) {
    double error = samples.relativeError();
    // A relative error says nothing about an allocation that is nearly zero.
    boolean meaningful = Double.isFinite(error) && experiment.unit() != Unit.BYTES_ALLOCATED;
    return meaningful ? " ±" + Math.round(100 * error) + "%" : "";
  }

  private String ratio(Contest contest, Cell row) {
    OptionalDouble ratio = contest.ratio(experiment, row, this::samples);
    if (ratio.isEmpty()) {
      return ABSENT;
    }
    String text = Figures.ratio(ratio.getAsDouble());
    return ratio.getAsDouble() > 1 ? "**" + text + "**" : text;
  }

  private static String heading(Contest contest) {
    return contest.ours()
        + " / "
        + (contest.peers().size() == 1 ? contest.peers().get(0) : "best peer");
  }

  private static String value(Cell row, String param) {
    return param.equals("size") ? Figures.count(row.size()) : row.param(param);
  }
}
