package io.unihash.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "dump",
    sortOptions = false,
    description = {"Print every entry, in a form that build reads."},
    footer = {"", "Example:", "  unihash dump prices.fks --format jsonl"})
final class Dump implements Main.Subcommand {
  /**
   * A longer cell is quoted, so that build knows a dump even if it cannot see the first row whole.
   */
  private static final int LONG_CELL = 10_000;

  enum Format {
    TSV,
    JSONL
  }

  @Mixin OpenedDictionary.Arguments dictionary;

  @Option(
      names = "--format",
      paramLabel = "tsv|jsonl",
      description =
          "TSV without a header, quoted as CSV is (the default), or one JSON object a line.")
  Format format = Format.TSV;

  @Override
  public int run(Terminal console) {
    print(dictionary.open(), console);
    return 0;
  }

  private <K, V> void print(OpenedDictionary<K, V> open, Terminal console) {
    open.map()
        .forEach(
            (key, value) ->
                console.println(
                    format == Format.TSV
                        ? console.data(tsv(open.keys().print(key)))
                            + "\t"
                            + console.data(tsv(open.values().print(value)))
                        : console.data(
                            "{\"key\":"
                                + json(open.keys(), key)
                                + ",\"value\":"
                                + json(open.values(), value)
                                + "}")));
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

  private static <T> String json(TextForm<T> cell, T object) {
    String text = cell.print(object);
    return cell.isJson() ? text : RecordJson.quote(text);
  }
}
