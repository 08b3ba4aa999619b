package io.unihash.cli;

import io.unihash.cli.input.Failure;
import io.unihash.cli.input.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "dump",
    sortOptions = false,
    description = {"Print every entry, in a form that build reads."},
    footer = {"", "Example:", "  unihash dump prices.fks --format jsonl"})
final class Dump implements Main.Subcommand {
  @Mixin OpenedDictionary.Arguments dictionary;

  @Option(
      names = "--format",
      paramLabel = "tsv|jsonl",
      description =
          "TSV without a header, quoted as CSV is (the default), or one JSON object a line.")
  EntryFormat format = EntryFormat.TSV;

  @Option(
      names = "--quotes",
      paramLabel = "csv|none",
      description =
          "With none the TSV is plain, and a cell with a tab or a line break is an error.")
  Request.Quotes quotes = Request.Quotes.CSV;

  @Override
  public int run(Terminal console) {
    if (quotes == Request.Quotes.NONE && format != EntryFormat.TSV) {
      throw new Failure("--quotes none is for TSV. Leave out that or --format.");
    }
    print(dictionary.open(), console);
    return 0;
  }

  private <K, V> void print(OpenedDictionary<K, V> open, Terminal console) {
    open.map()
        .forEach(
            (key, value) ->
                console.println(
                    quotes == Request.Quotes.NONE
                        ? plain(open.keys().print(key), open.values().print(value), console)
                        : format.line(open.keys().cell(key), open.values().cell(value), console)));
  }

  private static String plain(String key, String value, Terminal console) {
    if ((key + value).chars().anyMatch(next -> next == '\t' || next == '\n' || next == '\r')) {
      throw new Failure(
          "the entry of the key "
              + Failure.quote(key)
              + " holds a tab or a line break. Leave out --quotes none, or pass --format jsonl.");
    }
    return console.data(key) + "\t" + console.data(value);
  }
}
