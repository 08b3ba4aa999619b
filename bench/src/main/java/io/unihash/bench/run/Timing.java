package io.unihash.bench.run;

/**
 * How long one fork runs. The set-up uses up most of the first warm-up iteration.
 *
 * @param millis the length of an iteration, or 0 if an iteration is a single call
 */
public record Timing(int warmups, int iterations, int millis) {
  /** For calls that take microseconds, which the compiler has finished with in 0.3 s. */
  public static final Timing SHORT = new Timing(5, 4, 80);

  /** For calls that build a whole table, which run more code and make garbage. */
  public static final Timing BULK = new Timing(5, 4, 125);

  /** For calls that build a table of a million entries, of which few fit an iteration. */
  public static final Timing LARGE = new Timing(3, 3, 200);

  /** For whole programs, which have much to compile and must meet the collector often. */
  public static final Timing PROGRAM = new Timing(5, 5, 600);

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
