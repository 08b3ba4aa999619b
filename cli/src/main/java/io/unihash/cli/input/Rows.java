package io.unihash.cli.input;

import java.io.Serial;
import org.jspecify.annotations.Nullable;

/**
 * The rows of delimited text, without comments and empty ones. Quotes are those of RFC 4180, and
 * one inside a cell that does not begin with one is an ordinary character.
 *
 * <p>It is no library's parser because it must also read without quotes, see a quote behind spaces
 * or a byte-order mark, and hold a row of millions of cells without an object for each.
 */
final class Rows {
  /** Excel names the delimiter in a first line of this form. */
  static final String EXCEL_HINT = "sep=";

  /** Why a row cannot be read. */
  enum Fault {
    MISPLACED_QUOTE,
    OPEN_QUOTE,
    TOO_LONG
  }

  /** A row cannot be read. */
  static final class Malformed extends RuntimeException {
    @Serial private static final long serialVersionUID = 1;

    final Fault fault;

    Malformed(Fault fault) {
      this.fault = fault;
    }
  }

  private final Text text;
  private final char delimiter;
  private final boolean quotes;
  private final boolean trim;
  private final @Nullable String comment;
  private final long firstLine;
  private Row row = new Row();
  private boolean inQuotes;

  Rows(Text text, char delimiter, boolean quotes, Request request) {
    this.text = text;
    this.delimiter = delimiter;
    this.quotes = quotes;
    trim = request.trim();
    comment = request.comment();
    firstLine = text.line();
  }

  char delimiter() {
    return delimiter;
  }

  /** Returns the line on which the row in hand begins. */
  long line() {
    return row.line;
  }

  /** Returns whether the reading has stopped inside a quoted cell. */
  boolean isInQuotes() {
    return inQuotes;
  }

  /** Returns the next row, or null at the end. The next call overwrites it. */
  @Nullable Row next() {
    while (text.peek() != Text.END) {
      // Files that were joined end to end carry byte-order marks in the middle too.
      text.take(Text.MARK);
      if (text.startsWith(comment)) {
        text.skipToLineEnd();
        text.takeLineEnd();
        continue;
      }
      read();
      // A dump quotes blank cells, whereas a spreadsheet's empty rows have commas or bare tabs.
      if (!isHint() && (!row.isBlank() || (row.hasQuotes && delimiter == '\t'))) {
        return row;
      }
    }
    return null;
  }

  /** Returns the next row as one that stays. */
  @Nullable Row keepNext() {
    Row kept = next();
    row = new Row();
    row.line = kept == null ? text.line() : kept.line;
    return kept;
  }

  private boolean isHint() {
    return row.line == firstLine
        && !row.hasQuotes
        && row.size() == 2
        && row.isEmptyFrom(1)
        && row.text.length() == EXCEL_HINT.length()
        && row.get(0).equalsIgnoreCase(EXCEL_HINT);
  }

  private void read() {
    row.begin(text.line());
    do {
      skipSpaces();
      if (quotes && text.take('"')) {
        readQuoted();
      } else {
        readPlain();
      }
      row.endCell();
    } while (text.take(delimiter));
    row.hasLineEnd = !text.takeLineEnd().isEmpty();
    if (!row.hasLineEnd && text.peek() != Text.END) {
      throw new Malformed(Fault.MISPLACED_QUOTE);
    }
  }

  private void readPlain() {
    readUntil(delimiter);
    int end = row.text.length();
    while (trim && end > row.startOfCell() && isSpace(row.text.charAt(end - 1))) {
      row.text.setLength(--end);
    }
  }

  private void readQuoted() {
    row.hasQuotes = true;
    for (inQuotes = true; inQuotes; ) {
      readUntil('"');
      if (text.peek() == Text.END) {
        throw new Malformed(Fault.OPEN_QUOTE);
      } else if (!text.take('"')) {
        row.text.append(text.takeLineEnd());
        row.spansLines = true;
      } else if (text.take('"')) {
        row.text.append('"');
      } else {
        inQuotes = false;
      }
    }
    skipSpaces();
  }

  private void readUntil(char stop) {
    if (text.overflowsUntil(stop, row.text, Limits.ROW_CHARS - row.size())) {
      throw new Malformed(Fault.TOO_LONG);
    }
  }

  private void skipSpaces() {
    while (trim && isSpace(text.peek())) {
      text.take();
    }
  }

  private boolean isSpace(int next) {
    return next != delimiter && (next == '\t' || Character.isSpaceChar(next));
  }
}
