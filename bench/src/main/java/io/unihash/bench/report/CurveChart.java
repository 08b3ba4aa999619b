package io.unihash.bench.report;

import io.unihash.bench.plan.Experiment;
import io.unihash.bench.run.Cell;
import io.unihash.bench.run.Results;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;

/** Cost against size on logarithmic axes: one panel an experiment, one line a subject. */
final class CurveChart {
  private static final Map<String, String> COLOURS =
      Map.of(
          "UniversalHashMap", Svg.BLUE,
          "FksMap", Svg.GREEN,
          "HashMap", Svg.VERMILION,
          "fastutil", Svg.ORANGE,
          "Map.copyOf", Svg.PURPLE);

  private static final int COLUMNS = 2;
  private static final int PANEL_WIDTH = 380;
  private static final int PANEL_HEIGHT = 270;
  private static final int PLOT_WIDTH = 280;
  private static final int PLOT_HEIGHT = 180;
  private static final int HEADER = 70;

  private final Svg svg = new Svg();
  private final Results results;

  private CurveChart(Results results) {
    this.results = results;
  }

  /** Returns whether every point of the chart was measured. */
  static boolean isComplete(List<Experiment> panels, Results results) {
    return panels.stream()
        .flatMap(panel -> panel.cells().stream())
        .allMatch(cell -> results.get(cell).isPresent());
  }

  static String render(String title, List<Experiment> panels, Results results) {
    CurveChart chart = new CurveChart(results);
    chart.svg.heading(20, 30, 16, title);
    chart.legend(panels);
    for (int index = 0; index < panels.size(); index++) {
      int left = 70 + index % COLUMNS * PANEL_WIDTH;
      int top = HEADER + 35 + index / COLUMNS * PANEL_HEIGHT;
      chart.panel(panels.get(index), left, top);
    }
    int rows = (panels.size() + COLUMNS - 1) / COLUMNS;
    return chart.svg.finish(title, COLUMNS * PANEL_WIDTH + 10, HEADER + rows * PANEL_HEIGHT);
  }

  private void legend(List<Experiment> panels) {
    int x = 26;
    for (String subject :
        panels.stream().flatMap(panel -> panel.subjects().stream()).distinct().toList()) {
      svg.dot(x, 50, colour(subject));
      svg.text(x + 10, 54, "start", Svg.INK, subject);
      x += 40 + 7 * subject.length();
    }
  }

  private void panel(Experiment panel, int left, int top) {
    DoubleSummaryStatistics costs =
        panel.cells().stream().mapToDouble(cell -> cost(panel, cell)).summaryStatistics();
    int lowestPower = (int) Math.floor(Math.log10(costs.getMin()));
    int highestPower = Math.max(lowestPower + 1, (int) Math.ceil(Math.log10(costs.getMax())));
    List<Cell> rows = panel.rows();
    Axis across =
        new Axis(
            (double) rows.get(0).size(),
            (double) rows.get(rows.size() - 1).size(),
            left,
            PLOT_WIDTH);
    Axis up =
        new Axis(
            Math.pow(10, lowestPower), Math.pow(10, highestPower), top + PLOT_HEIGHT, -PLOT_HEIGHT);

    svg.heading(left - 50, top - 16, 13, panel.title() + ", " + panel.unit().label());
    for (int power = lowestPower; power <= highestPower; power++) {
      double y = up.position(Math.pow(10, power));
      svg.line(left, y, left + PLOT_WIDTH, y, Svg.GRID, 1);
      svg.text(left - 10, y + 4, "end", Svg.MUTED, Figures.brief(Math.pow(10, power)));
    }
    for (Cell row : rows) {
      String label =
          row.size() % 1000 == 0 ? Figures.brief((double) row.size()) : Figures.count(row.size());
      svg.text(
          across.position((double) row.size()), top + PLOT_HEIGHT + 20, "middle", Svg.MUTED, label);
    }
    svg.text(left + PLOT_WIDTH / 2.0, top + PLOT_HEIGHT + 38, "middle", Svg.MUTED, "keys");
    panel.subjects().forEach(subject -> curve(panel, subject, across, up));
  }

  private void curve(Experiment panel, String subject, Axis across, Axis up) {
    List<Point> points = new ArrayList<>();
    for (Cell row : panel.rows()) {
      double cost = cost(panel, panel.cell(row, subject));
      points.add(new Point(across.position((double) row.size()), up.position(cost)));
    }
    for (int index = 1; index < points.size(); index++) {
      Point from = points.get(index - 1);
      Point to = points.get(index);
      svg.line(from.x(), from.y(), to.x(), to.y(), colour(subject), 2);
    }
    points.forEach(point -> svg.dot(point.x(), point.y(), colour(subject)));
  }

  private double cost(Experiment panel, Cell cell) {
    return panel.unit().convert(results.get(cell).orElseThrow().score(), cell);
  }

  private static String colour(String subject) {
    return COLOURS.getOrDefault(subject, Svg.MUTED);
  }

  private record Point(double x, double y) {}

  /** Spreads the values from {@code low} to {@code high} logarithmically over some pixels. */
  record Axis(double low, double high, int origin, int length) {
    double position(double value) {
      return origin + length * Math.log(value / low) / Math.log(high / low);
    }
  }
}
