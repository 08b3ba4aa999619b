package io.unihash.bench.run;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.util.ListStatistics;

/**
 * What the forks of one cell come to.
 *
 * @param value the median of the forks' means, so that with three a disturbed one does not count
 * @param error half the 95% interval of all iterations over their mean; NaN below three iterations
 */
public record Figure(double value, String unit, double error, int forks) {
  private static final double CONFIDENCE = 0.95;

  /** A benchmark with one of these metrics runs for its sake, and its time means nothing. */
  private static final Map<String, String> UNIT_OF_METRIC =
      Map.of(
          "bytesPerEntry",
          "bytes an entry",
          "bitsPerKey",
          "bits a key",
          "slowestNanos",
          "ns",
          "gc.alloc.rate.norm",
          "bytes allocated");

  /** Returns the figure of a cell's forks. */
  public static Figure of(Cell cell, List<RunResult> forks) {
    Optional<String> metric =
        forks.get(0).getSecondaryResults().keySet().stream()
            .filter(UNIT_OF_METRIC::containsKey)
            .findFirst();
    boolean perEntry = metric.isEmpty() && Catalog.handlesWholeTable(cell);
    double divisor = perEntry ? (double) cell.size() : 1;
    return of(
        forks.stream()
            .map(fork -> scores(fork, metric).map(score -> score / divisor).toList())
            .toList(),
        metric.map(UNIT_OF_METRIC::get).orElse(perEntry ? "ns an entry" : "ns"));
  }

  static Figure of(List<List<Double>> forks, String unit) {
    ListStatistics all = new ListStatistics();
    forks.forEach(fork -> fork.forEach(all::addValue));
    double[] means =
        forks.stream()
            .mapToDouble(fork -> fork.stream().mapToDouble(value -> value).average().orElseThrow())
            .sorted()
            .toArray();
    double median = (means[(means.length - 1) / 2] + means[means.length / 2]) / 2;
    return new Figure(median, unit, all.getMeanErrorAt(CONFIDENCE) / all.getMean(), means.length);
  }

  private static Stream<Double> scores(RunResult fork, Optional<String> metric) {
    return fork.getAggregatedResult().getIterationResults().stream()
        .map(
            iteration ->
                metric.isEmpty()
                    ? iteration.getPrimaryResult().getScore()
                    : Objects.requireNonNull(iteration.getSecondaryResults().get(metric.get()))
                        .getScore());
  }

  /** Returns the geometric mean, the average that treats a ratio and its inverse alike. */
  public static double geometricMean(List<Double> ratios) {
    return Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow());
  }
}
