package io.unihash.cli;

import io.unihash.cli.input.Json;

/** How a key is printed beside its value, in a form that build reads. */
enum EntryFormat {
  TSV,
  JSONL;

  /**
   * A longer cell is quoted, so that build knows a dump even if it cannot see the first row whole.
   */
  private static final int LONG_CELL = 10_000;

  /** A key or a value as text, which may be JSON as it stands. */
  record Cell(String text, boolean isJson) {}

  String line(Cell key, Cell value, Terminal console) {
    return this == TSV
        ? console.data(tsv(key.text)) + "\t" + console.data(tsv(value.text))
        : console.data("{\"key\":" + json(key) + ",\"value\":" + json(value) + "}");
  }

  private static String tsv(String cell) {
    // Unquoted, these would read as an empty row, a byte-order mark, JSON or Excel's first line.
    String start = cell.stripLeading();
    boolean quoted =
        cell.length() > LONG_CELL
            || start.isEmpty()
            || "\uFEFF{[".indexOf(start.charAt(0)) >= 0
            || cell.startsWith("sep=");
    for (int index = 0; index < cell.length() && !quoted; index++) {
      quoted = cell.charAt(index) < ' ' || cell.charAt(index) == '"';
    }
    return quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }

  private static String json(Cell cell) {
    return cell.isJson ? cell.text : Json.quote(cell.text);
  }
}
