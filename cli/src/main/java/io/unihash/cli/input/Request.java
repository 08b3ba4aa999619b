package io.unihash.cli.input;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about the input. Whatever is null is detected or has a default.
 *
 * @param key a column's name, its number from 1, or a JSON Pointer
 * @param comment how the lines begin that are left out
 * @param skip how many lines at the start are left out
 */
public record Request(
    @Nullable String key,
    @Nullable String value,
    boolean header,
    boolean wholeRow,
    @Nullable Format format,
    @Nullable Character delimiter,
    @Nullable Quotes quotes,
    @Nullable String comment,
    long skip,
    boolean trim,
    @Nullable Charset encoding) {
  /** The kinds of input. */
  public enum Format {
    CSV,
    TSV,
    JSONL,
    JSON
  }

  /** What a quote means in a table. */
  public enum Quotes {
    CSV,
    NONE
  }

  boolean choosesColumns() {
    return key != null || value != null;
  }
}
