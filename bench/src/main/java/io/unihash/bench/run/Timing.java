package io.unihash.bench.run;

/**
 * How long one fork runs.
 *
 * @param millis the length of an iteration, or 0 if an iteration is a single call
 */
public record Timing(int warmups, int iterations, int millis) {
  /** For calls that take microseconds, which the compiler has finished with in 0.3 s. */
  public static final Timing SHORT = new Timing(4, 5, 100);

  /** For calls that take many milliseconds or make much garbage. */
  public static final Timing LONG = new Timing(3, 4, 200);

  /** Only shows that a benchmark runs. */
  public static final Timing SMOKE = new Timing(0, 1, 10);

  /** Returns the timing of single calls, for work that takes seconds or reports its own figure. */
  public static Timing calls(int warmups, int iterations) {
    return new Timing(warmups, iterations, 0);
  }

  /** Returns whether an iteration is a single call. */
  public boolean singleCalls() {
    return millis == 0;
  }
}
