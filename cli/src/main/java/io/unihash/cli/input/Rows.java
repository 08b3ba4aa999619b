package io.unihash.cli.input;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of delimited text, without the empty ones. */
final class Rows {
  /**
   * FastCSV's buffer holds one cell. A longer one is far more often a quote that was not closed.
   */
  static final int MAX_CELL_CHARS = 1 << 24;

  /** Excel names the delimiter in a first line of this form. */
  static final String EXCEL_HINT = "sep=";

  /** The cells of the row that begins on a line. */
  record Row(long line, List<String> cells) {}

  private final char delimiter;
  private final Handler handler = new Handler();
  private final Iterator<Row> rows;

  Rows(Reader reader, char delimiter) {
    this.delimiter = delimiter;
    rows =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowUnclosedQuote(false)
            .maxBufferSize(MAX_CELL_CHARS)
            .build(handler, reader)
            .iterator();
  }

  char delimiter() {
    return delimiter;
  }

  /** Returns the line on which the row in hand begins. */
  long line() {
    return handler.line;
  }

  /**
   * Returns the next row, or null at the end.
   *
   * @throws CsvParseException if its quotes are wrong
   */
  @Nullable Row next() {
    try {
      while (rows.hasNext()) {
        Row row = rows.next();
        boolean hint =
            row.line() == 1 && !handler.quoted && row.cells().equals(List.of(EXCEL_HINT, ""));
        // A dump quotes blank cells, whereas a spreadsheet's empty rows come with commas or bare
        // tabs.
        if (!hint && (!handler.blank || (handler.quoted && delimiter == '\t'))) {
          return row;
        }
      }
      return null;
    } catch (CsvParseException e) {
      throw e.getCause() instanceof Failure undecodable ? undecodable : e;
    }
  }

  private static final class Handler extends AbstractBaseCsvCallbackHandler<Row> {
    private List<String> cells = List.of();
    long line;
    boolean blank;
    boolean quoted;

    @Override
    protected void handleBegin(long firstLine) {
      line = firstLine;
      cells = new ArrayList<>();
      blank = true;
      quoted = false;
    }

    @Override
    protected void handleField(int index, char[] text, int offset, int length, boolean inQuotes) {
      // Files that were joined end to end carry byte-order marks in the middle too.
      int mark = index == 0 && !inQuotes && length > 0 && text[offset] == '\uFEFF' ? 1 : 0;
      String cell = new String(text, offset + mark, length - mark);
      if (mark > 0 && cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")) {
        // The mark has hidden the quotes from the parser.
        cell = cell.substring(1, cell.length() - 1).replace("\"\"", "\"");
      }
      cells.add(cell);
      blank = blank && cell.isBlank();
      quoted |= inQuotes;
    }

    @Override
    protected Row buildRecord() {
      return new Row(line, cells);
    }
  }
}
