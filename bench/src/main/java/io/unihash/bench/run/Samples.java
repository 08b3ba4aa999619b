package io.unihash.bench.run;

import java.util.List;
import org.openjdk.jmh.util.ListStatistics;

/** The values that the measured iterations of one cell gave, fork by fork. */
public record Samples(List<List<Double>> forks) {
  private static final double CONFIDENCE = 0.95;

  /** Returns the geometric mean, the average that treats a ratio and its inverse alike. */
  public static double geometricMean(List<Double> ratios) {
    return Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow());
  }

  /**
   * Returns the median of the forks' means. For two forks that is their mean; with a third, a fork
   * that the machine disturbed no longer counts.
   */
  public double score() {
    double[] means = sortedMeans();
    return (means[(means.length - 1) / 2] + means[means.length / 2]) / 2;
  }

  /** Returns the mean of the slowest fork over that of the fastest. */
  public double disagreement() {
    double[] means = sortedMeans();
    return means[means.length - 1] / means[0];
  }

  /** Returns half the width of the 95% interval over the mean; NaN below three iterations. */
  public double relativeError() {
    return statistics().getMeanErrorAt(CONFIDENCE) / statistics().getMean();
  }

  /** Returns the samples of one fork alone. */
  public Samples fork(int index) {
    return new Samples(List.of(forks.get(index)));
  }

  private double[] sortedMeans() {
    return forks.stream()
        .mapToDouble(fork -> fork.stream().mapToDouble(value -> value).average().orElseThrow())
        .sorted()
        .toArray();
  }

  private ListStatistics statistics() {
    ListStatistics statistics = new ListStatistics();
    forks.forEach(fork -> fork.forEach(statistics::addValue));
    return statistics;
  }
}
