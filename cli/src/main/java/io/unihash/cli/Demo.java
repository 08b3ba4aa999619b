package io.unihash.cli;

import io.unihash.cli.demo.FloodRace;
import io.unihash.cli.demo.Narrator;
import io.unihash.cli.demo.Tour;
import io.unihash.cli.demo.UnicodeNames;
import io.unihash.cli.input.Failure;
import io.unihash.cli.input.KeyFile;
import io.unihash.cli.input.Source;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "demo",
    sortOptions = false,
    description = {"Watch the tables at work on real keys, beside HashMap."},
    footer = {"", "Example:", "  unihash demo /usr/share/dict/words"})
final class Demo implements Main.Subcommand {
  /** Costs HashMap about a second; its time grows with the square of this. */
  private static final int FLOOD_SIZE = 10_000;

  @Parameters(
      arity = "0..1",
      paramLabel = "KEYS",
      description =
          "A text file with one key a line. By default, the names of the Unicode characters.")
  String file = "";

  /** For Maven, which cannot leave an argument out. */
  @Option(names = "--keys", hidden = true)
  String mavenFile = "";

  @Mixin EncodingOption encoding;

  @Override
  public int run(Terminal console) {
    String name = file.isEmpty() ? mavenFile : file;
    List<String> keys =
        name.isEmpty()
            ? UnicodeNames.all()
            : KeyFile.read(Source.open(name, console.in()), encoding.charset);
    Narrator narrator =
        new Narrator(
            line -> {
              console.println(Terminal.visible(line));
              console.flush();
            });
    try {
      new Tour(narrator, keys).run(name.isEmpty() ? "the JDK's Unicode character names" : name);
    } catch (IOException e) {
      throw new Failure(
          "cannot keep a dictionary file in %s (%s). Name another directory with -Djava.io.tmpdir."
              .formatted(System.getProperty("java.io.tmpdir"), e.getMessage()));
    }
    new FloodRace(narrator, FLOOD_SIZE).run();
    return 0;
  }
}
