package io.unihash.cli.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a table's delimiter from its first rows, or refuses to guess. */
final class Delimiters {
  /** Those that text has least often come first, and win a tie. */
  private static final String CANDIDATES = "\t;,|";

  private static final Pattern LOOSE_COMMA = Pattern.compile("(?<![0-9]),|,(?![0-9])");

  private static final Pattern LONG_CELL = Pattern.compile("([^\\t\\r\\n]*\\t)?\"");

  private static final Pattern HINT =
      Pattern.compile(Rows.EXCEL_HINT + "[^\"\\r\\n][\\r\\n]", Pattern.CASE_INSENSITIVE);

  /**
   * How well a delimiter suits.
   *
   * @param names how many of the named columns it finds in one row
   * @param share the share of the rows that it divides, or 1 if that is the first and most others
   */
  private record Fit(char delimiter, long names, double share) {}

  private final Source source;
  private final String head;
  private final boolean whole;
  private final Request request;
  private final Columns columns;

  /** Takes the start of the text, which is all of it unless it fills the window. */
  Delimiters(Source source, String head, Request request, Columns columns) {
    this.source = source;
    this.head = head;
    this.whole = head.length() < Text.WINDOW;
    this.request = request;
    this.columns = columns;
  }

  char choose() {
    if (request.delimiter() != null) {
      return request.delimiter();
    }
    boolean named = request.format() == null && source.isNamed("tsv") && head.indexOf('\t') >= 0;
    if (request.format() == Request.Format.TSV || named) {
      return '\t';
    }
    if (HINT.matcher(head).lookingAt()) {
      return head.charAt(Rows.EXCEL_HINT.length());
    }
    Comparator<Fit> better =
        Comparator.comparingLong(Fit::names).thenComparingDouble(Fit::share).reversed();
    List<Fit> fits =
        CANDIDATES
            .chars()
            .skip(request.format() == Request.Format.CSV ? 1 : 0)
            .mapToObj(candidate -> fit((char) candidate, request.quotes() != Request.Quotes.NONE))
            .sorted(better)
            .toList();
    Fit best = fits.get(0);
    if (best.share() == 0 && best.names() == 0) {
      // The rows will say what is wrong.
      return CANDIDATES
          .chars()
          .mapToObj(candidate -> (char) candidate)
          .filter(candidate -> head.indexOf(candidate) >= 0)
          .findFirst()
          .orElse(',');
    }
    return among(
        fits.stream().filter(fit -> better.compare(best, fit) == 0).map(Fit::delimiter).toList());
  }

  /** Chooses among those that suit equally well. */
  private char among(List<Character> tied) {
    List<Character> left =
        tied.stream()
            .filter(each -> tied.stream().noneMatch(other -> isOnlyQuoted(each, other)))
            .toList();
    List<Character> rivals = left.isEmpty() ? tied : left;
    if (rivals.size() > 1 && !isClear(rivals.get(0), rivals.get(1))) {
      throw new Failure(
          "%s: both %s and %s divide its rows evenly. Name the right one with --delimiter."
              .formatted(source.name(), describe(rivals.get(0)), describe(rivals.get(1))));
    }
    return rivals.get(0);
  }

  /** Returns whether a character occurs only in the cells that are quoted under some delimiter. */
  private boolean isOnlyQuoted(char character, char delimiter) {
    if (character == delimiter || request.quotes() == Request.Quotes.NONE) {
      return false;
    }
    boolean quoted = false;
    boolean mayOpen = true;
    for (int index = 0; index < head.length(); index++) {
      char next = head.charAt(index);
      if (next == character && !quoted) {
        return false;
      }
      boolean toggles = next == '"' && (quoted || mayOpen);
      quoted ^= toggles;
      mayOpen =
          toggles
              || next == delimiter
              || next == '\n'
              || next == '\r'
              || (mayOpen && request.trim() && next == ' ');
    }
    return true;
  }

  private boolean isClear(char winner, char other) {
    if (winner == '\t') {
      return !source.isNamed("csv");
    }
    // Semicolons are what spreadsheets take where numbers have a decimal comma.
    return winner == ';' && other == ',' && !LOOSE_COMMA.matcher(head).find();
  }

  private Fit fit(char delimiter, boolean quotes) {
    List<Row> sample = new ArrayList<>();
    int broken = 0;
    try {
      Rows rows = new Rows(new Text(head), delimiter, quotes, request);
      for (Row row = rows.keepNext(); row != null; row = rows.keepNext()) {
        sample.add(row);
      }
      if (!whole && !sample.isEmpty()) {
        sample.remove(sample.size() - 1);
      }
    } catch (Rows.Malformed e) {
      if (delimiter == '\t'
          && !source.isNamed("csv")
          && (whole || e.fault == Rows.Fault.MISPLACED_QUOTE)) {
        // Most TSV has no quoting. Its rows will ask for that, where commas would misread them.
        return fit(delimiter, /* quotes= */ false);
      }
      // The start of a longer text may well end inside quotes.
      broken = whole ? 1 : 0;
    }
    if (!whole && sample.isEmpty()) {
      // Not even one row fits. That is a dump's long cell if a quote opens it, first or after a
      // tab.
      return new Fit(
          delimiter, 0, delimiter == '\t' && LONG_CELL.matcher(head).lookingAt() ? 1 : 0);
    }
    long names =
        sample.stream()
            .limit(TablePairs.MAX_TITLE_ROWS)
            .mapToLong(columns::matches)
            .max()
            .orElse(0);
    long divided = sample.stream().filter(row -> row.size() > 1).count();
    double share = (double) divided / Math.max(1, sample.size() + broken);
    // A few ragged rows must not hand the win to another delimiter: they are an error of their own.
    return new Fit(
        delimiter, names, share > 0.5 && sample.get(0).size() > 1 && broken == 0 ? 1 : share);
  }

  static String describe(char delimiter) {
    return delimiter == '\t' ? "tabs" : Failure.quote(String.valueOf(delimiter));
  }
}
