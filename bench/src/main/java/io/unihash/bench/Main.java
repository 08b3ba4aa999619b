package io.unihash.bench;

import io.unihash.bench.run.Catalog;
import io.unihash.cli.input.Failure;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The commands behind {@code bench/run}. */
@Command(
    name = "bench/run",
    subcommands = {Report.class, Report.Refresh.class, Compare.class, Main.Listing.class})
public final class Main {
  /** One of the commands. */
  interface Subcommand {
    void run() throws RunnerException, IOException;
  }

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Main() {}

  /** Runs one command, and exits with 2 for a wrong command line or 1 for a failed benchmark. */
  public static void main(String[] args) {
    try {
      parse(args).run();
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

  static Subcommand parse(String... args) {
    CommandLine commands =
        new CommandLine(new Main()).setOverwrittenOptionsAllowed(true).setUsageHelpWidth(100);
    try {
      List<CommandLine> named =
          List.of(args).equals(List.of("help"))
              ? List.of(commands)
              : commands.parseArgs(args).asCommandLineList();
      CommandLine last = named.get(named.size() - 1);
      if (last.getCommand() instanceof Subcommand subcommand
          && named.stream().noneMatch(CommandLine::isUsageHelpRequested)) {
        return subcommand;
      }
      return () ->
          commands
              .getSubcommands()
              .values()
              .forEach(each -> System.out.println(each.getUsageMessage()));
    } catch (ParameterException e) {
      throw new UsageException(e.getMessage() + ". See bench/run help.");
    }
  }

  @Command(
      name = "list",
      description =
          "Shows the sections, and the benchmarks with the default values of their parameters.")
  static final class Listing implements Subcommand {
    @Override
    public void run() throws IOException {
      Plan.sections()
          .forEach(
              (name, cells) ->
                  System.out.println("section " + name + ": " + cells.size() + " cells"));
      Catalog.all().forEach((name, params) -> System.out.println(name + " " + params));
    }
  }
}
