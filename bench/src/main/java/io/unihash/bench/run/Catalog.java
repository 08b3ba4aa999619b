package io.unihash.bench.run;

import io.unihash.bench.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.ClassUtils;

/** The benchmarks that JMH generated, with the default values of their parameters. */
public final class Catalog {
  private Catalog() {}

  /** Returns each benchmark's name with its parameters. */
  public static Map<String, Map<String, String>> all() {
    Map<String, Map<String, String>> benchmarks = new TreeMap<>();
    for (BenchmarkListEntry entry : entries()) {
      Map<String, String> params = new TreeMap<>();
      entry
          .getParams()
          .orElse(Map.of())
          .forEach((name, values) -> params.put(name, String.join(",", values)));
      benchmarks.put(shortName(entry.getUsername()), params);
    }
    return benchmarks;
  }

  /**
   * Returns the cells of a benchmark method, or of all methods of a class, with subjects next to
   * each other. The given comma-separated values replace a parameter's defaults.
   *
   * @throws UsageException if there is no such benchmark or parameter
   */
  public static List<Cell> cells(String name, Map<String, String> chosen) {
    List<Cell> cells = new ArrayList<>();
    all()
        .forEach(
            (benchmark, defaults) -> {
              if (benchmark.equals(name) || benchmark.startsWith(name + ".")) {
                cells.addAll(
                    Cell.grid(
                        benchmark + " " + String.join(" ", settings(benchmark, defaults, chosen))));
              }
            });
    if (cells.isEmpty()) {
      throw new UsageException("There is no benchmark " + name + ". Choose from " + all().keySet());
    }
    return cells;
  }

  /** Returns whether a cell's benchmark is marked {@link WholeTable}. */
  static boolean handlesWholeTable(Cell cell) {
    return entries().stream()
        .filter(entry -> shortName(entry.getUsername()).equals(cell.benchmark()))
        .flatMap(entry -> Stream.of(ClassUtils.loadClass(entry.getUserClassQName()).getMethods()))
        .anyMatch(
            method ->
                method.isAnnotationPresent(WholeTable.class)
                    && cell.benchmark().endsWith("." + method.getName()));
  }

  private static Set<BenchmarkListEntry> entries() {
    var silent = OutputFormatFactory.createFormatInstance(System.out, VerboseMode.SILENT);
    return BenchmarkList.defaultList().getAll(silent, List.of());
  }

  private static String[] settings(
      String benchmark, Map<String, String> defaults, Map<String, String> chosen) {
    if (!defaults.keySet().containsAll(chosen.keySet())) {
      throw new UsageException(benchmark + " has only the parameters " + defaults.keySet());
    }
    if (!chosen.getOrDefault("size", "1").matches("[1-9][0-9]{0,8}(,[1-9][0-9]{0,8})*")) {
      throw new UsageException("Sizes are positive numbers, as in size=1000,100000");
    }
    return defaults.keySet().stream()
        .sorted((left, right) -> Boolean.compare(isSubject(left), isSubject(right)))
        .map(param -> param + "=" + chosen.getOrDefault(param, defaults.get(param)))
        .toArray(String[]::new);
  }

  private static boolean isSubject(String param) {
    return param.equals(Cell.SUBJECT);
  }

  /** Drops the package from the name of a benchmark method. */
  private static String shortName(String qualified) {
    return qualified.substring(qualified.lastIndexOf('.', qualified.lastIndexOf('.') - 1) + 1);
  }
}
