package io.unihash.cli;

import io.unihash.cli.input.Failure;
import io.unihash.cli.input.Request;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code build} that say how to read its input. */
final class InputOptions {
  @Option(
      names = "--key",
      paramLabel = "COLUMN",
      description =
          "The column of the keys, by name, by number from 1 or as a JSON Pointer. By default the first.")
  @Nullable String key;

  @Option(
      names = "--value",
      paramLabel = "COLUMN",
      description = "The column of the values. By default the first other one.")
  @Nullable String value;

  @Option(names = "--whole-row", description = "The value is the whole row, as a JSON object.")
  boolean wholeRow;

  @Option(
      names = "--header",
      description = "The first row is a header. Naming a column says so too.")
  boolean header;

  @Option(
      names = "--format",
      paramLabel = "csv|tsv|jsonl|json",
      description = "The input's format. By default it is detected.")
  Request.@Nullable Format format;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "One character, or tab. By default a tab, semicolon, comma or bar is detected.")
  @Nullable String delimiter;

  @Mixin EncodingOption encoding;

  @Option(
      names = "--quotes",
      paramLabel = "csv|none",
      description = "With none a quote is an ordinary character, as in most TSV.")
  Request.@Nullable Quotes quotes;

  @Option(
      names = "--comment",
      paramLabel = "PREFIX",
      description = "Leave out the lines that begin with this.")
  @Nullable String comment;

  @Option(names = "--skip", paramLabel = "N", description = "Leave out the first N lines.")
  long skip;

  @Option(names = "--trim", description = "Drop the spaces around cells.")
  boolean trim;

  /** Returns what the options come to, or refuses them. */
  Request toRequest() {
    if (comment != null && !comment.matches("[^\\r\\n]{1,1000}")) {
      throw new Failure("--comment takes the first characters of a line, such as '#'.");
    }
    if (skip < 0) {
      throw new Failure("--skip takes a number of lines, from 0.");
    }
    if (wholeRow && value != null) {
      throw new Failure("--whole-row and --value both choose the value. Leave one out.");
    }
    return new Request(
        key,
        value,
        header,
        wholeRow,
        format,
        delimiterChar(),
        quotes,
        comment,
        skip,
        trim,
        encoding.charset);
  }

  /** Returns whether nothing says that the first row is a header. */
  boolean takesFirstRow() {
    return !header
        && Stream.of(key, value).allMatch(column -> column == null || column.matches("[0-9]+"));
  }

  private @Nullable Character delimiterChar() {
    String text = "tab".equalsIgnoreCase(delimiter) || "\\t".equals(delimiter) ? "\t" : delimiter;
    if (text != null && !text.matches("[^\"\\r\\n&&[\\u0000-\\uFFFF]]")) {
      throw new Failure(
          "--delimiter takes one character other than a quote or a line end, or the word tab.");
    }
    return text == null ? null : text.charAt(0);
  }
}
