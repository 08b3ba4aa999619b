package io.unihash.bench.report;

import io.unihash.bench.run.Cell;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Refreshes the tables of the benchmark page, and its charts. A table follows a comment, which is
 * {@code <!-- summary -->} or {@code <!-- CELLS -->} with cells as {@link Cell#grid} and {@link
 * Sheet#value} take them. The last setting gives the columns.
 */
public final class Page {
  private static final Pattern TABLE =
      Pattern.compile("(?m)^<!-- (summary|\\w+\\.\\w+ .*) -->\n(\\|.*\n)*");

  private final Sheet sheet;

  /** Creates the page of whatever has been measured. */
  public Page(Sheet sheet) {
    this.sheet = sheet;
  }

  /** Returns the text with new tables. */
  public String refresh(String text) {
    return TABLE
        .matcher(text)
        .replaceAll(
            found -> {
              String request = found.group(1);
              return Matcher.quoteReplacement(
                  "<!-- "
                      + request
                      + " -->\n"
                      + (request.equals("summary") ? summary() : table(request)));
            });
  }

  /** Returns the charts by file name, except any that lacks a figure. */
  public Map<String, String> charts() {
    Map<String, String> charts = new TreeMap<>();
    HeadlineChart.render(sheet).ifPresent(svg -> charts.put("headline.svg", svg));
    CurveChart.floods(sheet).ifPresent(svg -> charts.put("flood.svg", svg));
    CurveChart.growth(sheet).ifPresent(svg -> charts.put("growth.svg", svg));
    return charts;
  }

  /** Returns the table of all headlines. */
  public String summary() {
    StringBuilder table =
        header(3, List.of("Ours", "Against", "Measure", "Mean", "Best", "Worst", "Cells lost"));
    String sides = "";
    for (Headline line : Headline.all()) {
      List<Double> ratios = line.ratios(sheet);
      boolean repeated = sides.equals(line.ours() + line.peer());
      sides = line.ours() + line.peer();
      table.append(
          row(
              List.of(
                  repeated ? "" : "`" + line.ours() + "`",
                  repeated ? "" : line.peer(),
                  line.measure(),
                  ratio(line.mean(sheet)),
                  ratio(Collections.min(ratios)),
                  ratio(Collections.max(ratios)),
                  ratios.stream().filter(ratio -> ratio > 1).count() + " of " + ratios.size())));
    }
    return table.toString();
  }

  private String table(String request) {
    int last = request.lastIndexOf(' ');
    String[] setting = request.substring(last + 1).split("=", 2);
    List<String> columns = List.of(setting[1].split(",", -1));
    List<String> labels =
        Stream.of(request.substring(0, last).split(" ", -1))
            .filter(word -> word.contains(","))
            .map(word -> word.split("=", 2)[0])
            .toList();
    StringBuilder table =
        header(
            labels.size(),
            Stream.concat(labels.stream(), columns.stream().map(Page::label)).toList());
    for (Cell row : Cell.grid(request.substring(0, last))) {
      table.append(
          row(
              Stream.concat(
                      labels.stream().map(name -> label(row.param(name))),
                      columns.stream().map(column -> figure(row.with(setting[0], column))))
                  .toList()));
    }
    return table.toString();
  }

  private String figure(Cell cell) {
    double value = sheet.value(cell);
    return Sheet.isRatio(cell) || Double.isNaN(value) ? ratio(value) : Numbers.amount(value);
  }

  private static String ratio(double value) {
    if (Double.isNaN(value)) {
      return "-";
    }
    return value > 1 ? "**" + Numbers.ratio(value) + "**" : Numbers.ratio(value);
  }

  private static String label(String value) {
    return value.matches("\\d+")
        ? Numbers.count(Long.parseLong(value))
        : value.replaceAll("/.*\\|.*", "/best peer").replace("/", " / ");
  }

  private static StringBuilder header(int labels, List<String> headings) {
    return new StringBuilder(
        row(headings) + "|---".repeat(labels) + "|--:".repeat(headings.size() - labels) + "|\n");
  }

  private static String row(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
