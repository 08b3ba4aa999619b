package io.unihash.bench.report;

import java.util.List;
import java.util.Optional;

/** One bar for each main headline: our time over the peer's, beside a line at 1. */
final class HeadlineChart {
  private static final String TITLE = "Time relative to the peer (shorter is faster)";

  private static final int WIDTH = 720;
  private static final int MARGIN = 20;
  private static final int BARS_LEFT = 110;
  private static final int BARS_WIDTH = 540;
  private static final int ROW = 21;

  private HeadlineChart() {}

  /** Returns nothing unless every bar was measured. */
  static Optional<String> render(Sheet sheet) {
    List<Headline> lines = Headline.all().stream().filter(Headline::charted).toList();
    double longest = lines.stream().mapToDouble(line -> line.mean(sheet)).reduce(1, Math::max);
    if (Double.isNaN(longest)) {
      return Optional.empty();
    }
    double scale = BARS_WIDTH / longest;
    Svg svg = new Svg();
    svg.heading(MARGIN, 30, 16, TITLE);
    svg.text(MARGIN, 50, "start", Svg.MUTED, "Geometric means over programs or sizes");
    int y = 56;
    String group = "";
    for (Headline line : lines) {
      if (!line.ours().equals(group)) {
        group = line.ours();
        y += ROW + 12;
        svg.heading(MARGIN, y - 8, 13, group + " against " + line.peer());
      }
      bar(svg, line, line.mean(sheet), y, scale);
      y += ROW;
    }
    svg.text(BARS_LEFT + scale, y + 16, "middle", Svg.MUTED, "peer = 1");
    return Optional.of(svg.finish(TITLE, WIDTH, y + 30));
  }

  private static void bar(Svg svg, Headline line, double ratio, int y, double scale) {
    svg.text(BARS_LEFT - 10, y + 13, "end", Svg.INK, line.measure());
    svg.box(BARS_LEFT, y, scale, ROW - 5, Svg.GRID);
    svg.box(BARS_LEFT, y, ratio * scale, ROW - 5, ratio > 1 ? Svg.VERMILION : Svg.BLUE);
    svg.line(BARS_LEFT + scale, y - 2, BARS_LEFT + scale, y + ROW - 2, Svg.INK, 1);
    // Past the line at 1, so that the figures stand in one column and never cross it.
    double labelX = BARS_LEFT + Math.max(1, ratio) * scale + 8;
    svg.text(labelX, y + 13, "start", Svg.INK, Numbers.ratio(ratio));
  }
}
