package io.unihash.cli.input;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads keys and values from JSON Lines or from one document, as a stream. */
final class JsonPairs {
  private static final String IF_DOCUMENT =
      " If the input is one document whose members hold the entries, pass --format json.";

  private final Source source;
  private final String file;
  private final Request request;
  private final Notes notes;
  private final Pairs.Sink sink;
  private final JsonText text;
  private final long linesBefore;

  /** The key's field unless a member's name is the key, then the value's unless it has none. */
  private final List<JsonField> fields = new ArrayList<>();

  private @Nullable WholeRow cells;

  /** Where the row in hand begins, or 0 between rows. */
  private long line;

  private boolean hasRead;

  JsonPairs(Source source, Request request, Notes notes, Text text, Pairs.Sink sink) {
    this.source = source;
    this.file = source.name();
    this.request = request;
    this.notes = notes;
    this.sink = sink;
    this.text = new JsonText(text, request.comment());
    linesBefore = text.line() - 1;
  }

  void read() throws IOException {
    JsonParser parser = Json.FACTORY.createParser(text);
    try {
      JsonSurvey survey = new JsonSurvey(parser, text, source, request);
      text.rewind();
      parser = Json.FACTORY.createParser(text);
      readAll(parser, survey);
    } catch (JsonProcessingException e) {
      // A row that is cut short shows only on the next line.
      throw Json.failure(file, line > 0 ? line : lineOf(parser.currentLocation()), parser, e);
    } catch (OutOfMemoryError e) {
      throw Limits.tooLarge(
          file,
          line > 0 ? line : lineOf(parser.currentLocation()),
          hasRead || request.format() == Request.Format.JSON ? "" : IF_DOCUMENT);
    }
  }

  private long lineOf(JsonLocation location) {
    return linesBefore + location.getLineNr();
  }

  private void readAll(JsonParser parser, JsonSurvey survey) throws IOException {
    if (survey.layout == JsonSurvey.Layout.LINES) {
      while (parser.nextToken() != null) {
        readRow(parser, survey, null);
      }
      return;
    }
    parser.nextToken();
    if (survey.layout == JsonSurvey.Layout.ARRAY) {
      readArray(parser, survey);
    } else {
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        readMember(parser, survey, name);
      }
    }
    if (parser.nextToken() != null) {
      throw Failure.at(
          file,
          lineOf(parser.currentTokenLocation()),
          "more follows the document. If each line is an object, pass --format jsonl.");
    }
  }

  private void readArray(JsonParser parser, JsonSurvey survey) throws IOException {
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      readRow(parser, survey, null);
    }
  }

  private void readMember(JsonParser parser, JsonSurvey survey, String name) throws IOException {
    long start = lineOf(parser.currentTokenLocation());
    JsonToken token = parser.nextToken();
    if (token == JsonToken.START_ARRAY && request.key() != null) {
      readArray(parser, survey);
    } else if (request.choosesColumns()) {
      readRow(parser, survey, request.key() == null ? name : null);
    } else {
      line = start;
      String value = request.wholeRow() ? Json.copy(parser) : JsonField.scalar(parser);
      if (value == null) {
        throw Failure.at(
            file,
            line,
            "the member "
                + Failure.quote(name)
                + " is null, an array or an object. Pass --whole-row to keep it as JSON, or --format json with --value for a field of it, and with --key too if it is an array of rows.");
      }
      accept(name, value);
    }
  }

  /** Reads a row, whose key is in it unless one is given. */
  private void readRow(JsonParser parser, JsonSurvey survey, @Nullable String key)
      throws IOException {
    line = lineOf(parser.currentTokenLocation());
    if (parser.currentToken()
        != (survey.rowsAreArrays ? JsonToken.START_ARRAY : JsonToken.START_OBJECT)) {
      throw Failure.at(
          file,
          line,
          survey.layout == JsonSurvey.Layout.LINES
              ? "this is not a JSON object. Write one object a line, or for one array of rows pass --format json."
              : "this is no row like the first. All rows must be objects, or all arrays.");
    }
    if (cells == null) {
      Columns columns = new Columns(file, request, notes);
      boolean isHeader = survey.rowsAreArrays && key == null && namesCells(columns);
      cells = new WholeRow(file, line, isHeader ? survey.names : List.of());
      choose(survey, columns, cells, key == null);
      if (isHeader) {
        parser.skipChildren();
        line = 0;
        return;
      }
    }
    String whole = request.wholeRow() ? copyRow(parser, cells) : null;
    if (whole == null) {
      JsonField.read(parser, fields, cells);
    } else {
      try (JsonParser again = Json.FACTORY.createParser(whole)) {
        again.nextToken();
        JsonField.read(again, fields, cells);
      }
    }
    accept(
        key == null ? fields.get(0).text(file, line) : key,
        whole == null ? fields.get(fields.size() - 1).text(file, line) : whole);
  }

  private boolean namesCells(Columns columns) {
    return request.header() || columns.names().stream().anyMatch(name -> !name.startsWith("/"));
  }

  private static String copyRow(JsonParser parser, WholeRow cells) throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      return Json.copy(parser);
    }
    StringJoiner row = new StringJoiner(",", "{", "}");
    for (int cell = 0; parser.nextToken() != JsonToken.END_ARRAY; cell++) {
      row.add(Json.quote(cells.nameOf(cell)) + ":" + Json.copy(parser));
    }
    return row.toString();
  }

  private void accept(String key, String value) throws IOException {
    sink.accept(line, request.trim() ? key.strip() : key, request.trim() ? value.strip() : value);
    hasRead = true;
    line = 0;
  }

  /** The first row stands for a header, since later ones may have their fields in another order. */
  private void choose(JsonSurvey survey, Columns columns, WholeRow cells, boolean needsKey) {
    List<String> names = new ArrayList<>(survey.names);
    for (int cell = 0; survey.rowsAreArrays && cell < names.size(); cell++) {
      names.set(cell, cells.nameOf(cell));
    }
    int firstPointer = names.size();
    columns.names().stream()
        .filter(name -> name.startsWith("/") && names.stream().noneMatch(name::equalsIgnoreCase))
        .distinct()
        .toList()
        .forEach(names::add);
    String remedy = survey.isLoneObject ? IF_DOCUMENT : "";
    List<Integer> places;
    if (!needsKey) {
      places = List.of(columns.place(request.value(), line, names, true, remedy));
    } else if (!request.choosesColumns() && survey.hasUsualNames()) {
      places = List.of(names.size(), names.size() + 1);
      names.addAll(List.of("key", "value"));
      firstPointer = names.size();
    } else if (names.size() < (request.wholeRow() ? 1 : 2)
        && (request.key() == null || request.value() == null)) {
      throw Failure.at(
          file,
          line,
          "the object has fewer than two fields. Give it one for the key and one for the value."
              + remedy);
    } else {
      Columns.Choice choice = columns.choose(line, names, true, remedy);
      places = List.of(choice.key(), choice.value());
    }
    for (int place : request.wholeRow() ? places.subList(0, 1) : places) {
      fields.add(new JsonField(names.get(place), place >= firstPointer));
    }
    if (survey.isLoneObject && !request.choosesColumns()) {
      notes.remark(line, "the only object is read as one row." + IF_DOCUMENT);
    }
  }
}
