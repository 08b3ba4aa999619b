package io.unihash.cli.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells a table's delimiter from its first rows, or refuses to guess. */
final class Delimiters {
  /** Those that text has least often come first, and win a tie. */
  private static final String CANDIDATES = "\t;,|";

  private static final Pattern LOOSE_COMMA = Pattern.compile("(?<![0-9]),|,(?![0-9])");

  /**
   * How well a delimiter suits.
   *
   * @param names how many of the named columns it finds in one row
   * @param share the share of the rows that it cuts into the commonest number of cells, from two up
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
    if (request.format() == Pairs.Format.TSV) {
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
    return other == '|' || !LOOSE_COMMA.matcher(head).find();
  }

  private Fit fit(char delimiter, Columns columns) {
    List<List<String>> sample = new ArrayList<>();
    int broken = 0;
    try {
      Rows rows = new Rows(new StringReader(head), delimiter);
      for (Rows.Row row = rows.next(); row != null; row = rows.next()) {
        sample.add(row.cells());
      }
      if (!whole && sample.size() > 1) {
        sample.remove(sample.size() - 1);
      }
    } catch (CsvParseException e) {
      // The start of a longer text may well end inside quotes.
      broken = whole ? 1 : 0;
    }
    long names =
        sample.stream()
            .limit(TablePairs.MAX_TITLE_ROWS)
            .mapToLong(columns::matches)
            .max()
            .orElse(0);
    long alike =
        sample.stream()
            .filter(row -> row.size() > 1)
            .collect(Collectors.groupingBy(List::size, Collectors.counting()))
            .values()
            .stream()
            .reduce(0L, Math::max);
    return new Fit(delimiter, names, (double) alike / Math.max(1, sample.size() + broken));
  }

  static String describe(char delimiter) {
    return delimiter == '\t' ? "tabs" : Failure.quote(String.valueOf(delimiter));
  }
}
