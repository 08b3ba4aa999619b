package io.unihash.bench.demo;

import io.unihash.bench.UsageException;
import io.unihash.bench.keys.KeyFile;
import io.unihash.bench.keys.UnicodeNames;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;

/** Shows the tables at work on real keys, beside {@code HashMap}. */
public final class Demo {
  private static final String KEYS_OPTION = "--keys=";

  /** Costs HashMap about a second; its time grows with the square of this. */
  private static final int FLOOD_SIZE = 10_000;

  private Demo() {}

  /**
   * Runs on the file of {@code --keys=FILE}, or else on the Unicode character names. A failure ends
   * the JVM, because Maven would bury an exception's one line in twenty of its own.
   */
  public static void main(String[] args) {
    int status = run(List.of(args), FLOOD_SIZE, System.out, System.err);
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Returns the exit status. */
  static int run(List<String> args, int floodSize, PrintStream out, PrintStream err) {
    try {
      String file = fileIn(args);
      Narrator narrator = new Narrator(out);
      if (file.isEmpty()) {
        new Tour(narrator, UnicodeNames.all()).run("the JDK's Unicode character names");
      } else {
        new Tour(narrator, KeyFile.read(file)).run(file);
      }
      new FloodRace(narrator, floodSize).run();
      return 0;
    } catch (UsageException e) {
      err.println(e.getMessage());
    } catch (IOException e) {
      err.println(
          "Cannot keep a dictionary file in "
              + System.getProperty("java.io.tmpdir")
              + " ("
              + e
              + "). Name another directory with -Djava.io.tmpdir in MAVEN_OPTS.");
    } catch (OutOfMemoryError e) {
      err.println("The keys do not fit the heap. Use fewer, or raise -Xmx in MAVEN_OPTS.");
    }
    return 1;
  }

  private static String fileIn(List<String> args) {
    if (args.isEmpty()) {
      return "";
    }
    if (args.size() > 1 || !args.get(0).startsWith(KEYS_OPTION)) {
      throw new UsageException("Cannot use the arguments " + args + ". Pass only --keys=FILE.");
    }
    return args.get(0).substring(KEYS_OPTION.length());
  }
}
