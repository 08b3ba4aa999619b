package io.unihash.bench.report;

import io.unihash.bench.plan.Target;
import io.unihash.bench.run.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The table of targets, each with its result and whether that meets it. */
final class TargetTable {
  private static final List<String> HEADINGS =
      List.of(
          "Ours",
          "Against",
          "Measure",
          "Target",
          "Result",
          "Verdict",
          "By fork",
          "Worst row",
          "Rows lost");

  private TargetTable() {}

  static String render(List<Target> targets, Results results) {
    MarkdownTable table = new MarkdownTable(HEADINGS, 3);
    int met = 0;
    int unmeasured = 0;
    for (Target target : targets) {
      Optional<Outcome> outcome = Outcome.of(target, results);
      List<String> row = new ArrayList<>();
      row.add("`" + target.ours() + "`");
      row.add(target.peer());
      row.add(target.measure());
      row.add(Figures.exact(target.limit()) + suffix(target));
      row.addAll(outcome.map(TargetTable::verdict).orElse(List.of("", "not measured", "", "", "")));
      table.add(row);
      met += outcome.filter(Outcome::met).isPresent() ? 1 : 0;
      unmeasured += outcome.isEmpty() ? 1 : 0;
    }
    String summary = met + " of " + targets.size() + " targets are met";
    return summary + (unmeasured == 0 ? "" : "; " + unmeasured + " not measured") + ".\n\n" + table;
  }

  private static List<String> verdict(Outcome outcome) {
    boolean severalRows = outcome.ratios().size() > 1;
    return List.of(
        result(outcome) + suffix(outcome.target()),
        outcome.met() ? "met" : "**missed**",
        outcome.byFork().stream().map(Figures::ratio).collect(Collectors.joining(", ")),
        severalRows ? Figures.ratio(outcome.worst()) : "",
        severalRows ? outcome.rowsLost() + " of " + outcome.ratios().size() : "");
  }

  /** A miss that would round to its limit gets another digit. */
  private static String result(Outcome outcome) {
    String usual = Figures.ratio(outcome.result());
    boolean looksMet = !outcome.met() && usual.equals(Figures.ratio(outcome.target().limit()));
    return looksMet ? String.format(Locale.ROOT, "%.3f", outcome.result()) : usual;
  }

  private static String suffix(Target target) {
    return target.isRatio() ? "" : " bytes";
  }
}
