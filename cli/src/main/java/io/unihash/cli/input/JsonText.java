package io.unihash.cli.input;

import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * JSON without comment lines, and without the byte-order marks of files that were joined. What it
 * gives before {@link #rewind} it gives again, so that the first row can be looked at beforehand.
 */
final class JsonText extends Reader {
  private final Text text;
  private final @Nullable String comment;
  private final Deque<String> recorded = new ArrayDeque<>();
  private long recordedChars;
  private boolean recording = true;
  private boolean atLineStart = true;
  private boolean inString;
  private boolean escaped;

  JsonText(Text text, @Nullable String comment) {
    this.text = text;
    this.comment = comment;
  }

  long recordedChars() {
    return recordedChars;
  }

  void rewind() {
    recording = false;
  }

  @Override
  public int read(char[] into, int offset, int length) {
    if (!recording && !recorded.isEmpty()) {
      String again = recorded.remove();
      int count = Math.min(length, again.length());
      again.getChars(0, count, into, offset);
      if (count < again.length()) {
        recorded.push(again.substring(count));
      }
      return count;
    }
    int count = readFresh(into, offset, length);
    if (recording && count > 0) {
      recorded.add(new String(into, offset, count));
      recordedChars += count;
      if (recordedChars > Limits.HEAP_BYTES / 3) {
        throw new OutOfMemoryError("The first row would fill the heap");
      }
    }
    return count;
  }

  private int readFresh(char[] into, int offset, int length) {
    int count = 0;
    while (count < length && text.peek() != Text.END) {
      if (!inString && text.take(Text.MARK)) {
        continue;
      }
      if (atLineStart && text.startsWith(comment)) {
        text.skipToLineEnd();
        continue;
      }
      char next = text.take();
      inString ^= next == '"' && !escaped;
      escaped = next == '\\' && !escaped;
      atLineStart = next == '\n' || next == '\r';
      into[offset + count++] = next;
    }
    return count == 0 && length > 0 ? Text.END : count;
  }

  /** The source is its owner's to close. */
  @Override
  public void close() {}
}
