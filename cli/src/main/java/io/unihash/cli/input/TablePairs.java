package io.unihash.cli.input;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads keys and values from CSV or TSV. */
final class TablePairs {
  /** A header with named columns may stand below so many rows of title. */
  static final int MAX_TITLE_ROWS = 50;

  private static final String IF_COMMENT =
      " If lines that begin with # are comments, pass --comment '#'.";
  private static final String IF_TITLE = " If the table begins on a later line, pass --skip.";

  private final String file;
  private final Request request;
  private final Columns columns;
  private final Notes notes;
  private final Rows rows;

  TablePairs(String file, Request request, Columns columns, Notes notes, Rows rows) {
    this.file = file;
    this.request = request;
    this.columns = columns;
    this.notes = notes;
    this.rows = rows;
  }

  void read(Pairs.Sink sink) throws IOException {
    try {
      Row first = columns.names().isEmpty() ? rows.keepNext() : findHeader();
      if (first != null) {
        readFrom(first, sink);
      }
    } catch (Rows.Malformed e) {
      throw e.fault == Rows.Fault.TOO_LONG
          ? tooLarge()
          : Failure.at(
              file,
              rows.line(),
              "a quote is out of place or never closed. If quotes are ordinary characters here, pass --quotes none. Otherwise put a cell that has quotes in quotes, and double those inside.");
    } catch (OutOfMemoryError e) {
      throw tooLarge();
    }
  }

  private Failure tooLarge() {
    return Limits.tooLarge(
        file,
        rows.line(),
        rows.isInQuotes() ? " If it opens a quote that is not meant so, pass --quotes none." : "");
  }

  private void readFrom(Row first, Pairs.Sink sink) throws IOException {
    boolean header = columns.hasHeader();
    Columns.Choice choice = columns.choose(first.line, first, header, remedyFor(first));
    RowChecks checks = new RowChecks(file, request, notes, first, header, choice, rows.delimiter());
    WholeRow whole =
        request.wholeRow() ? new WholeRow(file, first.line, header ? first : List.of()) : null;
    Row row = header ? afterHeader(first, checks) : first;
    for (; row != null; row = rows.next()) {
      // Files that were joined end to end repeat their header.
      if (!header || !row.hasCellsOf(first)) {
        checks.check(row);
        sink.accept(
            row.line,
            row.get(choice.key()),
            whole == null ? row.get(choice.value()) : whole.of(row));
      }
    }
  }

  /** Returns what may help if a first row is not as it should be. */
  static String remedyFor(Row first) {
    return first.looksLikeComment() ? IF_COMMENT : IF_TITLE;
  }

  /** Looks at whether the header is one, and returns the row after it. */
  private @Nullable Row afterHeader(Row header, RowChecks checks) {
    checks.checkQuotes(header);
    int named = columns.names().size();
    if (named == 0 && 2 * filledCells(header) <= header.size()) {
      notes.remark(
          header.line,
          "the header is mostly empty. If it is a title above the real one, pass --skip "
              + header.line
              + ".");
    }
    Row row = rows.next();
    if (row != null && named > 0 && columns.matches(row) == named && !row.hasCellsOf(header)) {
      throw Failure.at(
          file,
          row.line,
          "this row and line "
              + header.line
              + " could both be the header. Name both columns, or choose them by number with --header and --skip.");
    }
    return row;
  }

  private static long filledCells(Row row) {
    return row.stream().filter(cell -> !cell.isBlank()).count();
  }

  /** Returns the first row with all the named columns, or else the likeliest header. */
  private Row findHeader() {
    Comparator<Row> likelier =
        Comparator.<Row>comparingLong(columns::matches).thenComparing(row -> filledCells(row) > 1);
    Row best = rows.keepNext();
    if (best == null) {
      throw new Failure(
          file
              + ": it is empty, so it has no column "
              + Failure.quote(columns.names().get(0))
              + ". Check the file.");
    }
    for (int read = 1;
        read < MAX_TITLE_ROWS && columns.matches(best) < columns.names().size();
        read++) {
      Row row = rows.keepNext();
      if (row != null && likelier.compare(row, best) > 0) {
        best = row;
      }
    }
    if (columns.matches(best) < columns.names().size()) {
      // This throws, unless the row is no header for want of a second cell.
      columns.choose(
          best.line, best, /* isHeader= */ true, best.looksLikeComment() ? IF_COMMENT : "");
      throw Failure.at(
          file,
          best.line,
          "the header names only one column. Choose the columns by number, with --header.");
    }
    return best;
  }
}
