package io.unihash.bench.plan;

/** How much of the plan a report measures. */
public enum Mode {
  /** Every cell, and at least two forks of those behind a target. */
  FULL,

  /** One fork of the cells behind a target, on fewer kinds of keys. */
  QUICK,

  /** Every cell for a moment, to show that it runs. The figures mean nothing. */
  SMOKE
}
