package io.unihash.cli.input;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;

/** The cells of a row, end to end, so that only those which are asked for become strings. */
final class Row extends AbstractList<String> {
  /** A larger buffer is not kept for the next row. */
  private static final int USUAL_CHARS = 1 << 20;

  StringBuilder text = new StringBuilder();
  long line;
  boolean hasQuotes;
  boolean spansLines;
  boolean hasLineEnd;
  private int[] ends = new int[8];
  private int size;

  void begin(long firstLine) {
    text = text.capacity() > USUAL_CHARS ? new StringBuilder() : text;
    text.setLength(0);
    line = firstLine;
    hasQuotes = false;
    spansLines = false;
    size = 0;
  }

  /** Returns where the cell in hand begins. */
  int startOfCell() {
    return startOf(size);
  }

  void endCell() {
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, (int) Math.min(2L * size, Integer.MAX_VALUE));
    }
    ends[size++] = text.length();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public String get(int cell) {
    return text.substring(startOf(Objects.checkIndex(cell, size)), ends[cell]);
  }

  boolean isBlank() {
    int index = 0;
    while (index < text.length() && Character.isWhitespace(text.charAt(index))) {
      index++;
    }
    return index == text.length();
  }

  boolean isEmptyFrom(int cell) {
    return startOf(cell) == text.length();
  }

  boolean looksLikeComment() {
    return ends[0] > 0 && text.charAt(0) == '#';
  }

  boolean hasCellsOf(Row other) {
    return text.compareTo(other.text) == 0
        && Arrays.equals(ends, 0, size, other.ends, 0, other.size);
  }

  /** Returns whether each of its lines would have so many cells if quotes meant nothing. */
  boolean hasPlainWidth(char delimiter, int width) {
    return String.join(String.valueOf(delimiter), this)
        .lines()
        .filter(each -> !each.isEmpty())
        .allMatch(each -> each.chars().filter(next -> next == delimiter).count() == width - 1);
  }

  private int startOf(int cell) {
    return cell == 0 ? 0 : ends[cell - 1];
  }
}
