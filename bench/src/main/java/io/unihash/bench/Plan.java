package io.unihash.bench;

import io.unihash.bench.run.Cell;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** What a report measures, as the resource {@code plan.txt} lists it. */
final class Plan {
  private Plan() {}

  /** Returns the cells of each section, with the forks that each gets. */
  static Map<String, Map<Cell, Integer>> sections() throws IOException {
    Map<String, Map<Cell, Integer>> sections = new LinkedHashMap<>();
    try (InputStream in = Objects.requireNonNull(Plan.class.getResourceAsStream("plan.txt"))) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      for (String line : text.lines().filter(line -> !line.startsWith("#")).toList()) {
        String[] parts = line.split(" ", 3);
        Map<Cell, Integer> section =
            sections.computeIfAbsent(parts[0], unused -> new LinkedHashMap<>());
        for (Cell cell : Cell.grid(parts[2])) {
          if (sections.values().stream().noneMatch(cells -> cells.containsKey(cell))) {
            section.put(cell, Integer.parseInt(parts[1]));
          }
        }
      }
    }
    return sections;
  }
}
