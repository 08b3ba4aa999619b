package io.unihash.cli.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.StringWriter;
import java.util.regex.Pattern;

/** Jackson, with the command's limits in place of its own. */
public final class Json {
  /** Jackson holds a string in four bytes a character before it returns it. */
  private static final int MAX_CHARS = (int) Math.min(Limits.ROW_CHARS, Limits.HEAP_BYTES / 4);

  /** A table of names would refuse those that share a hash, and grow with a document's keys. */
  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.NESTING)
                  .maxStringLength(MAX_CHARS)
                  .maxNameLength(MAX_CHARS)
                  .maxNumberLength(MAX_CHARS)
                  .build())
          .build();

  /** The ends of Jackson's messages that speak of its own settings and sources. */
  private static final Pattern INTERNALS =
      Pattern.compile(
          "(?s)(: enable `| \\(start marker| \\(not recognized as one| \\(for \\w+ starting at| \\(consider enabling).*");

  private Json() {}

  /** Returns text as a JSON string. */
  public static String quote(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  /** Returns whether a text is one array, as far as it goes. */
  static boolean isArray(String head) throws IOException {
    try (JsonParser parser = FACTORY.createParser(head)) {
      return parser.nextToken() == JsonToken.START_ARRAY
          && parser.skipChildren().nextToken() == null;
    } catch (JsonProcessingException e) {
      // A head that fills the window may end in the middle of a token.
      return e.getLocation() != null && e.getLocation().getCharOffset() > Text.WINDOW - 8;
    }
  }

  /**
   * Returns the value that the parser is at, without white space and with its numbers as written.
   */
  static String copy(JsonParser parser) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      for (int depth = 0; ; parser.nextToken()) {
        JsonToken token = parser.currentToken();
        if (token.isNumeric()) {
          out.writeNumber(parser.getText());
        } else {
          out.copyCurrentEvent(parser);
        }
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        if (depth == 0) {
          break;
        }
      }
    }
    return text.toString();
  }

  /** Returns what to say of a parser's refusal. */
  static Failure failure(String file, long line, JsonParser parser, JsonProcessingException e) {
    if (!(e instanceof StreamConstraintsException)) {
      String cause = INTERNALS.matcher(e.getOriginalMessage()).replaceFirst("");
      String remedy =
          cause.matches("(?s)Unexpected character \\('[/#].*")
              ? " If it is a comment, pass --comment."
              : "";
      return Failure.at(
          file, line, "it is not valid JSON (" + cause + "). Mend or remove the line." + remedy);
    }
    return parser.getParsingContext().getNestingDepth() > Limits.NESTING
        ? Failure.at(
            file,
            line,
            "the JSON is nested deeper than the limit of 1,000. Flatten or remove the row.")
        : Limits.tooLarge(file, line, "");
  }
}
