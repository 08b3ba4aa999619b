package io.unihash.bench.run;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
   * Returns every combination of a benchmark's settings, written {@code Lookup.get keys=text,random
   * size=1000}. The last setting varies fastest.
   */
  public static List<Cell> grid(String text) {
    String[] words = text.strip().split(" +", -1);
    List<Cell> cells = List.of(new Cell(words[0], Map.of()));
    for (String setting : Arrays.copyOfRange(words, 1, words.length)) {
      String[] parts = setting.split("=", 2);
      cells =
          cells.stream()
              .flatMap(
                  cell ->
                      Stream.of(parts[1].split(",", -1)).map(value -> cell.with(parts[0], value)))
              .toList();
    }
    return cells;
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
