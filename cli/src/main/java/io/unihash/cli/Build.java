package io.unihash.cli;

import io.unihash.cli.input.Failure;
import io.unihash.cli.input.Notes;
import io.unihash.cli.input.Pairs;
import io.unihash.cli.input.Request;
import io.unihash.cli.input.Source;
import io.unihash.perfect.FksFileDescription;
import io.unihash.perfect.RepeatedKeyException;
import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "build",
    sortOptions = false,
    description = {
      "Make a dictionary from CSV, TSV, JSON Lines or JSON, which may be gzipped.",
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

  @Parameters(paramLabel = "INPUT", description = "The table, or - for standard input.")
  String input;

  @Mixin Destination destination;

  @Mixin InputOptions reading;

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

  private final LineNumbers lines = new LineNumbers();
  private final RepeatWatch watch = new RepeatWatch();
  private long rows;

  @Override
  public int run(Terminal console) {
    Request request = reading.toRequest();
    if (request.wholeRow() && formOf(valueType).isNumber()) {
      throw new Failure("--whole-row gives text. Leave out --value-type.");
    }
    Progress progress = new Progress(console, System::nanoTime);
    try (Source source = Source.open(input, console.in())) {
      destination.check(input);
      Notes notes = new Notes(source.name());
      try {
        write(source, request, notes, formOf(keyType), formOf(valueType), progress);
      } finally {
        progress.clear();
      }
      FksFileDescription written = destination.describe();
      notes.lines().forEach(console::note);
      long dropped = rows - written.entries();
      console.note(
          "Wrote "
              + destination.output
              + ": "
              + OpenedDictionary.summary(written)
              + (dropped > 0 ? String.format(Locale.ROOT, "; repeats dropped: %,d", dropped) : ""));
      return 0;
    } catch (GuardedWriter.Cancelled bySignal) {
      return Main.ERROR;
    } catch (IOException e) {
      throw destination.failure(e);
    }
  }

  private static TextForm<?> formOf(Type type) {
    return switch (type) {
      case TEXT, STRING -> TextForm.TEXT;
      case LONG -> TextForm.LONG;
      case INT -> TextForm.INT;
    };
  }

  private <K, V> void write(
      Source source,
      Request request,
      Notes notes,
      TextForm<K> keys,
      TextForm<V> values,
      Progress progress)
      throws IOException {
    try (GuardedWriter<K, V> writer = new GuardedWriter<>()) {
      writer.start(
          () -> destination.open(keys.codec(), values.codec()),
          progress.listener(() -> rows, source::share, destination.shards != null));
      try {
        Pairs.read(
            source,
            request,
            notes,
            (line, key, value) -> {
              put(
                  writer,
                  parse(keys, "key", key, source, line),
                  parse(values, "value", value, source, line),
                  source,
                  line);
              notes.check(line, keys.isNumber() ? null : key, values.isNumber() ? null : value);
            });
      } finally {
        // Also after an error, since a pipe that was cut ends in half a row.
        if (source.share() < 0) {
          LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(SIGNAL_MILLIS));
          writer.throwIfCancelled();
        }
      }
      if (rows == 0 && source.isPipe() && destination.oldEntries() > 0) {
        throw new Failure(
            "%s had no rows, as after a failed command, so %s stays. To empty it, remove it first."
                .formatted(source.name(), destination.output));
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

  private <K, V> void put(GuardedWriter<K, V> writer, K key, V value, Source source, long line)
      throws IOException {
    try {
      writer.put(key, value);
    } catch (IllegalArgumentException refused) {
      throw Failure.at(source.name(), line, refused.getMessage() + ". Mend or remove the row.");
    } catch (IllegalStateException full) {
      throw Failure.at(
          source.name(), line, full.getMessage() + ". Pass --shards, with a larger number.");
    }
    lines.add(line);
    rows++;
    if (destination.onRepeat == Destination.Repeat.ERROR && watch.repeats(key)) {
      // It fails, and names the earliest repeat as it would at the end.
      writer.commit();
    }
  }

  private <T> T parse(TextForm<T> cell, String role, String text, Source source, long line) {
    T parsed = cell.parse(text);
    if (parsed == null) {
      String remedy =
          rows == 0 && reading.takesFirstRow()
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
