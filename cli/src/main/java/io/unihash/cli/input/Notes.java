package io.unihash.cli.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a build has taken as it stands, although it may not be meant so. */
public final class Notes {
  /** What a row can have, and the option for the other reading. */
  enum Doubt {
    EMPTY("an empty key or value", ""),
    PADDED("a space at either end of a key or value", "Pass --trim to drop it. "),
    BROKEN(
        "a line break in a quoted key or value",
        "If a table's quotes are ordinary characters, pass --quotes none. "),
    SHORT("fewer cells than the first row", ""),
    LONG("more cells than the first row", ""),
    MARKED("a # in front", "If it is a comment, pass --comment '#'. ");

    private final String what;
    private final String remedy;

    Doubt(String what, String remedy) {
      this.what = what;
      this.remedy = remedy;
    }
  }

  private final String file;
  private final List<String> remarks = new ArrayList<>();
  private final long[] rows = new long[Doubt.values().length];
  private final long[] firstLines = new long[rows.length];

  /** Begins the notes on a file. */
  public Notes(String file) {
    this.file = file;
  }

  /** Looks at a row's key and value. One that is a number, or a whole row, is passed as null. */
  public void check(long line, @Nullable String key, @Nullable String value) {
    if ("".equals(key) || "".equals(value)) {
      count(Doubt.EMPTY, line);
    }
    if ((key != null && key.indexOf('\n') >= 0) || (value != null && value.indexOf('\n') >= 0)) {
      count(Doubt.BROKEN, line);
    }
    if (isPadded(key) || isPadded(value)) {
      count(Doubt.PADDED, line);
    }
  }

  private static boolean isPadded(@Nullable String cell) {
    return cell != null && (cell.startsWith(" ") || cell.endsWith(" "));
  }

  @SuppressWarnings("EnumOrdinal") // It only indexes the counts.
  void count(Doubt doubt, long line) {
    if (rows[doubt.ordinal()]++ == 0) {
      firstLines[doubt.ordinal()] = line;
    }
  }

  void remark(long line, String text) {
    remarks.add("Note: " + file + ", line " + line + ": " + text);
  }

  /** Returns the notes, a line each. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(remarks);
    for (int index = 0; index < rows.length; index++) {
      Doubt doubt = Doubt.values()[index];
      if (rows[index] > 0) {
        lines.add(
            String.format(
                Locale.ROOT,
                "Note: %s, line %d has %s, which is kept as it is. %sSuch rows: %,d.",
                file,
                firstLines[index],
                doubt.what,
                doubt.remedy,
                rows[index]));
      }
    }
    return lines;
  }
}
