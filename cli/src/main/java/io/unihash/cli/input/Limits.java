package io.unihash.cli.input;

import io.unihash.perfect.FksFile;
import java.util.Locale;

/** How much the command takes, in every format. A dictionary file limits keys and values. */
final class Limits {
  /** About the most that a Java string holds. */
  static final int ROW_CHARS = 2_000_000_000;

  static final int NESTING = 1_000;

  /** The longest text that can stand for a key: its Base64. */
  static final int KEY_CHARS = FksFile.MAX_KEY_BYTES / 3 * 4 + 4;

  static final long HEAP_BYTES = Runtime.getRuntime().maxMemory();

  private Limits() {}

  /** Returns the failure for a row that passes its limit, or that the heap cannot hold. */
  static Failure tooLarge(String file, long line, String otherRemedy) {
    return Failure.at(
        file,
        line,
        String.format(
            Locale.ROOT,
            "the row is too large for a heap of %,d MiB, or for the limit of 16 MiB for a key, 1 GiB for a value and %,d characters for a row. Shorten it, or raise the heap with java -Xmx.%s",
            HEAP_BYTES >> 20,
            ROW_CHARS,
            otherRemedy));
  }
}
