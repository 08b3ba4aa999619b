package io.unihash.cli;

import io.unihash.cli.input.Failure;
import io.unihash.cli.input.Pairs;
import io.unihash.cli.input.Source;
import io.unihash.perfect.Codec;
import io.unihash.perfect.FksFile;
import io.unihash.perfect.FksFileDescription;
import io.unihash.perfect.FksFileWriter;
import io.unihash.perfect.FksFileWriter.OnRepeat;
import io.unihash.perfect.FksFileWriter.Phase;
import io.unihash.perfect.RepeatedKeyException;
import io.unihash.perfect.ShardedFksFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "build",
    sortOptions = false,
    description = {
      "Make a dictionary from CSV, TSV or JSON Lines, which may be gzipped.",
      "The old dictionary stays as it is until the new one is whole."
    },
    footer = {
      "",
      "Example:",
      "  unihash build prices.csv -o prices.fks --key sku --value price --value-type long"
    })
final class Build implements Main.Subcommand {
  /**
   * Ctrl-C also ends whatever feeds a pipe, which looks like the end of the input. The signal gets
   * this long to arrive before a part of the table is taken for the whole.
   */
  private static final long SIGNAL_MILLIS = 100;

  enum Type {
    TEXT,
    STRING,
    LONG,
    INT
  }

  enum Repeat {
    ERROR,
    FIRST,
    LAST
  }

