package io.unihash.bench.report;

import io.unihash.bench.plan.Target;
import io.unihash.bench.run.Cell;
import io.unihash.bench.run.Results;
import io.unihash.bench.run.Samples;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * How a target fared.
 *
 * @param ratios the result of each row
 * @param byFork the overall result of the first forks alone and of the second, if there were two
 */
record Outcome(Target target, List<Double> ratios, List<Double> byFork) {
  /** Returns nothing unless every cell behind the target was measured. */
  static Optional<Outcome> of(Target target, Results results) {
    List<Double> byFork = new ArrayList<>();
    for (int fork : new int[] {0, 1}) {
      ratios(
              target,
              cell ->
                  results
                      .get(cell)
                      .filter(samples -> samples.forks().size() > 1)
                      .map(samples -> samples.fork(fork)))
          .map(Samples::geometricMean)
          .ifPresent(byFork::add);
    }
    return ratios(target, results::get).map(ratios -> new Outcome(target, ratios, byFork));
  }

  double result() {
    return Samples.geometricMean(ratios);
  }

  /** Compares before rounding, so that 0.854 misses a target of 0.85. */
  boolean met() {
    // The logarithm and its inverse may move a result that is exactly on the limit.
    return result() <= target.limit() * (1 + 1e-12);
  }

  double worst() {
    return Collections.max(ratios);
  }

  long rowsLost() {
    return ratios.stream().filter(ratio -> ratio > 1).count();
  }

  private static Optional<List<Double>> ratios(
      Target target, Function<Cell, Optional<Samples>> samples) {
    List<Double> ratios = new ArrayList<>();
    for (Cell row : target.rows()) {
      OptionalDouble ratio = target.contest().ratio(target.experiment(), row, samples);
      if (ratio.isEmpty()) {
        return Optional.empty();
      }
      ratios.add(ratio.getAsDouble());
    }
    return Optional.of(ratios);
  }
}
