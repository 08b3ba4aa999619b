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

  /** Returns the mean of all iterations. */
  public double mean() {
    return statistics().getMean();
  }

  /** Returns the median of all iterations. */
  public double median() {
    return statistics().getPercentile(50);
  }

  /** Returns half the width of the 95% interval over the mean; NaN below three iterations. */
  public double relativeError() {
    return statistics().getMeanErrorAt(CONFIDENCE) / mean();
  }

  /** Returns the samples of one fork alone. */
  public Samples fork(int index) {
    return new Samples(List.of(forks.get(index)));
  }

  private ListStatistics statistics() {
    ListStatistics statistics = new ListStatistics();
    forks.forEach(fork -> fork.forEach(statistics::addValue));
    return statistics;
  }
}