  @Parameters(paramLabel = "INPUT", description = "The table, or - for standard input.")
  String input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DICTIONARY",
      description = "The file to write, or with --shards the directory.")
  String output;

  @Option(
      names = "--key",
      paramLabel = "COLUMN",
      description = "The column of the keys, by name or by number from 1. By default the first.")
  @Nullable String key;

  @Option(
      names = "--value",
      paramLabel = "COLUMN",
      description = "The column of the values. By default the first other one.")
  @Nullable String value;

  @Option(
      names = "--header",
      description = "The first row is a header. Naming a column says so too.")
  boolean header;

  @Option(
      names = "--key-type",
      paramLabel = "TYPE",
      description = "text (the default), long or int.")
  Type keyType = Type.TEXT;

  @Option(
      names = "--value-type",
      paramLabel = "TYPE",
      description = "text (the default), long or int.")
  Type valueType = Type.TEXT;

  @Option(
      names = "--on-repeat",
      paramLabel = "first|last",
      description = "Which row of a repeated key stays. By default a repeat is an error.")
  Repeat onRepeat = Repeat.ERROR;

  @Option(names = "--shards", paramLabel = "N", description = "Write a directory of so many files.")
  @Nullable Integer shards;

  @Option(
      names = "--format",
      paramLabel = "csv|tsv|jsonl",
      description = "The input's format. By default it is detected.")
  Pairs.@Nullable Format format;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "One character, or tab. By default a tab, semicolon, comma or bar is detected.")
  @Nullable String delimiter;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The input's encoding, such as windows-1252. By default UTF-8, or UTF-16 if it shows.")
  @Nullable Charset encoding;

  private final LineNumbers lines = new LineNumbers();
  private final Doubts doubts = new Doubts();
  private long rows;

  @Override
  public int run(Terminal console) {
    Pairs.Request request =
        new Pairs.Request(key, value, header, format, delimiterChar(), encoding);
    Path target = Source.path(output);
    Progress progress = new Progress(console, System::nanoTime);
    try (Source source = Source.open(input, console.in())) {
      checkTarget(target);
      try {
        write(source, request, cellOf(keyType), cellOf(valueType), progress);
      } finally {
        progress.clear();
      }
      FksFileDescription written = describeOutput();
      doubts.report(source.name(), console);
      long dropped = rows - written.entries();
      console.note(
          "Wrote "
              + output
              + ": "
              + OpenedDictionary.summary(written)
              + (dropped > 0 ? String.format(Locale.ROOT, "; repeats dropped: %,d", dropped) : ""));
      return 0;
    } catch (GuardedWriter.Cancelled bySignal) {
      return Main.ERROR;
    } catch (IOException e) {
      throw Failure.of(output, e);
    }
  }

  private @Nullable Character delimiterChar() {
    String text = "tab".equalsIgnoreCase(delimiter) || "\\t".equals(delimiter) ? "\t" : delimiter;
    if (text != null && !text.matches("[^\"\\r\\n&&[\\u0000-\\uFFFF]]")) {
      throw new Failure(
          "--delimiter takes one character other than a quote or a line end, or the word tab.");
    }
    return text == null ? null : text.charAt(0);
  }

  private void checkTarget(Path target) throws IOException {
    if (output.equals("-")) {
      throw new Failure("a dictionary cannot go to standard output. Name a file after -o.");
    }
    if (shards == null && Files.isDirectory(target)) {
      throw new Failure(
          output
              + " is a directory. Name a file, or pass --shards to write a sharded dictionary there.");
    }
    if (output.matches("(?i).*\\.(csv|tsv|jsonl|ndjson|txt|gz)")
        && Files.isRegularFile(target)
        && Files.size(target) > 0
        && oldEntries() < 0) {
      throw new Failure(
          output + " looks like a table, which would be lost. Name another file after -o.");
    }
    if (shards != null && (shards < 1 || shards > ShardedFksFile.MAX_SHARDS)) {
      throw new Failure("--shards takes a number from 1 to " + ShardedFksFile.MAX_SHARDS + ".");
    }
    if (!input.equals("-")
        && Files.exists(target)
        && Files.isSameFile(Source.path(input), target)) {
      throw new Failure(output + " is the input, which would be lost. Name another file after -o.");
    }
  }

  /** Returns the entries of the dictionary that is to be replaced, or -1 if there is none. */
  private long oldEntries() {
    try {
      return describeOutput().entries();
    } catch (IOException none) {
      return -1;
    }
  }

  private FksFileDescription describeOutput() throws IOException {
    return shards == null
        ? FksFile.describe(Source.path(output))
        : ShardedFksFile.describe(Source.path(output));
  }

  private static TextForm<?> cellOf(Type type) {
    return switch (type) {
      case TEXT, STRING -> TextForm.TEXT;
      case LONG -> TextForm.LONG;
      case INT -> TextForm.INT;
    };
  }

  private <K, V> void write(
      Source source, Pairs.Request request, TextForm<K> keys, TextForm<V> values, Progress progress)
      throws IOException {
    try (GuardedWriter<K, V> writer = new GuardedWriter<>()) {
      writer.start(
          () -> open(keys.codec(), values.codec()),
          (phase, done, total) -> {
            if (total < 0) {
              progress.report(
                  done == rows ? "Reading" : "Copying",
                  done,
                  done == rows ? source.share() : (double) done / rows);
            } else if (phase == Phase.INDEXING || (phase == Phase.HASHING && shards == null)) {
              progress.report(
                  phase == Phase.HASHING ? "Hashing" : "Indexing", done, (double) done / total);
            }
          });
      try {
        Pairs.read(
            source,
            request,
            (line, keyText, valueText) -> {
              try {
                writer.put(
                    parse(keys, "key", keyText, source, line),
                    parse(values, "value", valueText, source, line));
              } catch (IllegalArgumentException refused) {
                throw Failure.at(
                    source.name(), line, refused.getMessage() + ". Mend or remove the row.");
              } catch (IllegalStateException full) {
                throw Failure.at(
                    source.name(),
                    line,
                    full.getMessage() + ". Pass --shards, with a larger number.");
              }
              lines.add(line);
              doubts.check(
                  line, keys.isNumber() ? null : keyText, values.isNumber() ? null : valueText);
              rows++;
            });
      } finally {
        // Also after an error, since a pipe that was cut ends in half a row.
        if (source.share() < 0) {
          LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(SIGNAL_MILLIS));
          writer.throwIfCancelled();
        }
      }
      if (rows == 0 && input.equals("-") && oldEntries() > 0) {
        throw new Failure(
            "standard input had no rows, as after a failed command, so "
                + output
                + " stays. To empty it, remove it first.");
      }

      writer.commit();
    } catch (RepeatedKeyException repeat) {
      throw Failure.at(
          source.name(),
          lines.of(repeat.secondEntry()),
          "the key %s is also on line %s. Remove one, or pass --on-repeat first or --on-repeat last."
              .formatted(Failure.quote(repeat.key()), lines.of(repeat.firstEntry())));
    }
  }

  private <K, V> FksFileWriter<K, V> open(Codec<K> keys, Codec<V> values) throws IOException {
    Path target = Source.path(output);
    return (shards == null
            ? FksFile.writer(target, keys, values)
            : ShardedFksFile.writer(target, shards, keys, values))
        .onRepeat(
            switch (onRepeat) {
              case ERROR -> OnRepeat.FAIL;
              case FIRST -> OnRepeat.KEEP_FIRST;
              case LAST -> OnRepeat.KEEP_LAST;
            });
  }

  private <T> T parse(TextForm<T> cell, String role, String text, Source source, long line) {
    T parsed = cell.parse(text);
    if (parsed == null) {
      String remedy =
          rows == 0
                  && !header
                  && Stream.of(key, value)
                      .allMatch(column -> column == null || column.matches("[0-9]+"))
              ? "If this row is a header, pass --header."
              : "Mend the cell, or leave out --" + role + "-type to keep it as text.";
      throw Failure.at(
          source.name(),
          line,
          "the " + role + " " + Failure.quote(text) + " is not " + cell.expected() + ". " + remedy);
    }
    return parsed;
  }
}
