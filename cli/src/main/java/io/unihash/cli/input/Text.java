package io.unihash.cli.input;

import org.jspecify.annotations.Nullable;

/** Characters with a look ahead, and a count of the line ends that were taken as such. */
final class Text {
  static final int END = -1;
  static final char MARK = '\uFEFF';

  /** How far one can look ahead. */
  static final int WINDOW = 1 << 16;

  /** Gives more characters as a reader does, and fails only with a {@link Failure}. */
  interface Feed {
    int read(char[] into, int offset, int length);
  }

  private final Feed feed;
  private final char[] chars;
  private int position;
  private int limit;
  private long line = 1;

  Text(Feed feed) {
    this.feed = feed;
    chars = new char[WINDOW];
  }

  Text(String all) {
    feed = (into, offset, length) -> END;
    chars = all.toCharArray();
    limit = chars.length;
  }

  /** Returns the number of the line that the next character is on. */
  long line() {
    return line;
  }

  boolean isBuffered() {
    return position < limit;
  }

  /** Returns the next character without taking it, or {@link #END}. */
  int peek() {
    return position < limit || has(1) ? chars[position] : END;
  }

  /** Takes a character that has been seen. */
  char take() {
    return chars[position++];
  }

  /** Takes the next character if it is this one. */
  boolean take(char wanted) {
    boolean found = peek() == wanted;
    position += found ? 1 : 0;
    return found;
  }

  /** Takes a line end of any kind and returns it, or returns "" if none comes next. */
  String takeLineEnd() {
    String end = take('\n') ? "\n" : !take('\r') ? "" : take('\n') ? "\r\n" : "\r";
    line += end.isEmpty() ? 0 : 1;
    return end;
  }

  /**
   * Takes characters up to a certain one, a line end or the end, and returns false; or returns true
   * once they have made the builder longer than some limit.
   */
  boolean overflowsUntil(char stop, StringBuilder into, int maxLength) {
    while (peek() != END && into.length() <= maxLength) {
      int start = position;
      int end = start;
      while (end < limit && chars[end] != stop && chars[end] != '\n' && chars[end] != '\r') {
        end++;
      }
      into.append(chars, start, end - start);
      position = end;
      if (end < limit) {
        break;
      }
    }
    return into.length() > maxLength;
  }

  /** Takes all of this line but its end. */
  void skipToLineEnd() {
    for (int next = peek(); next != END && next != '\n' && next != '\r'; next = peek()) {
      position++;
    }
  }

  /** Returns whether the next characters are these. Null never comes. */
  boolean startsWith(@Nullable String prefix) {
    if (prefix == null || !has(prefix.length())) {
      return false;
    }
    int index = 0;
    while (index < prefix.length() && chars[position + index] == prefix.charAt(index)) {
      index++;
    }
    return index == prefix.length();
  }

  /** Returns the next {@link #WINDOW} characters, or all that are left, without taking them. */
  String head() {
    has(chars.length);
    return new String(chars, position, limit - position);
  }

  private boolean has(int count) {
    if (limit - position < count) {
      System.arraycopy(chars, position, chars, 0, limit - position);
      limit -= position;
      position = 0;
    }
    for (int read = 0; read != END && limit - position < Math.min(count, chars.length); ) {
      read = feed.read(chars, limit, chars.length - limit);
      limit += Math.max(0, read);
    }
    return limit - position >= count;
  }
}
