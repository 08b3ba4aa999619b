package io.unihash.bench.plan;

import io.unihash.bench.run.Cell;
import io.unihash.bench.run.Timing;

/** A cell to measure, with the length and the least number of its forks. */
public record Job(Cell cell, Timing timing, int forks) {}
