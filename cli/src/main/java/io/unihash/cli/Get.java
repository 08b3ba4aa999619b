package io.unihash.cli;

import io.unihash.cli.input.Failure;
import io.unihash.cli.input.Source;
import io.unihash.cli.input.TextReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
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

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The input's encoding, such as windows-1252. By default UTF-8, or UTF-16 if it shows.")
  @Nullable Charset encoding;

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
    Source source = Source.open("-", console.in());
    boolean allFound = true;
    try (BufferedReader lines = new BufferedReader(new TextReader(source, encoding))) {
      long line = 1;
      for (String key = lines.readLine(); key != null; key = lines.readLine(), line++) {
        // An empty line asks for the empty key only where there is one.
        if (!key.isEmpty() || open.map().containsKey("")) {
          allFound &= answer(open, key, source.name() + ", line " + line + ": ", console);
        }
        // Whoever sends one key at a time waits for its answer.
        if (!lines.ready()) {
          console.flush();
        }
      }
    } catch (IOException e) {
      throw Failure.of(source.name(), e);
    }
    return allFound;
  }

  private static <K, V> boolean answer(
      OpenedDictionary<K, V> open, String text, String where, Terminal console) {
    K key = open.keys().parse(text);
    if (key == null) {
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
    if (value == null) {
      console.flush();
      console.note("unihash: " + open.name() + " has no key " + Failure.quote(text));
    } else {
      console.println(console.data(open.values().print(value)));
    }
    return value != null;
  }
}
