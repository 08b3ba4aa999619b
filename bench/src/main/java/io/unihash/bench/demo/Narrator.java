package io.unihash.bench.demo;

import com.google.errorprone.annotations.FormatMethod;
import java.io.PrintStream;
import java.util.Locale;

/** Lays out the demo's output, the same in every locale. */
final class Narrator {
  private final PrintStream out;

  Narrator(PrintStream out) {
    this.out = out;
  }

  void heading(String text) {
    out.println();
    out.println(text);
  }

  @FormatMethod
  void say(String format, Object... values) {
    out.println(String.format(Locale.ROOT, format, values));
  }

  /** Prints a measured figure beside what the theory says about it, if anything. */
  void figure(String name, long value, String theory) {
    String line = String.format(Locale.ROOT, "  %-16s %,11d   ", name, value);
    out.println((theory.isEmpty() ? line : line + "theory: " + theory).stripTrailing());
  }

  /** Returns a count with its noun, as in "1 key" and "1,024 keys". */
  static String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
