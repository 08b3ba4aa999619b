package io.unihash.bench.report;

import io.unihash.bench.run.Cell;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Cost against size on logarithmic axes: some panels, each with a line for each subject. */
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
  private final Sheet sheet;

  private CurveChart(Sheet sheet) {
    this.sheet = sheet;
  }

  static Optional<String> floods(Sheet sheet) {
    String cells =
        "Flood.fillAndRead input=colliding size=256,2048,16384 subject=UniversalHashMap,FksMap,HashMap,fastutil,Map.copyOf keys=";
    return render(
        sheet,
        "Keys with one hash code",
        Panel.of("Strings: build and read, ns an entry", cells + "strings"),
        Panel.of("Lists: build and read, ns an entry", cells + "lists"));
  }

  static Optional<String> growth(Sheet sheet) {
    String keys = " keys=random size=1000,100000,1000000,10000000 subject=";
    String longs = " type=Long2Long" + keys + "UniversalHashMap,FksMap,fastutil";
    return render(
        sheet,
        "Growth, random keys",
        Panel.of(
            "Object maps: fill or build, ns an entry",
            "Fill.fill" + keys + "UniversalHashMap,HashMap",
            "Build.copyOf" + keys + "FksMap"),
        Panel.of(
            "Object maps: hit, ns",
            "Lookup.get query=hit" + keys + "UniversalHashMap,FksMap,HashMap"),
        Panel.of("Long2Long maps: fill or build, ns an entry", "PrimitiveFill.fill" + longs),
        Panel.of("Long2Long maps: hit, ns", "PrimitiveLookup.get query=hit" + longs));
  }

  /** Returns nothing unless every point was measured. */
  private static Optional<String> render(Sheet sheet, String title, Panel... all) {
    List<Panel> panels = List.of(all);
    if (panels.stream()
        .flatMap(panel -> panel.cells().stream())
        .map(sheet::value)
        .anyMatch(value -> value.isNaN())) {
      return Optional.empty();
    }
    CurveChart chart = new CurveChart(sheet);
    chart.svg.heading(20, 30, 16, title);
    chart.legend(panels);
    for (int index = 0; index < panels.size(); index++) {
      int left = 70 + index % COLUMNS * PANEL_WIDTH;
      int top = HEADER + 35 + index / COLUMNS * PANEL_HEIGHT;
      chart.panel(panels.get(index), left, top);
    }
    int rows = (panels.size() + COLUMNS - 1) / COLUMNS;
    return Optional.of(
        chart.svg.finish(title, COLUMNS * PANEL_WIDTH + 10, HEADER + rows * PANEL_HEIGHT));
  }

  private void legend(List<Panel> panels) {
    int x = 26;
    for (String subject :
        panels.stream().flatMap(panel -> panel.subjects().stream()).distinct().toList()) {
      svg.dot(x, 50, colour(subject));
      svg.text(x + 10, 54, "start", Svg.INK, subject);
      x += 40 + 7 * subject.length();
    }
  }

  private void panel(Panel panel, int left, int top) {
    DoubleSummaryStatistics costs =
        panel.cells().stream().mapToDouble(cell -> sheet.value(cell)).summaryStatistics();
    int lowestPower = (int) Math.floor(Math.log10(costs.getMin()));
    int highestPower = Math.max(lowestPower + 1, (int) Math.ceil(Math.log10(costs.getMax())));
    List<Cell> rows = panel.line(panel.subjects().get(0));
    Axis across =
        new Axis(
            (double) rows.get(0).size(),
            (double) rows.get(rows.size() - 1).size(),
            left,
            PLOT_WIDTH);
    Axis up =
        new Axis(
            Math.pow(10, lowestPower), Math.pow(10, highestPower), top + PLOT_HEIGHT, -PLOT_HEIGHT);

    svg.heading(left - 50, top - 16, 13, panel.title());
    for (int power = lowestPower; power <= highestPower; power++) {
      double y = up.position(Math.pow(10, power));
      svg.line(left, y, left + PLOT_WIDTH, y, Svg.GRID, 1);
      svg.text(left - 10, y + 4, "end", Svg.MUTED, Numbers.brief(Math.pow(10, power)));
    }
    for (Cell row : rows) {
      String label =
          row.size() % 1000 == 0 ? Numbers.brief((double) row.size()) : Numbers.count(row.size());
      svg.text(
          across.position((double) row.size()), top + PLOT_HEIGHT + 20, "middle", Svg.MUTED, label);
    }
    svg.text(left + PLOT_WIDTH / 2.0, top + PLOT_HEIGHT + 38, "middle", Svg.MUTED, "keys");
    panel.subjects().forEach(subject -> curve(panel, subject, across, up));
  }

  private void curve(Panel panel, String subject, Axis across, Axis up) {
    List<Point> points = new ArrayList<>();
    for (Cell row : panel.line(subject)) {
      double cost = sheet.value(row);
      points.add(new Point(across.position((double) row.size()), up.position(cost)));
    }
    for (int index = 1; index < points.size(); index++) {
      Point from = points.get(index - 1);
      Point to = points.get(index);
      svg.line(from.x(), from.y(), to.x(), to.y(), colour(subject), 2);
    }
    points.forEach(point -> svg.dot(point.x(), point.y(), colour(subject)));
  }

  private static String colour(String subject) {
    return COLOURS.getOrDefault(subject, Svg.MUTED);
  }

  private record Panel(String title, List<Cell> cells) {
    static Panel of(String title, String... grids) {
      return new Panel(title, Stream.of(grids).flatMap(grid -> Cell.grid(grid).stream()).toList());
    }

    List<String> subjects() {
      return cells.stream().map(cell -> cell.param(Cell.SUBJECT)).distinct().toList();
    }

    List<Cell> line(String subject) {
      return cells.stream().filter(cell -> cell.param(Cell.SUBJECT).equals(subject)).toList();
    }
  }

  private record Point(double x, double y) {}

  /** Spreads the values from {@code low} to {@code high} logarithmically over some pixels. */
  record Axis(double low, double high, int origin, int length) {
    double position(double value) {
      return origin + length * Math.log(value / low) / Math.log(high / low);
    }
  }
}
