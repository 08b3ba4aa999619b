package io.unihash.cli.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tells a table's delimiter from its first rows, or refuses to guess. */
final class Delimiters {
  /** Those that text has least often come first, and win a tie. */
  private static final String CANDIDATES = "\t;,|";

  private static final Pattern LOOSE_COMMA = Pattern.compile("(?<![0-9]),|,(?![0-9])");

  private static final Pattern LONG_CELL = Pattern.compile("([^\\t\\r\\n]*\\t)?\"");

  /**
   * How well a delimiter suits.
   *
   * @param names how many of the named columns it finds in one row
   * @param share the share of the rows that it divides, or 1 if that is the first and most others
   */
  private record Fit(char delimiter, long names, double share) {}

  private final String file;
  private final String head;
  private final boolean whole;

  /** Takes the start of the text, which may be all of it. */
  Delimiters(String file, String head, boolean whole) {
    this.file = file;
    this.head = head;
    this.whole = whole;
  }

  char choose(Pairs.Request request, Columns columns) {
    if (request.delimiter() != null) {
      return request.delimiter();
    }
    boolean named =
        request.format() == null && file.matches("(?i).*\\.tsv(\\.gz)?") && head.indexOf('\t') >= 0;
    if (request.format() == Pairs.Format.TSV || named) {
      return '\t';
    }
    if (Pattern.compile(Rows.EXCEL_HINT + "[^\"\\r\\n][\\r\\n]").matcher(head).lookingAt()) {
      return head.charAt(Rows.EXCEL_HINT.length());
    }
    Comparator<Fit> better =
        Comparator.comparingLong(Fit::names).thenComparingDouble(Fit::share).reversed();
    List<Fit> fits =
        CANDIDATES
            .chars()
            .skip(request.format() == Pairs.Format.CSV ? 1 : 0)
            .mapToObj(candidate -> fit((char) candidate, columns))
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
    if (better.compare(best, fits.get(1)) == 0
        && !isClear(best.delimiter(), fits.get(1).delimiter())) {
      throw new Failure(
          "%s: both %s and %s divide its rows evenly. Name the right one with --delimiter."
              .formatted(file, describe(best.delimiter()), describe(fits.get(1).delimiter())));
    }
    return best.delimiter();
  }

  private boolean isClear(char winner, char other) {
    if (winner == '\t') {
      return !file.toLowerCase(Locale.ROOT).matches(".*\\.csv(\\.gz)?");
    }
    // Semicolons are what spreadsheets take where numbers have a decimal comma.
    return winner == ';' && other == ',' && !LOOSE_COMMA.matcher(head).find();
  }

  private Fit fit(char delimiter, Columns columns) {
    List<List<String>> sample = new ArrayList<>();
    int broken = 0;
    try {
      Rows rows = new Rows(new StringReader(head), delimiter);
      for (Rows.Row row = rows.next(); row != null; row = rows.next()) {
        sample.add(row.cells());
      }
      if (!whole && !sample.isEmpty()) {
        sample.remove(sample.size() - 1);
      }
    } catch (CsvParseException e) {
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
