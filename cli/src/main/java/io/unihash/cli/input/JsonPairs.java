package io.unihash.cli.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads keys and values from JSON Lines: one object for each entry. */
final class JsonPairs {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  private final String file;
  private final Pairs.Request request;

  /** The fields of the object in hand, and the text of each, or null if it has none. */
  private final List<String> names = new ArrayList<>();

  private final List<@Nullable String> texts = new ArrayList<>();

  JsonPairs(String file, Pairs.Request request) {
    this.file = file;
    this.request = request;
  }

  void read(Reader reader, Pairs.Sink sink) throws IOException {
    List<String> chosen = List.of();
    long line = 0;
    try (JsonParser parser = JSON.createParser(reader)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        line = parser.currentTokenLocation().getLineNr();
        if (token != JsonToken.START_OBJECT) {
          throw Failure.at(
              file,
              line,
              "this is not a JSON object. Write one object a line; jq -c '.[]' does that for an array.");
        }
        readObject(parser);
        if (chosen.isEmpty()) {
          chosen = choose(line);
        }
        sink.accept(line, text(chosen.get(0), line), text(chosen.get(1), line));
        line = 0;
      }
    } catch (JsonProcessingException e) {
      // An object that is cut short shows only on the next line.
      long where = line > 0 || e.getLocation() == null ? line : e.getLocation().getLineNr();
      String cause = e.getOriginalMessage().split("\\n|:| \\(start marker", 2)[0];
      throw Failure.at(
          file, where, "it is not valid JSON (" + cause + "). Mend or remove the line.");
    }
  }

  private void readObject(JsonParser parser) throws IOException {
    names.clear();
    texts.clear();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      JsonToken token = parser.nextToken();
      names.add(name);
      texts.add(token.isScalarValue() && token != JsonToken.VALUE_NULL ? parser.getText() : null);
      parser.skipChildren();
    }
  }

  /**
   * The first object stands for a header, since later ones may have their fields in another order.
   */
  private List<String> choose(long line) {
    if (request.key() == null
        && request.value() == null
        && Stream.of("key", "value")
            .allMatch(usual -> names.stream().anyMatch(usual::equalsIgnoreCase))) {
      return List.of("key", "value");
    }
    if (names.size() < 2 && (request.key() == null || request.value() == null)) {
      throw Failure.at(
          file,
          line,
          "the object has fewer than two fields. Give it one for the key and one for the value.");
    }
    Columns.Choice choice = new Columns(file, request).choose(line, names);
    return List.of(names.get(choice.key()), names.get(choice.value()));
  }

  private String text(String field, long line) {
    int place = names.indexOf(field);
    for (int other = 0; place < 0 && other < names.size(); other++) {
      place = names.get(other).equalsIgnoreCase(field) ? other : -1;
    }
    String text = place < 0 ? null : texts.get(place);
    if (text == null) {
      String cause = place < 0 ? " is missing" : " is null, an array or an object";
      throw Failure.at(
          file,
          line,
          "the field "
              + Failure.quote(field)
              + cause
              + ". Give it a string or a number, or remove the line.");
    }
    return text;
  }
}
