package io.unihash.bench.families;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The time of one processor cycle, where no hardware counter tells: a chain of additions and XORs,
 * each of which takes one cycle and waits for the one before.
 */
@State(Scope.Thread)
public class ClockCycle {
  private static final int STEPS = 4096;

  @Param({"cycle"})
  public String subject;

  /** A field that is not final, so that the compiler cannot work out the chain. */
  private long operand = 0x9e3779b97f4a7c15L;

  @Benchmark
  @OperationsPerInvocation(2 * STEPS)
  public long chain() {
    long constant = operand;
    long value = 1;
    for (int step = 0; step < STEPS; step++) {
      value = (value + constant) ^ constant;
    }
    return value;
  }
}
