package io.unihash.cli.input;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Keys, one a line. It never waits for more than the line that it returns. */
public final class KeyLines {
  private final String file;
  private final TextReader reader;
  private final Text text;
  private long line;
  private boolean afterReturn;

  /** Reads a source's first bytes. Without an encoding it detects one. */
  public KeyLines(Source source, @Nullable Charset encoding) {
    file = source.name();
    reader = new TextReader(source, encoding);
    text = new Text(reader::read);
  }

  /** Returns the next line without its end, or null after the last. */
  public @Nullable String next() {
    if (afterReturn) {
      text.take('\n');
    }
    if (text.peek() == Text.END) {
      return null;
    }
    line++;
    StringBuilder key = new StringBuilder();
    try {
      if (text.overflowsUntil('\n', key, Limits.KEY_CHARS)) {
        throw Failure.at(
            file, line, "the key is longer than the limit of 16 MiB. Give one key a line.");
      }
      afterReturn = text.peek() != Text.END && text.take() == '\r';
      if (afterReturn && text.isBuffered()) {
        afterReturn = !text.take('\n');
      }
      return key.toString();
    } catch (OutOfMemoryError e) {
      throw Limits.tooLarge(file, line, "");
    }
  }

  /** Returns where the last key stood, for a message. */
  public String place() {
    return file + ", line " + line + ": ";
  }

  /** Returns whether more input has arrived. */
  public boolean ready() {
    return text.isBuffered() || reader.ready();
  }
}
