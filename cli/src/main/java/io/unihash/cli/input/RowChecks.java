package io.unihash.cli.input;

import java.util.stream.IntStream;

/** Holds each row of a table against the first, in all its cells and not only the chosen ones. */
final class RowChecks {
  private final String file;
  private final Request request;
  private final Notes notes;
  private final Row first;
  private final Columns.Choice choice;
  private final char delimiter;
  private final int needed;

  /**
   * Without a header the first row may itself be short. A further comma is more often one that
   * needed quotes, but a further tab is a further cell.
   */
  private final boolean mayBeLonger;

  RowChecks(
      String file,
      Request request,
      Notes notes,
      Row first,
      boolean hasHeader,
      Columns.Choice choice,
      char delimiter) {
    this.file = file;
    this.request = request;
    this.notes = notes;
    this.first = first;
    this.choice = choice;
    this.delimiter = delimiter;
    needed = Math.max(choice.key(), choice.value()) + 1;
    boolean isPlainTsv = delimiter == '\t' && !hasHeader;
    boolean choseBoth = request.key() != null && (request.value() != null || request.wholeRow());
    mayBeLonger = isPlainTsv && (choseBoth || needed < first.size());
  }

  void check(Row row) {
    if (row.spansLines) {
      checkQuotes(row);
    }
    // Spreadsheets pad rows with empty cells.
    if (row.size() < first.size() || !row.isEmptyFrom(first.size())) {
      checkWidth(row);
    }
    if (row.looksLikeComment() && request.comment() == null) {
      notes.count(Notes.Doubt.MARKED, row.line);
    }
  }

  /**
   * Refuses a row whose quotes may have swallowed others. In a key or value of a CSV or a dump a
   * line break is usual, and gets a note.
   */
  void checkQuotes(Row row) {
    if (request.quotes() != null
        || !row.spansLines
        || !row.hasPlainWidth(delimiter, first.size())) {
      return;
    }
    boolean isHidden =
        IntStream.range(0, row.size())
            .filter(cell -> cell != choice.key() && cell != choice.value())
            .mapToObj(row::get)
            .anyMatch(cell -> cell.contains("\n") || cell.contains("\r"));
    if (isHidden || (delimiter == '\t' && first.size() > 2)) {
      throw Failure.at(
          file,
          row.line,
          "a quoted cell spans lines that could as well be rows of their own. Pass --quotes none if they are, or --quotes csv.");
    }
  }

  private void checkWidth(Row row) {
    boolean isShort = row.size() < first.size();
    if (!row.looksLikeComment()
        && !first.looksLikeComment()
        && (isShort ? row.size() >= needed && row.hasLineEnd : mayBeLonger)) {
      notes.count(isShort ? Notes.Doubt.SHORT : Notes.Doubt.LONG, row.line);
      return;
    }
    throw Failure.at(
        file,
        row.line,
        "the row has %s %s, but line %s has %s. %s"
            .formatted(
                row.size(),
                row.size() == 1 ? "cell" : "cells",
                first.line,
                first.size(),
                remedyFor(row)));
  }

  private String remedyFor(Row row) {
    if (row.looksLikeComment() || first.looksLikeComment()) {
      return "Mend the row." + TablePairs.remedyFor(row.looksLikeComment() ? row : first);
    } else if (row.size() < first.size()) {
      return row.size() < needed
          ? "Complete or remove the row, or name another --delimiter."
          : "It has no line end either, so the file may have been cut. Complete the row or its line.";
    } else if (!request.trim() && row.stream().anyMatch(cell -> cell.startsWith(" \""))) {
      return "If its quotes stand behind spaces, pass --trim.";
    }
    return "Put quotes around a cell that holds "
        + Delimiters.describe(delimiter)
        + (delimiter == '\t' && !request.header() && !request.choosesColumns()
            ? ", or choose --key and --value by number."
            : ", or name another --delimiter.")
        + TablePairs.remedyFor(first);
  }
}
