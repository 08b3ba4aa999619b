package io.unihash.bench.plan;

import io.unihash.bench.run.Cell;
import io.unihash.bench.run.Results;
import io.unihash.bench.run.Samples;
import java.util.Optional;

/** The unit in which a table of the page shows its cells. */
public enum Unit {
  NANOSECONDS("ns"),
  NANOSECONDS_AN_ENTRY("ns an entry"),
  MILLISECONDS("ms"),
  BYTES_AN_ENTRY("bytes an entry"),
  BYTES_ALLOCATED("bytes allocated a round");

  private final String label;

  Unit(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Returns the metric of a cell that this unit shows, if it was measured. */
  public Optional<Samples> samples(Results results, Cell cell) {
    return this == BYTES_ALLOCATED ? results.get(cell, "gc.alloc.rate.norm") : results.get(cell);
  }

  /** Converts a score of JMH, which is in nanoseconds or bytes, into this unit. */
  public double convert(double score, Cell cell) {
    return switch (this) {
      case NANOSECONDS_AN_ENTRY -> score / cell.size();
      case MILLISECONDS -> score / 1e6;
      default -> score;
    };
  }
}
