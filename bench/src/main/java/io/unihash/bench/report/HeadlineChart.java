package io.unihash.bench.report;

import java.util.List;
import java.util.Set;

/** One bar for each main target: our time over the peer's, beside a line at 1. */
final class HeadlineChart {
  private static final String TITLE = "Time relative to the peer (shorter is faster)";

  /** The whole programs, every lookup and every way to make a table, whether it wins or loses. */
  private static final Set<String> MEASURES = Set.of("programs", "hit", "miss", "fill", "build");

  private static final int WIDTH = 720;
  private static final int MARGIN = 20;
  private static final int BARS_LEFT = 90;
  private static final int BARS_WIDTH = 560;
  private static final int ROW = 21;

  private HeadlineChart() {}

  /** Returns the outcomes that the chart shows. */
  static List<Outcome> select(List<Outcome> outcomes) {
    return outcomes.stream()
        .filter(outcome -> MEASURES.contains(outcome.target().measure()))
        // Its peer is one of our own maps.
        .filter(outcome -> !outcome.target().ours().equals("QuadraticMap"))
        .toList();
  }

  static String render(List<Outcome> outcomes) {
    double longest = Math.max(1, outcomes.stream().mapToDouble(Outcome::result).max().orElse(1));
    double scale = BARS_WIDTH / longest;
    Svg svg = new Svg();
    svg.heading(MARGIN, 30, 16, TITLE);
    svg.text(MARGIN, 50, "start", Svg.MUTED, "Geometric means over sizes and kinds of keys");
    int y = 56;
    String group = "";
    for (Outcome outcome : outcomes) {
      if (!outcome.target().ours().equals(group)) {
        group = outcome.target().ours();
        y += ROW + 12;
        svg.heading(MARGIN, y - 8, 13, group + " against " + outcome.target().peer());
      }
      bar(svg, outcome, y, scale);
      y += ROW;
    }
    svg.text(BARS_LEFT + scale, y + 16, "middle", Svg.MUTED, "peer = 1");
    return svg.finish(TITLE, WIDTH, y + 30);
  }

  private static void bar(Svg svg, Outcome outcome, int y, double scale) {
    double ratio = outcome.result();
    svg.text(BARS_LEFT - 10, y + 13, "end", Svg.INK, outcome.target().measure());
    svg.box(BARS_LEFT, y, scale, ROW - 5, Svg.GRID);
    svg.box(BARS_LEFT, y, ratio * scale, ROW - 5, ratio > 1 ? Svg.VERMILION : Svg.BLUE);
    svg.line(BARS_LEFT + scale, y - 2, BARS_LEFT + scale, y + ROW - 2, Svg.INK, 1);
    // Past the line at 1, so that the figures stand in one column and never cross it.
    double labelX = BARS_LEFT + Math.max(1, ratio) * scale + 8;
    svg.text(labelX, y + 13, "start", Svg.INK, Figures.ratio(ratio));
  }
}
