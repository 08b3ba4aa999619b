package io.unihash.bench.plan;

import io.unihash.bench.run.Cell;
import io.unihash.bench.run.Samples;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * One of our subjects against the best of some peers.
 *
 * @param peers empty if our own figure counts, not a ratio
 */
public record Contest(String ours, List<String> peers) {
  /** Returns a contest with these peers. */
  public static Contest of(String ours, String... peers) {
    return new Contest(ours, List.of(peers));
  }

  /**
   * Returns our score over the lowest of the peers' scores in a row, or nothing unless all of them
   * were measured: a ratio to the remaining peers could flatter us.
   */
  public OptionalDouble ratio(
      Experiment experiment, Cell row, Function<Cell, Optional<Samples>> samples) {
    Optional<Samples> own = samples.apply(experiment.cell(row, ours));
    List<Samples> others =
        peers.stream().flatMap(peer -> samples.apply(experiment.cell(row, peer)).stream()).toList();
    if (own.isEmpty() || others.size() < peers.size()) {
      return OptionalDouble.empty();
    }
    double best = others.stream().mapToDouble(Samples::score).min().orElse(1);
    return OptionalDouble.of(own.get().score() / best);
  }
}
