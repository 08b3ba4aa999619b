package io.unihash.bench.report;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;

/** An SVG picture on a white card, so that it reads the same on light and dark pages. */
final class Svg {
  static final String INK = "#1f2328";
  static final String MUTED = "#59636e";
  static final String GRID = "#d8dee4";

  // From the palette of Okabe and Ito, which survives colour blindness.
  static final String BLUE = "#0072b2";
  static final String GREEN = "#009e73";
  static final String VERMILION = "#d55e00";
  static final String ORANGE = "#e69f00";
  static final String PURPLE = "#cc79a7";

  private final StringBuilder shapes = new StringBuilder();

  void box(double x, double y, double width, double height, String colour) {
    add(
        "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='%s'/>",
        x, y, width, height, colour);
  }

  void line(double x1, double y1, double x2, double y2, String colour, double width) {
    add(
        "<line x1='%.1f' y1='%.1f' x2='%.1f' y2='%.1f' stroke='%s' stroke-width='%.1f'/>",
        x1, y1, x2, y2, colour, width);
  }

  void dot(double x, double y, String colour) {
    add("<circle cx='%.1f' cy='%.1f' r='3.5' fill='%s'/>", x, y, colour);
  }

  /** Writes text whose {@code anchor}, one of start, middle and end, is at x. */
  void text(double x, double y, String anchor, String colour, String text) {
    add(
        "<text x='%.1f' y='%.1f' text-anchor='%s' fill='%s'>%s</text>",
        x, y, anchor, colour, escape(text));
  }

  void heading(double x, double y, int size, String text) {
    add(
        "<text x='%.1f' y='%.1f' font-size='%d' font-weight='bold' fill='%s'>%s</text>",
        x, y, size, INK, escape(text));
  }

  /** Returns the document. */
  String finish(String title, int width, int height) {
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d' \
        role='img' font-family='Helvetica, Arial, sans-serif' font-size='13'>
        <title>%3$s</title>
        <rect width='%1$d' height='%2$d' rx='8' fill='#ffffff'/>
        %4$s</svg>
        """,
        width,
        height,
        escape(title),
        shapes);
  }

  @FormatMethod
  private void add(String format, Object... values) {
    shapes.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}
