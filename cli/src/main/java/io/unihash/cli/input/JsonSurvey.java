package io.unihash.cli.input;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A first look at JSON: how its rows are laid out, and what the first one calls its fields. */
final class JsonSurvey {
  /** Where the rows are. */
  enum Layout {
    /** One object after another. */
    LINES,
    /** In one array. */
    ARRAY,
    /** Each member of one object is an entry, or holds a row or an array of rows. */
    MEMBERS
  }

  /** An object with more members is taken for a document without a look at what follows it. */
  private static final int MANY_MEMBERS = 100_000;

  /** About what a name takes on the heap, at most. */
  private static final int NAME_BYTES = 200;

  final Layout layout;

  /** The fields of the first row, or the cells if it is an array. */
  final List<String> names = new ArrayList<>();

  boolean rowsAreArrays;

  /** Whether the text is one object that is read as a row, although it could be a document. */
  boolean isLoneObject;

  /** Reads as far as it needs. */
  JsonSurvey(JsonParser parser, JsonText text, Source source, Request request) throws IOException {
    JsonToken first = parser.nextToken();
    boolean isLines =
        request.format() == null
            ? source.isNamed("jsonl|ndjson")
            : request.format() == Request.Format.JSONL;
    if (first == JsonToken.START_ARRAY && !isLines) {
      layout = Layout.ARRAY;
      parser.nextToken();
      readNames(parser, text, false);
    } else if (first == JsonToken.START_OBJECT && request.format() == Request.Format.JSON) {
      layout = Layout.MEMBERS;
      if (request.choosesColumns() && parser.nextFieldName() != null) {
        if (parser.nextToken() == JsonToken.START_ARRAY && request.key() != null) {
          parser.nextToken();
        }
        readNames(parser, text, false);
      }
    } else if (first == JsonToken.START_OBJECT) {
      boolean mayBeDocument = !isLines && !request.choosesColumns() && source.isNamed("json");
      boolean isLarge = !readNames(parser, text, mayBeDocument);
      isLoneObject = !isLines && (isLarge || (isAtEnd(parser) && !hasUsualNames()));
      layout = isLoneObject && mayBeDocument ? Layout.MEMBERS : Layout.LINES;
    } else {
      layout = Layout.LINES;
    }
  }

  /** Returns whether the first row has the fields {@code key} and {@code value}. */
  boolean hasUsualNames() {
    return !rowsAreArrays
        && Stream.of("key", "value")
            .allMatch(usual -> names.stream().anyMatch(usual::equalsIgnoreCase));
  }

  private static boolean isAtEnd(JsonParser parser) throws IOException {
    try {
      return parser.nextToken() == null;
    } catch (JsonProcessingException later) {
      // The reading itself reports that, after any fault of the first row.
      return false;
    }
  }

  /** Returns false if it has stopped before the end of a row that was too large to be one. */
  private boolean readNames(JsonParser parser, JsonText text, boolean mayStop) throws IOException {
    rowsAreArrays = parser.currentToken() == JsonToken.START_ARRAY;
    if (!parser.currentToken().isStructStart()) {
      return true;
    }
    while (!parser.nextToken().isStructEnd()) {
      names.add(
          rowsAreArrays
              ? Objects.requireNonNullElse(JsonField.scalar(parser), "")
              : parser.currentName());
      if (mayStop
          && names.size() > 2
          && (names.size() > MANY_MEMBERS || text.recordedChars() > Limits.HEAP_BYTES / 8)) {
        return false;
      }
      if (names.size() > Math.max(MANY_MEMBERS, Limits.HEAP_BYTES / NAME_BYTES)) {
        throw new OutOfMemoryError("The first row's names would fill the heap");
      }
      if (!rowsAreArrays) {
        parser.nextToken();
      }
      parser.skipChildren();
    }
    return true;
  }
}
