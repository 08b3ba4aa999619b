package io.unihash.bench.report;

import io.unihash.bench.plan.Experiment;
import io.unihash.bench.plan.HashPlan;
import io.unihash.bench.run.Cell;
import io.unihash.bench.run.Results;
import io.unihash.bench.run.Samples;
import java.util.Optional;

/** The vector families' speed in processor cycles a byte, the unit of the literature. */
final class CycleTable {
  private CycleTable() {}

  /** Returns a caption and the table, or the empty string if a figure is missing. */
  static String render(HashPlan plan, Results results) {
    Experiment words = plan.words();
    Optional<Samples> cycle = results.get(plan.cycle());
    if (cycle.isEmpty() || words.cells().stream().anyMatch(cell -> results.get(cell).isEmpty())) {
      return "";
    }
    MarkdownTable table = new MarkdownTable(words.subjects(), 0);
    table.add(words.cells().stream().map(cell -> cycles(cell, results, cycle.get())).toList());
    return "**" + words.title() + "** (cycles a byte)\n\n" + table;
  }

  private static String cycles(Cell cell, Results results, Samples cycle) {
    double nanos = results.get(cell).orElseThrow().score();
    return Figures.ratio(nanos / cycle.score() / (cell.size() * Integer.BYTES));
  }
}
