package io.unihash.cli.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import io.unihash.cli.input.Rows.Row;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;

/** Reads keys and values from CSV or TSV. */
final class TablePairs {
  /** A header with named columns may stand below so many rows of title. */
  static final int MAX_TITLE_ROWS = 50;

  private final String file;
  private final Columns columns;

  TablePairs(String file, Columns columns) {
    this.file = file;
    this.columns = columns;
  }

  void read(Rows rows, Pairs.Sink sink) throws IOException {
    try {
      Row first = columns.names().isEmpty() ? rows.next() : findHeader(rows);
      if (first == null) {
        return;
      }
      Columns.Choice choice = columns.choose(first.line(), first.cells());
      boolean header = columns.hasHeader();
      Row row = header ? rows.next() : first;
      int named = columns.names().size();
      if (row != null
          && named > 0
          && columns.matches(row.cells()) == named
          && !row.cells().equals(first.cells())) {
        throw Failure.at(
            file,
            row.line(),
            "this row and line "
                + first.line()
                + " could both be the header. Name both columns, or choose them by number with --header.");
      }
      for (; row != null; row = rows.next()) {
        checkWidth(row, first, rows.delimiter());
        // Files that were joined end to end repeat their header.
        if (!header || !row.cells().equals(first.cells())) {
          sink.accept(row.line(), row.cells().get(choice.key()), row.cells().get(choice.value()));
        }
      }
    } catch (CsvParseException e) {
      throw Failure.at(
          file,
          rows.line(),
          "a quote is out of place or never closed, or a cell has over 16 million characters. Put a cell that has quotes in quotes, and double those inside.");
    }
  }

  /** Returns the first row with all the named columns, or else the likeliest header. */
  private Row findHeader(Rows rows) {
    Comparator<Row> likelier =
        Comparator.<Row>comparingLong(row -> columns.matches(row.cells()))
            .thenComparing(row -> row.cells().stream().filter(cell -> !cell.isBlank()).count() > 1);
    Row best = rows.next();
    if (best == null) {
      throw new Failure(
          file
              + ": it is empty, so it has no column "
              + Failure.quote(columns.names().get(0))
              + ". Check the file.");
    }
    for (int read = 1;
        read < MAX_TITLE_ROWS && columns.matches(best.cells()) < columns.names().size();
        read++) {
      Row row = rows.next();
      if (row != null && likelier.compare(row, best) > 0) {
        best = row;
      }
    }
    if (columns.matches(best.cells()) < columns.names().size()) {
      // This throws, unless the row is no header for want of a second cell.
      columns.choose(best.line(), best.cells());
      throw Failure.at(
          file,
          best.line(),
          "the header names only one column. Choose the columns by number, with --header.");
    }
    return best;
  }

  /**
   * Spreadsheets pad rows with empty cells, so only a cell too few or a full one too many is wrong.
   */
  private void checkWidth(Row row, Row first, char delimiter) {
    int width = first.cells().size();
    List<String> cells = row.cells();
    if (cells.size() == width
        || (cells.size() > width && cells.stream().skip(width).allMatch(String::isEmpty))) {
      return;
    }
    throw Failure.at(
        file,
        row.line(),
        "the row has %s %s, but line %s has %s. %s"
            .formatted(
                cells.size(),
                cells.size() == 1 ? "cell" : "cells",
                first.line(),
                width,
                cells.size() > width
                    ? "Put quotes around a cell that holds "
                        + Delimiters.describe(delimiter)
                        + ", or name another --delimiter."
                    : "Complete or remove the row, or name another --delimiter."));
  }
}
