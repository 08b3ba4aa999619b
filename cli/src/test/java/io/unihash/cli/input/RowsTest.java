package io.unihash.cli.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The reader of rows against FastCSV, on whatever that reads. */
class RowsTest {
  private static final Request USUAL =
      new Request(null, null, false, false, null, null, null, null, 0, false, null);

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of("a", "é", " ", ",", ",", "\"", "\"\"", ",\"x", "\",", "\n", "\r", "\r\n")
        .list()
        .ofMaxSize(12)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 20_000)
  void cellsAndLinesAgree(@ForAll("texts") String text) throws IOException {
    assertEquals(theirs(text), ours(text));
  }

  /** Returns each row with its line, or nothing for malformed text. */
  private static Optional<List<Object>> ours(String text) {
    // A character at a time, so that every place is the end of a buffer.
    CharBuffer rest = CharBuffer.wrap(text);
    Text.Feed feed =
        (into, offset, length) -> {
          if (!rest.hasRemaining()) {
            return Text.END;
          }
          into[offset] = rest.get();
          return 1;
        };
    Rows rows = new Rows(new Text(feed), ',', true, USUAL);
    List<Object> read = new ArrayList<>();
    try {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        read.add(Map.entry(row.line, List.copyOf(row)));
      }
      return Optional.of(read);
    } catch (Rows.Malformed e) {
      return Optional.empty();
    }
  }

  private static Optional<List<Object>> theirs(String text) throws IOException {
    try (var rows =
        CsvReader.builder()
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowUnclosedQuote(false)
            .ofCsvRecord(text)) {
      return Optional.of(
          rows.stream()
              .filter(row -> !String.join("", row.getFields()).isBlank())
              .<Object>map(row -> Map.entry(row.getStartingLineNumber(), row.getFields()))
              .toList());
    } catch (CsvParseException e) {
      return Optional.empty();
    }
  }
}
