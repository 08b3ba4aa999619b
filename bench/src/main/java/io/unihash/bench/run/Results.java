package io.unihash.bench.run;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Measurements read from JMH's JSON, with the forks of each cell brought together. */
public final class Results {
  /** The name of the primary metric, in nanoseconds. Counters and profilers name their own. */
  public static final String TIME = "time";

  /** A benchmark with one of these counters runs for its sake, and its time means nothing. */
  private static final List<String> COUNTERS = List.of("bytesPerEntry", "slowestNanos");

  private final Map<Cell, Map<String, List<List<Double>>>> metricsByCell = new HashMap<>();

  private final Set<String> jdks = new TreeSet<>();

  /** Adds the forks in one JSON document. */
  public Results add(String json) {
    for (JsonElement element : JsonParser.parseString(json).getAsJsonArray()) {
      JsonObject result = element.getAsJsonObject();
      Cell cell = cellOf(result);
      jdks.add(result.get("vmName").getAsString() + " " + result.get("vmVersion").getAsString());
      addMetric(cell, TIME, result.get("primaryMetric"));
      result
          .getAsJsonObject("secondaryMetrics")
          .asMap()
          .forEach((name, metric) -> addMetric(cell, name, metric));
    }
    return this;
  }

  /** Returns the JVMs that ran the forks. */
  public List<String> jdks() {
    return List.copyOf(jdks);
  }

  /** Returns the names of a cell's metrics, sorted. */
  public List<String> metrics(Cell cell) {
    return List.copyOf(new TreeSet<>(metricsByCell.getOrDefault(cell, Map.of()).keySet()));
  }

  /** Returns one metric of a cell, if it was measured. */
  public Optional<Samples> get(Cell cell, String metric) {
    return Optional.ofNullable(metricsByCell.getOrDefault(cell, Map.of()).get(metric))
        .map(Samples::new);
  }

  /** Returns the metric for which a cell was run, if it was. */
  public Optional<Samples> get(Cell cell) {
    return get(cell, mainMetric(cell));
  }

  /** Returns the name of the metric for which a cell was run. */
  public String mainMetric(Cell cell) {
    return metrics(cell).stream().filter(COUNTERS::contains).findFirst().orElse(TIME);
  }

  private void addMetric(Cell cell, String name, JsonElement metric) {
    List<List<Double>> forks =
        metricsByCell
            .computeIfAbsent(cell, unused -> new HashMap<>())
            .computeIfAbsent(name, unused -> new ArrayList<>());
    for (JsonElement fork : metric.getAsJsonObject().getAsJsonArray("rawData")) {
      forks.add(fork.getAsJsonArray().asList().stream().map(JsonElement::getAsDouble).toList());
    }
  }

  private static Cell cellOf(JsonObject result) {
    Map<String, String> params = new HashMap<>();
    if (result.has("params")) {
      result
          .getAsJsonObject("params")
          .asMap()
          .forEach((name, value) -> params.put(name, value.getAsString()));
    }
    return new Cell(Catalog.shortName(result.get("benchmark").getAsString()), params);
  }
}
