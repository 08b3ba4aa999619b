package io.unihash.cli;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Counts cells that are taken as they stand but may not be meant so: a row of totals or of units
 * has an empty cell, a space after each delimiter becomes part of the next, and two stray quotes
 * swallow the rows between them.
 */
final class Doubts {
  private final Doubt empty = new Doubt("an empty key or value");
  private final Doubt padded = new Doubt("a space at either end of a key or value");

  private final Doubt broken = new Doubt("a line break in a quoted key or value");

  /** Looks at a row's key and value. A number is passed as null. */
  void check(long line, @Nullable String key, @Nullable String value) {
    if ("".equals(key) || "".equals(value)) {
      empty.add(line);
    }
    if ((key != null && key.indexOf('\n') >= 0) || (value != null && value.indexOf('\n') >= 0)) {
      broken.add(line);
    }
    if (isPadded(key) || isPadded(value)) {
      padded.add(line);
    }
  }

  private static boolean isPadded(@Nullable String cell) {
    return cell != null && (cell.startsWith(" ") || cell.endsWith(" "));
  }

  void report(String file, Terminal console) {
    for (Doubt doubt : List.of(empty, padded, broken)) {
      if (doubt.rows > 0) {
        console.note(
            String.format(
                Locale.ROOT,
                "Note: %s, line %d has %s, which is kept as it is. Such rows: %,d.",
                file,
                doubt.firstLine,
                doubt.what,
                doubt.rows));
      }
    }
  }

  private static final class Doubt {
    final String what;
    long rows;
    long firstLine;

    Doubt(String what) {
      this.what = what;
    }

    void add(long line) {
      firstLine = rows++ == 0 ? line : firstLine;
    }
  }
}
