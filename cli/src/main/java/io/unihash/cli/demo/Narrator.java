package io.unihash.cli.demo;

import java.util.Locale;
import java.util.function.Consumer;

/** Lays out the demo's output, the same in every locale. */
public final class Narrator {
  private final Consumer<String> out;

  /** Takes whoever prints a line. */
  public Narrator(Consumer<String> out) {
    this.out = out;
  }

  void heading(String text) {
    out.accept("");
    out.accept(text);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  void say(String format, Object... values) {
    out.accept(String.format(Locale.ROOT, format, values));
  }

  /** Prints a measured figure beside what the theory says about it, if anything. */
  void figure(String name, long value, String theory) {
    String line = String.format(Locale.ROOT, "  %-16s %,11d   ", name, value);
    out.accept((theory.isEmpty() ? line : line + "theory: " + theory).stripTrailing());
  }

  /** Returns a count with its noun, as in "1 key" and "1,024 keys". */
  static String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
