package io.unihash.bench.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Starts JMH forks one at a time, so that a caller can alternate between a table and its peers and
 * a drift in the machine's speed meets both alike.
 *
 * @param java the launcher to fork, or null for that of this JVM
 * @param jvmArgs arguments that follow the standard ones, and so override them
 * @param profilers names of JMH profilers
 * @param verbose whether JMH's own output is shown
 */
public record Forks(
    @Nullable String java, List<String> jvmArgs, List<String> profilers, boolean verbose) {
  /** The parameter of a cell that chooses an unusual JVM; {@code plan.txt} explains it. */
  public static final String JVM = "jvm";

  /** A heap that is touched in advance keeps page faults out of the larger tables' times. */
  private static final List<String> STANDARD_ARGS =
      List.of("-XX:+UseG1GC", "-XX:+AlwaysPreTouch", "-XX:+UseTransparentHugePages");

  /**
   * Measures a cell in one new JVM.
   *
   * @throws RunnerException with JMH's output as its message, if the benchmark fails
   */
  public RunResult run(Cell cell, Timing timing) throws RunnerException {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    PrintStream out = verbose ? System.out : new PrintStream(log, true, UTF_8);
    try {
      return new Runner(
              options(cell, timing).build(),
              OutputFormatFactory.createFormatInstance(out, VerboseMode.NORMAL))
          .runSingle();
    } catch (RunnerException e) {
      throw new RunnerException(log.toString(UTF_8) + "\n" + cell + " failed", e);
    }
  }

  /** Touching a gigabyte takes a tenth of a fork's time, so small tables get a small heap. */
  private static String heapFor(long size) {
    if (size > 2_000_000) {
      return "4g";
    }
    if (size > 200_000) {
      return "2g";
    }
    return size > 10_000 ? "1g" : "256m";
  }

  private ChainedOptionsBuilder options(Cell cell, Timing timing) {
    List<String> args = new ArrayList<>(STANDARD_ARGS);
    String heap = cell.params().containsKey("program") ? "2g" : heapFor(cell.size());
    args.addAll(List.of("-Xms" + heap, "-Xmx" + heap));
    if (cell.param(JVM).equals("parallel")) {
      args.addAll(List.of("-XX:-UseG1GC", "-XX:+UseParallelGC"));
    }
    boolean allocation = cell.param(JVM).equals("allocation");
    if (allocation) {
      // The compiler could otherwise remove a box that a less lucky caller would pay for.
      args.addAll(List.of("-XX:-DoEscapeAnalysis", "-XX:-EliminateAutoBox"));
    }
    args.addAll(jvmArgs);
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include("\\." + Pattern.quote(cell.benchmark()) + "$")
            .mode(timing.singleCalls() ? Mode.SingleShotTime : Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .warmupIterations(timing.warmups())
            .warmupTime(TimeValue.milliseconds(timing.millis()))
            .measurementIterations(timing.iterations())
            .measurementTime(TimeValue.milliseconds(timing.millis()))
            // Synchronising adds untimed calls around each iteration, and some calls take long.
            .syncIterations(false)
            .forks(1)
            .shouldFailOnError(true)
            .jvmArgs(args.toArray(String[]::new));
    cell.params().forEach(options::param);
    (allocation ? List.of("gc") : profilers).forEach(options::addProfiler);
    return java == null ? options : options.jvm(java);
  }
}
