package io.unihash.cli;

import io.unihash.cli.input.Failure;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    sortOptions = false,
    description = {"Check every checksum, and that every key leads to its value."},
    footer = {"", "Example:", "  unihash verify prices.fks"})
final class Verify implements Main.Subcommand {
  @Parameters(paramLabel = "DICTIONARY", description = OpenedDictionary.PARAMETER)
  String name;

  @Override
  public int run(Terminal console) {
    OpenedDictionary<?, ?> open = OpenedDictionary.open(name, /* verified= */ true);
    lookUpEveryKey(open);
    console.println(
        Terminal.visible(name) + " is sound: " + OpenedDictionary.summary(open.description()));
    return 0;
  }

  /** Checksums show that the bytes are as written, and this that they were written well. */
  private <K, V> void lookUpEveryKey(OpenedDictionary<K, V> open) {
    open.map()
        .forEach(
            (key, value) -> {
              if (!Objects.deepEquals(value, open.map().get(key))) {
                throw new Failure(
                    name
                        + " is damaged: its index loses the key "
                        + Failure.quote(open.keys().print(key))
                        + ". Build it again.");
              }
            });
  }
}
