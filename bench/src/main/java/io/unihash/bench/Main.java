package io.unihash.bench;

import io.unihash.bench.run.Catalog;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** The commands behind {@code bench/run}. */
public final class Main {
  private static final String USAGE =
      """
      bench/run list
          Shows the benchmarks and the default values of their parameters.
      bench/run compare BENCHMARK... subject=OURS,PEER... [PARAMETER=VALUE,VALUE...]
          Measures these cells and prints the first subject's time over each other's.
          --forks=N     forks a cell (1)         --millis=N    length of an iteration (100)
          --calls=N     time N single calls      --smoke       only check that the cells run
          --jdk=HOME    fork another JDK         --jvm=ARG     pass an argument to the forks
          --prof=NAME   add a JMH profiler       --verbose     show JMH's output
          --words=FILE  take text keys from a word list
      """;

  private Main() {}

  /** Runs one command, and exits with 2 for a wrong command line or 1 for a failed benchmark. */
  public static void main(String[] args) {
    try {
      run(args.length == 0 ? List.of("help") : List.of(args));
    } catch (UsageException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    } catch (RunnerException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private static void run(List<String> args) throws RunnerException {
    List<String> rest = args.subList(1, args.size());
    switch (args.get(0)) {
      case "compare" -> new Compare(new Arguments(rest, Compare.OPTIONS)).run();
      case "list" ->
          Catalog.all().forEach((name, params) -> System.out.println(name + " " + params));
      case "help", "--help", "-h" -> System.out.print(USAGE);
      default ->
          throw new UsageException("There is no command " + args.get(0) + ". See bench/run help.");
    }
  }
}
