package io.unihash.bench.report;

import com.google.gson.Gson;
import io.unihash.bench.run.Cell;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Writes the part of JMH's JSON that the report reads. */
final class JmhJson {
  private static final Gson GSON = new Gson();

  private JmhJson() {}

  /** Returns one fork with these iterations. */
  static String fork(Cell cell, double... iterations) {
    return document(cell, metric(iterations), Map.of());
  }

  /** Returns one fork that took a second and reported a secondary metric. */
  static String counted(Cell cell, String counter, double value) {
    return document(cell, metric(1e9), Map.of(counter, metric(value)));
  }

  private static Object metric(double... iterations) {
    return Map.of("rawData", List.of(Arrays.stream(iterations).boxed().toList()));
  }

  private static String document(Cell cell, Object primary, Map<String, Object> secondary) {
    return GSON.toJson(
        List.of(
            Map.of(
                "benchmark",
                "io.unihash.bench.tables." + cell.benchmark(),
                "vmName",
                "Test VM",
                "vmVersion",
                "17.0.0",
                "params",
                cell.params(),
                "primaryMetric",
                primary,
                "secondaryMetrics",
                secondary)));
  }
}
