package io.unihash.cli;

import io.unihash.cli.EntryFormat.Cell;
import io.unihash.cli.input.Failure;
import io.unihash.cli.input.KeyLines;
import io.unihash.cli.input.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "get",
    sortOptions = false,
    description = {
      "Print the value of each key, one a line.",
      "An absent key is named on standard error, and the status is then 1."
    },
    footer = {
      "",
      "Example:",
      "  unihash get prices.fks A-17 B-2",
      "  cut -f1 orders.tsv | unihash get prices.fks"
    })
final class Get implements Main.Subcommand {
  /** What the JVM puts in an argument for bytes that the locale cannot decode. */
  private static final char REPLACEMENT = 0xFFFD;

  @Mixin OpenedDictionary.Arguments dictionary;

  @Parameters(
      index = "1..*",
      paramLabel = "KEY",
      description =
          "Without any, keys come from standard input, one a line. Put -- before a key that begins with a dash.")
  List<String> keys = List.of();

  @Mixin EncodingOption encoding;

  @Option(
      names = "--format",
      paramLabel = "tsv|jsonl",
      description = "Print each key beside its value, as dump does.")
  @Nullable EntryFormat format;

  @Option(
      names = "--default",
      paramLabel = "TEXT",
      description =
          "Print this for an absent key, so that answers pair with questions. The status is then 0.")
  @Nullable String fallback;

  @Override
  public int run(Terminal console) {
    for (String key : keys) {
      if (key.indexOf(REPLACEMENT) >= 0) {
        throw new Failure(
            "this locale cannot decode the key "
                + Failure.quote(key)
                + ". Pass it on standard input, which is read as UTF-8.");
      }
    }
    OpenedDictionary<?, ?> open = dictionary.open();
    boolean allFound = !keys.isEmpty() || answerInput(open, console);
    for (String key : keys) {
      allFound &= answer(open, key, "", console);
    }
    return allFound ? 0 : Main.ABSENT;
  }

  private boolean answerInput(OpenedDictionary<?, ?> open, Terminal console) {
    KeyLines lines = new KeyLines(Source.open("-", console.in()), encoding.charset);
    boolean allFound = true;
    for (String line = lines.next(); line != null; line = lines.next()) {
      // Lists that were joined end to end carry byte-order marks in the middle too.
      String key = line.startsWith("\uFEFF") && !holds(open, line) ? line.substring(1) : line;
      // An empty line asks for the empty key only where there is one, or every line needs an
      // answer.
      if (!key.isEmpty() || fallback != null || open.map().containsKey("")) {
        allFound &= answer(open, key, lines.place(), console);
      }
      // Whoever sends one key at a time waits for its answer.
      if (!lines.ready()) {
        console.flush();
      }
    }
    return allFound;
  }

  private static boolean holds(OpenedDictionary<?, ?> open, String text) {
    return open.map().containsKey(open.keys().parse(text));
  }

  private <K, V> boolean answer(
      OpenedDictionary<K, V> open, String text, String where, Terminal console) {
    K key = open.keys().parse(text);
    if (key == null && (fallback == null || !text.isEmpty())) {
      throw new Failure(
          where
              + Failure.quote(text)
              + " is not "
              + open.keys().expected()
              + ", as the keys of "
              + open.name()
              + " are. Check the key.");
    }
    V value = open.map().get(key);
    Cell answer =
        value != null
            ? open.values().cell(value)
            : fallback == null ? null : standIn(open.values(), fallback);
    if (answer == null) {
      console.flush();
      console.note("unihash: " + open.name() + " has no key " + Failure.quote(text));
    } else if (format == null) {
      console.println(console.data(answer.text()));
    } else {
      console.println(
          format.line(
              key == null ? new Cell(text, false) : open.keys().cell(key), answer, console));
    }
    return answer != null;
  }

  /** Among numbers, a default that is written as one is a number in JSON too. */
  private static Cell standIn(TextForm<?> values, String text) {
    return new Cell(text, values.isNumber() && text.matches("-?(0|[1-9][0-9]*)"));
  }
}
