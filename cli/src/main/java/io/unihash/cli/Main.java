package io.unihash.cli;

import io.unihash.cli.input.Failure;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The unihash command. */
@Command(
    name = "unihash",
    description = "Builds, reads and checks dictionary files.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Example:",
      "  unihash build prices.csv -o prices.fks --key sku --value price",
      "  unihash get prices.fks A-17",
      "",
      "Each command has --help. The exit status is 0, 1 for an absent key, or 2 for an error."
    })
public final class Main {
  static final int ABSENT = 1;
  static final int ERROR = 2;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  /** Runs one command. It ends the JVM only after a failure, since the demo runs inside Maven's. */
  public static void main(String[] arguments) {
    int status = run(Terminal.standard(), arguments);
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Returns the exit status. */
  static int run(Terminal console, String... arguments) {
    try {
      try {
        return dispatch(console, arguments);
      } finally {
        console.flush();
      }
    } catch (Terminal.ClosedPipe quietly) {
      return 0;
    } catch (ParameterException e) {
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      console.note("unihash: " + e.getMessage() + ". See " + command + " --help.");
    } catch (Failure | UncheckedIOException e) {
      console.note("unihash: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      console.note(
          "unihash: the heap is too small. Raise it with java -Xmx, or with MAVEN_OPTS under Maven.");
    } catch (RuntimeException | Error e) {
      // The JVM's own status for this would be that of an absent key.
      console.note("unihash: an internal error, which is worth reporting: " + e);
    }
    return ERROR;
  }

  private static int dispatch(Terminal console, String... arguments) {
    CommandLine commands =
        new CommandLine(new Main())
            .addSubcommand(new Build())
            .addSubcommand(new Get())
            .addSubcommand(new Dump())
            .addSubcommand(new Info())
            .addSubcommand(new Verify())
            .addSubcommand(new Collisions())
            .addSubcommand(new Demo())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setUsageHelpWidth(100)
            // A key or a column may begin with an @.
            .setExpandAtFiles(false)
            .registerConverter(Charset.class, Main::charset);
    SingleDashes.refuse(commands, arguments);
    List<CommandLine> named = commands.parseArgs(arguments).asCommandLineList();
    CommandLine last = named.get(named.size() - 1);
    if (commands.isVersionHelpRequested()) {
      console.println("unihash " + Main.class.getPackage().getImplementationVersion());
      return 0;
    }
    if (named.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
      last.getUsageMessage(CommandLine.Help.Ansi.OFF).lines().forEach(console::println);
      return 0;
    }
    if (last.getCommand() instanceof Subcommand subcommand) {
      return subcommand.run(console);
    }
    commands.getUsageMessage(CommandLine.Help.Ansi.OFF).lines().forEach(console::note);
    return ERROR;
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new CommandLine.TypeConversionException(
          "there is no encoding " + name + "; try UTF-16, windows-1252 or ISO-8859-1");
    }
  }

  /** One of the things that the command does. */
  interface Subcommand {
    /** Returns the exit status, or throws a {@link Failure}. */
    int run(Terminal console);
  }
}
