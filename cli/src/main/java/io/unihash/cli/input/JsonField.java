package io.unihash.cli.input;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A field or a JSON Pointer that was chosen, and what the row in hand has there. */
final class JsonField {
  private enum Match {
    NONE,
    OTHER_CASE,
    EXACT,
    REPEATED
  }

  private final String name;
  private final List<String> path = new ArrayList<>();
  private final boolean isPointer;
  private Match match = Match.NONE;
  private @Nullable String text;

  JsonField(String name, boolean isPointer) {
    this.name = name;
    this.isPointer = isPointer;
    if (!isPointer) {
      path.add(name);
    }
    for (JsonPointer rest = JsonPointer.compile(isPointer ? name : "");
        !rest.matches();
        rest = rest.tail()) {
      path.add(rest.getMatchingProperty());
    }
  }

  /**
   * Reads the row that a parser is at, for some fields. It skips the others unread.
   *
   * @param cells names the elements of a row that is an array
   */
  static void read(JsonParser parser, List<JsonField> fields, WholeRow cells) throws IOException {
    fields.forEach(field -> field.match = Match.NONE);
    visit(parser, fields, 0, cells);
  }

  private static void visit(JsonParser parser, List<JsonField> fields, int depth, WholeRow cells)
      throws IOException {
    if (!parser.currentToken().isStructStart()) {
      return;
    }
    for (int index = 0; !parser.nextToken().isStructEnd(); index++) {
      String member = parser.currentToken() == JsonToken.FIELD_NAME ? parser.currentName() : null;
      if (member != null) {
        parser.nextToken();
      }
      List<JsonField> deeper = List.of();
      for (JsonField field : fields) {
        String step =
            member != null ? member : field.isPointer ? String.valueOf(index) : cells.nameOf(index);
        if (depth == field.path.size() - 1) {
          field.offer(step, parser);
        } else if (step.equals(field.path.get(depth))) {
          deeper = deeper.isEmpty() ? List.of(field) : fields;
        }
      }
      if (deeper.isEmpty()) {
        parser.skipChildren();
      } else {
        visit(parser, deeper, depth + 1, cells);
      }
    }
  }

  private void offer(String step, JsonParser parser) throws IOException {
    String wanted = path.get(path.size() - 1);
    if (step.equals(wanted)) {
      match = match.compareTo(Match.EXACT) < 0 ? Match.EXACT : Match.REPEATED;
      text = scalar(parser);
    } else if (match == Match.NONE && !isPointer && step.equalsIgnoreCase(wanted)) {
      match = Match.OTHER_CASE;
      text = scalar(parser);
    }
  }

  /** Returns a string, or a number or boolean as it is written; and null for anything else. */
  static @Nullable String scalar(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    return token.isScalarValue() && token != JsonToken.VALUE_NULL ? parser.getText() : null;
  }

  /** Returns what the row has, or refuses that. */
  String text(String file, long line) {
    String found = text;
    text = null;
    if (match != Match.NONE && match != Match.REPEATED && found != null) {
      return found;
    }
    String cause =
        switch (match) {
          case NONE -> " is missing. Give it a string or a number, or remove the line.";
          case REPEATED -> " is repeated. Remove one of the two.";
          default ->
              " is null, an array or an object. Give it a string or a number, or choose a part of it with a pointer such as --value /a/b, or pass --whole-row.";
        };
    throw Failure.at(file, line, "the field " + Failure.quote(name) + cause);
  }
}
