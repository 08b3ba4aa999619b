package io.unihash.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command, and what it printed. */
record Run(int status, String out, String err) {
  /** Runs in this JVM, with paths for arguments as they print. */
  static Run of(Object... arguments) {
    return fed(new byte[0], arguments);
  }

  static Run fed(byte[] input, Object... arguments) {
    return on(false, input, arguments);
  }

  static Run on(boolean terminal, byte[] input, Object... arguments) {
    return on(terminal, new ByteArrayInputStream(input), arguments);
  }

  static Run on(boolean terminal, InputStream input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Terminal(input, out, err, terminal, terminal),
            Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  Run succeeded() {
    assertEquals(0, status, err);
    return this;
  }

  /** Checks for an error of one line that says all of this. */
  void failedWith(String... parts) {
    assertEquals(List.of(2, 1L), List.of(status, err.lines().count()), err);
    assertTrue(Stream.of(parts).allMatch(err::contains) && !err.contains("Exception"), err);
  }
}
