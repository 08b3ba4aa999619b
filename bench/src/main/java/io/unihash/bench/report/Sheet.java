package io.unihash.bench.report;

import io.unihash.bench.run.Cell;
import io.unihash.bench.run.Figure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All measured cells, as {@code benchmarks.csv} keeps them. No field has a comma or a quote. */
public final class Sheet {
  private static final String HEADER =
      "benchmark,parameters,subject,value,unit,error_percent,forks,date";

  /** The line of each cell, in an order that puts rivals together. */
  private final Map<Cell, String> lines = new TreeMap<>(Comparator.comparing(Sheet::key));

  /** Reads a file, or returns an empty sheet if there is none. */
  public static Sheet read(Path file) throws IOException {
    Sheet sheet = new Sheet();
    if (Files.exists(file)) {
      for (String line : Files.readAllLines(file).stream().skip(1).toList()) {
        String[] fields = line.split(",", -1);
        Cell cell = Cell.grid(fields[0] + " " + fields[1]).get(0).with(Cell.SUBJECT, fields[2]);
        sheet.lines.put(cell, line);
      }
    }
    return sheet;
  }

  /** Replaces a file with this sheet. */
  public void write(Path file) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    Files.writeString(file, HEADER + "\n" + String.join("\n", lines.values()) + "\n");
  }

  /** Returns whether nothing has been measured. */
  public boolean isEmpty() {
    return lines.isEmpty();
  }

  /** Records a figure of today. */
  public void put(Cell cell, Figure figure) {
    String error =
        Double.isFinite(figure.error()) ? Long.toString(Math.round(100 * figure.error())) : "";
    lines.put(
        cell,
        String.join(
            ",",
            key(cell),
            Numbers.significant(figure.value()),
            figure.unit(),
            error,
            Integer.toString(figure.forks()),
            LocalDate.now(ZoneOffset.UTC).toString()));
  }

  private static String key(Cell cell) {
    String parameters =
        cell.params().entrySet().stream()
            .filter(param -> !param.getKey().equals(Cell.SUBJECT))
            .map(Object::toString)
            .collect(Collectors.joining(" "));
    return String.join(",", cell.benchmark(), parameters, cell.param(Cell.SUBJECT));
  }

  static boolean isRatio(Cell cell) {
    return cell.params().values().stream().anyMatch(value -> value.contains("/"));
  }

  /**
   * Returns a cell's figure, or NaN if it is missing. Where a parameter is {@code a/b|c} it is the
   * figure for a over the lower of those for b and c, and missing if any is.
   */
  double value(Cell cell) {
    for (Map.Entry<String, String> param : cell.params().entrySet()) {
      String[] sides = param.getValue().split("/", 2);
      if (sides.length == 2) {
        return value(cell.with(param.getKey(), sides[0]))
            / Stream.of(sides[1].split("\\|", -1))
                .mapToDouble(peer -> value(cell.with(param.getKey(), peer)))
                .min()
                .orElseThrow();
      }
    }
    String line = lines.get(cell);
    return line == null ? Double.NaN : Double.parseDouble(line.split(",", -1)[3]);
  }
}
