package io.unihash.bench.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FigureTest {
  @Test
  void twoForksGiveTheirMeanAndAThirdOutvotesADisturbedOne() {
    assertEquals(6, Figure.of(List.of(List.of(1.0, 3.0), List.of(10.0)), "ns").value());
    assertEquals(
        3, Figure.of(List.of(List.of(1.0, 3.0), List.of(10.0), List.of(3.0)), "ns").value());
  }

  @Test
  void theErrorIsStudentsIntervalAndNeedsThreeIterations() {
    // The standard deviation is 1, and the 97.5% point for two degrees of freedom 4.303.
    assertEquals(
        4.303 / Math.sqrt(3) / 10,
        Figure.of(List.of(List.of(9.0, 10.0, 11.0)), "ns").error(),
        1e-4);
    assertTrue(Double.isNaN(Figure.of(List.of(List.of(9.0, 10.0)), "ns").error()));
  }

  @Test
  void onlyAMarkedBenchmarkIsTimedAnEntry() {
    assertEquals(
        List.of("Minimal.build"),
        Catalog.cells("Minimal", Map.of()).stream()
            .filter(Catalog::handlesWholeTable)
            .map(Cell::benchmark)
            .distinct()
            .toList());
  }
}
