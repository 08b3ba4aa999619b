package io.unihash.cli.input;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Names the cells of a row by its header, or else by their numbers, and writes them as JSON. */
final class WholeRow {
  private final List<String> names;

  /** Takes the header, or no names. */
  WholeRow(String file, long line, List<String> header) {
    names = List.copyOf(header);
    Set<String> seen = new HashSet<>();
    for (int cell = 0; cell < names.size(); cell++) {
      if (!seen.add(nameOf(cell))) {
        throw Failure.at(
            file,
            line,
            "several columns are called "
                + Failure.quote(nameOf(cell))
                + ", so --whole-row would lose one. Rename it, or leave the header out with --skip.");
      }
    }
  }

  String nameOf(int cell) {
    return cell < names.size() && !names.get(cell).isBlank()
        ? names.get(cell)
        : String.valueOf(cell + 1);
  }

  String of(List<String> row) {
    return IntStream.range(0, row.size())
        .filter(cell -> names.isEmpty() || cell < names.size())
        .mapToObj(cell -> Json.quote(nameOf(cell)) + ":" + Json.quote(row.get(cell)))
        .collect(Collectors.joining(",", "{", "}"));
  }
}
