package io.unihash.cli;

import io.unihash.cli.input.Failure;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Serial;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The three standard streams. Output is UTF-8 in any locale. */
final class Terminal {
  /** Whoever read the output has gone, as {@code head} does. That is no error. */
  static final class ClosedPipe extends RuntimeException {
    @Serial private static final long serialVersionUID = 1;
  }

  private final InputStream in;
  private final Writer out;
  private final PrintWriter err;
  private final boolean outIsTerminal;
  private final boolean errIsTerminal;

  Terminal(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean outIsTerminal,
      boolean errIsTerminal) {
    this.in = in;
    this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
    this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
    this.outIsTerminal = outIsTerminal;
    this.errIsTerminal = errIsTerminal;
  }

  /** {@code System.out} would swallow the failure to write. */
  static Terminal standard() {
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        isTerminal(1),
        isTerminal(2));
  }

  /** {@code System.console()} does not tell the streams apart, so it is the last resort. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal(int descriptor) {
    try {
      Path link = Path.of("/proc/self/fd/" + descriptor);
      if (Files.isSymbolicLink(link)) {
        return Files.readSymbolicLink(link).toString().matches("/dev/(pts/|tty|console).*");
      }
      return new ProcessBuilder("sh", "-c", "test -t " + descriptor)
              .inheritIO()
              .start()
              .onExit()
              .join()
              .exitValue()
          == 0;
    } catch (IOException noShell) {
      return System.console() != null;
    }
  }

  InputStream in() {
    return in;
  }

  /** Returns text without the characters that would steer a terminal, which become escapes. */
  static String visible(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int index = 0; index < text.length(); index++) {
      char next = text.charAt(index);
      boolean reordering = (next >= 0x202A && next <= 0x202E) || (next >= 0x2066 && next <= 0x2069);
      switch (next) {
        case '\n' -> shown.append("\\n");
        case '\r' -> shown.append("\\r");
        case '\t' -> shown.append("\\t");
        default ->
            shown.append(
                Character.isISOControl(next) || reordering
                    ? "\\u" + HexFormat.of().toHexDigits(next)
                    : next);
      }
    }
    return shown.toString();
  }

  /** Returns data as it may be printed: exactly, unless the output is a terminal. */
  String data(String text) {
    return outIsTerminal ? visible(text) : text;
  }

  void println(String line) {
    try {
      out.append(line).append('\n');
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Prints a line whose numbers look the same in every locale. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  void printf(String format, Object... values) {
    println(String.format(Locale.ROOT, format, values).stripTrailing());
  }

  void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private static RuntimeException unwritable(IOException e) {
    return Objects.equals(e.getMessage(), brokenPipeMessage())
        ? new ClosedPipe()
        : Failure.of("standard output", e);
  }

  /** Java has no class for this failure, and its message follows the locale. So one is provoked. */
  private static @Nullable String brokenPipeMessage() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return null;
    } catch (IOException e) {
      return e.getMessage();
    }
  }

  /** Prints one line to standard error. */
  void note(String message) {
    err.println(visible(message));
  }

  /** Writes over the last line of standard error, if that is a terminal. */
  void status(String line) {
    if (errIsTerminal) {
      err.append('\r').append(line).append("\033[K").flush();
    }
  }
}
