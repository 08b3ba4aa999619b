package io.unihash.cli.input;

import java.io.IOException;
import java.util.regex.Pattern;

/** Reads a key and a value from each row of a table, whatever its format. */
public final class Pairs {
  private static final Pattern OBJECTS = Pattern.compile("\\s*(\\[\\s*)?\\{\\s*[\"}]");
  private static final Pattern ARRAY = Pattern.compile("\\s*\\[");

  /** A comment or a fence of Markdown, which must not make a table of a file named as JSON. */
  private static final Pattern PREAMBLE = Pattern.compile("(//|/\\*|#|```).*\\R\\s*[\\[{]");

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
  public static void read(Source source, Request request, Notes notes, Sink sink)
      throws IOException {
    Text text = new Text(new TextReader(source, request.encoding())::read);
    while (text.peek() != Text.END
        && (text.line() <= request.skip() || text.startsWith(request.comment()))) {
      text.skipToLineEnd();
      text.takeLineEnd();
    }
    String head = text.head();
    if (isJson(source, request, head)) {
      new JsonPairs(source, request, notes, text, sink).read();
    } else {
      Columns columns = new Columns(source.name(), request, notes);
      char delimiter = new Delimiters(source, head, request, columns).choose();
      Rows rows = new Rows(text, delimiter, request.quotes() != Request.Quotes.NONE, request);
      new TablePairs(source.name(), request, columns, notes, rows).read(sink);
    }
  }

  private static boolean isJson(Source source, Request request, String head) throws IOException {
    if (request.format() != null) {
      return request.format() == Request.Format.JSONL || request.format() == Request.Format.JSON;
    }
    return request.delimiter() == null
        && request.quotes() == null
        && (source.isNamed("jsonl|ndjson")
            || OBJECTS.matcher(head).lookingAt()
            || (source.isNamed("json") && PREAMBLE.matcher(head).lookingAt())
            || (ARRAY.matcher(head).lookingAt() && (source.isNamed("json") || Json.isArray(head))));
  }
}
