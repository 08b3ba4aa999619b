package io.unihash.bench.report;

import java.util.List;
import java.util.stream.IntStream;

/** A Markdown table whose first columns hold words and whose others hold figures. */
final class MarkdownTable {
  private final StringBuilder text = new StringBuilder();

  MarkdownTable(List<String> headings, int wordColumns) {
    add(headings);
    add(
        IntStream.range(0, headings.size())
            .mapToObj(at -> at < wordColumns ? "---" : "--:")
            .toList());
  }

  void add(List<String> cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
