package io.unihash.core.internal.math;

/**
 * How often an event occurred in independent draws, and which probabilities that leaves plausible.
 *
 * <p>By Chernoff's bound, an event of probability p occurs at a rate of r > p or more with
 * probability at most exp(-draws * D(r, p)), where D is the Kullback-Leibler divergence; likewise
 * for {@code r < p} or less. Unlike a normal approximation, that holds for every count and far into
 * the tails, where a false-alarm rate of one in a billion lies.
 */
public record Frequency(int hits, int draws) {
  /** Each halves the interval, and this many exhaust a double near the smallest bounds in use. */
  private static final int BISECTIONS = 128;

  /**
   * Returns the evidence beyond which a probability is rejected, so that the chance of rejecting
   * any of {@code comparisons} true ones, on either side, is at most {@code falseAlarmRate}.
   */
  public static double threshold(double falseAlarmRate, int comparisons) {
    return Math.log(2.0 * comparisons) - Math.log(falseAlarmRate);
  }

  /**
   * Returns a number of draws at which every rate rejects one of two probabilities, or infinity if
   * they are the same. The rate that is hardest to judge diverges equally from both.
   */
  public static double drawsToTellApart(double lower, double higher, double threshold) {
    if (higher <= lower) {
      return Double.POSITIVE_INFINITY;
    }
    double missOdds = Math.log1p(-lower) - Math.log1p(-higher);
    double hardest = missOdds / (missOdds + Math.log(higher / lower));
    return Math.floor(threshold / divergence(hardest, lower)) + 1;
  }

  /** Returns the share of draws that were hits. */
  public double rate() {
    return (double) hits / draws;
  }

  /** Returns draws * D(rate, probability), negated if the rate is the lower of the two. */
  public double evidence(double probability) {
    double evidence = draws * divergence(rate(), probability);
    // A negative zero would sort below a positive one.
    return rate() >= probability ? evidence : 0 - evidence;
  }

  /** Returns where plausible probabilities end, on the way from the rate to {@code far}, 0 or 1. */
  public double limit(double far, double threshold) {
    double plausible = rate();
    double rejected = far;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (plausible + rejected) / 2;
      if (Math.abs(evidence(middle)) > threshold) {
        rejected = middle;
      } else {
        plausible = middle;
      }
    }
    return rejected;
  }

  private static double divergence(double rate, double probability) {
    double hitTerm = rate == 0 ? 0 : rate * Math.log(rate / probability);
    double missTerm = rate == 1 ? 0 : (1 - rate) * (Math.log1p(-rate) - Math.log1p(-probability));
    // Rounding can take the sum just below 0.
    return Math.max(hitTerm + missTerm, 0);
  }
}
