package io.unihash.bench.plan;

import io.unihash.bench.run.Cell;
import java.util.List;
import java.util.stream.Stream;

/**
 * A limit on the geometric mean of a contest over some rows of an experiment.
 *
 * @param ours our side, as the page names it
 * @param peer the other side, as the page names it
 */
public record Target(
    String ours,
    String peer,
    String measure,
    double limit,
    Experiment experiment,
    Contest contest,
    List<Cell> rows) {

  /** Returns this target over only the rows in which a parameter has this value. */
  Target where(String param, String value) {
    List<Cell> chosen = rows.stream().filter(row -> row.param(param).equals(value)).toList();
    return new Target(ours, peer, measure, limit, experiment, contest, chosen);
  }

  /** Returns whether the limit is on a ratio, not on bytes an entry. */
  public boolean isRatio() {
    return !contest.peers().isEmpty();
  }

  /** Returns the cells that the result depends on. */
  List<Cell> cells() {
    return rows.stream()
        .flatMap(
            row ->
                Stream.concat(Stream.of(contest.ours()), contest.peers().stream())
                    .map(subject -> experiment.cell(row, subject)))
        .toList();
  }

  /** The two sides that several targets share. */
  record Sides(String ours, String peer, Contest contest) {
    Target ratio(String measure, double limit, Experiment experiment) {
      return new Target(ours, peer, measure, limit, experiment, contest, experiment.rows());
    }

    Target bytes(double limit, Experiment experiment) {
      Contest alone = Contest.of(contest.ours());
      return new Target(ours, "", "memory", limit, experiment, alone, experiment.rows());
    }
  }
}
