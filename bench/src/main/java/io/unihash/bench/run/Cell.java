package io.unihash.bench.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One benchmark method with one value for each of its parameters.
 *
 * @param benchmark the simple name of the class, a dot and the method
 */
public record Cell(String benchmark, Map<String, String> params) {
  /** The parameter that says whose code is measured. Ratios compare cells that differ only here. */
  public static final String SUBJECT = "subject";

  public Cell {
    params = Collections.unmodifiableMap(new TreeMap<>(params));
  }

  /**
   * Returns every combination of the settings, each written {@code name=value,value}. The last
   * setting varies fastest.
   */
  public static List<Cell> grid(String benchmark, String... settings) {
    return grid(List.of(new Cell(benchmark, Map.of())), settings);
  }

  /** Returns every combination of these cells with further settings. */
  public static List<Cell> grid(List<Cell> cells, String... settings) {
    if (settings.length == 0) {
      return cells;
    }
    String[] nameAndValues = settings[0].split("=", 2);
    List<Cell> expanded = new ArrayList<>();
    for (Cell cell : cells) {
      for (String value : nameAndValues[1].split(",", -1)) {
        expanded.add(cell.with(nameAndValues[0], value));
      }
    }
    return grid(expanded, Arrays.copyOfRange(settings, 1, settings.length));
  }

  /** Returns this cell with one parameter set. */
  public Cell with(String name, String value) {
    Map<String, String> changed = new TreeMap<>(params);
    changed.put(name, value);
    return new Cell(benchmark, changed);
  }

  /** Returns a parameter's value, or the empty string if the cell does not have it. */
  public String param(String name) {
    return params.getOrDefault(name, "");
  }

  /** Returns the parameter {@code size}, or 0 if the cell does not have it. */
  public long size() {
    return Long.parseLong(params.getOrDefault("size", "0"));
  }

  @Override
  public String toString() {
    return params.entrySet().stream()
        .map(param -> " " + param)
        .collect(Collectors.joining("", benchmark, ""));
  }
}
