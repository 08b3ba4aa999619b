package io.unihash.cli.input;

import java.io.IOException;
import java.io.PushbackReader;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a key and a value from each row of a table, whatever its format. */
public final class Pairs {
  /** The text that formats and delimiters are told from. */
  private static final int HEAD_CHARS = 1 << 16;

  private static final Pattern JSON = Pattern.compile("\\s*(\\[\\s*)?\\{\\s*[\"}]");

  /** The kinds of input. */
  public enum Format {
    CSV,
    TSV,
    JSONL
  }

  /**
   * What the user has said about the input. Whatever is null is detected or has a default.
   *
   * @param key a column's name, or its number from 1
   */
  public record Request(
      @Nullable String key,
      @Nullable String value,
      boolean header,
      @Nullable Format format,
      @Nullable Character delimiter,
      @Nullable Charset encoding) {}

  /** Takes the rows in order. */
  public interface Sink {
    /** Takes the row that begins on a line, counted from 1. */
    void accept(long line, String key, String value) throws IOException;
  }

  private Pairs() {}

  /**
   * Reads a source to its end. Faults of the input are a {@link Failure}.
   *
   * @throws IOException only from the sink
   */
  public static void read(Source source, Request request, Sink sink) throws IOException {
    PushbackReader reader =
        new PushbackReader(new TextReader(source, request.encoding()), HEAD_CHARS);
    char[] start = new char[HEAD_CHARS];
    int length = 0;
    for (int count = 0; count >= 0 && length < start.length; length += Math.max(0, count)) {
      count = reader.read(start, length, start.length - length);
    }
    reader.unread(start, 0, length);
    String head = new String(start, 0, length);
    boolean json =
        request.format() == null
            ? request.delimiter() == null
                && (JSON.matcher(head).lookingAt()
                    || source.name().matches("(?i).*\\.(jsonl|ndjson)(\\.gz)?"))
            : request.format() == Format.JSONL;
    if (json) {
      new JsonPairs(source.name(), request).read(reader, sink);
    } else {
      Columns columns = new Columns(source.name(), request);
      char delimiter =
          new Delimiters(source.name(), head, length < HEAD_CHARS).choose(request, columns);
      new TablePairs(source.name(), columns).read(new Rows(reader, delimiter), sink);
    }
  }
}
