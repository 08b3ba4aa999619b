package io.unihash.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.unihash.bench.report.Page;
import io.unihash.bench.report.Sheet;
import io.unihash.bench.run.Catalog;
import io.unihash.bench.run.Cell;
import io.unihash.bench.run.Figure;
import io.unihash.bench.run.Forks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PlanTest {
  @Test
  void everyCellNamesABenchmarkAndSetsExactlyItsParameters() throws IOException {
    Map<String, Map<String, String>> benchmarks = Catalog.all();
    for (Cell cell : cells()) {
      Set<String> names = new HashSet<>(cell.params().keySet());
      names.remove(Forks.JVM);
      assertEquals(
          benchmarks.getOrDefault(cell.benchmark(), Map.of()).keySet(), names, cell.toString());
    }
    assertEquals(Set.copyOf(cells()).size(), cells().size());
  }

  @Test
  void thePlanHasEveryCellThatThePageShows() throws IOException {
    Sheet sheet = new Sheet();
    cells().forEach(cell -> sheet.put(cell, new Figure(2, "ns", 0, 1)));
    Page page = new Page(sheet);
    assertFalse(page.refresh(Files.readString(Path.of("../docs/benchmarks.md"))).contains("| - |"));
    assertEquals(3, page.charts().size());
  }

  private static List<Cell> cells() throws IOException {
    return Plan.sections().values().stream().flatMap(cells -> cells.keySet().stream()).toList();
  }
}
