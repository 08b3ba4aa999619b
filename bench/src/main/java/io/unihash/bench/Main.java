package io.unihash.bench;

import io.unihash.bench.run.Catalog;
import io.unihash.cli.input.Failure;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** The commands behind {@code bench/run}. */
public final class Main {
  private static final String USAGE =
      """
      bench/run report [SECTION...]
          Measures all sections, or these, into docs/benchmarks.csv, and refreshes the page.
          --quick         one fork of each cell          --smoke      only check that the cells run
          --jdk25=HOME    where JDK 25 is ($JDK25_HOME)  --words=FILE take text keys from a word list
          --results=DIR   keep the CSV there             --out=DIR    write everything there
      bench/run page
          Refreshes the page's tables and charts from the CSV. Takes the options of report.
      bench/run list
          Shows the sections, and the benchmarks with the default values of their parameters.
      bench/run compare BENCHMARK... subject=OURS,PEER... [PARAMETER=VALUE,VALUE...]
          Measures these cells and prints the first subject's time over each other's.
          --forks=N     forks a cell (1)         --millis=N    length of an iteration (80)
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
    } catch (UsageException | Failure e) {
      System.err.println(e.getMessage());
      System.exit(2);
    } catch (RunnerException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    } catch (IOException e) {
      System.err.println("Cannot read or write the results: " + e);
      System.exit(1);
    }
  }

  private static void list() throws IOException {
    Plan.sections()
        .forEach(
            (name, cells) ->
                System.out.println("section " + name + ": " + cells.size() + " cells"));
    Catalog.all().forEach((name, params) -> System.out.println(name + " " + params));
  }

  private static void run(List<String> args) throws RunnerException, IOException {
    List<String> rest = args.subList(1, args.size());
    switch (args.get(0)) {
      case "report" -> new Report(new Arguments(rest, Report.OPTIONS)).measureAndWrite();
      case "page" -> new Report(new Arguments(rest, Report.OPTIONS)).write();
      case "compare" -> new Compare(new Arguments(rest, Compare.OPTIONS)).run();
      case "list" -> list();
      case "help", "--help", "-h" -> System.out.print(USAGE);
      default ->
          throw new UsageException("There is no command " + args.get(0) + ". See bench/run help.");
    }
  }
}
