package io.unihash.bench;

import io.unihash.bench.keys.TextKeys;
import io.unihash.cli.input.KeyFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every command which starts forks has. */
final class ForkOptions {
  /** The project's directory, which the run script passes. */
  static final Path ROOT = Path.of(System.getProperty("unihash.root", "")).toAbsolutePath();

  @Option(names = "--smoke", description = "Only check that the cells run.")
  boolean smoke;

  @Option(names = "--words", paramLabel = "FILE", description = "Take text keys from a word list.")
  @Nullable String words;

  /** Returns the system properties that every fork needs, having tried any word list. */
  List<String> jvmArgs() {
    List<String> args = new ArrayList<>();
    args.add("-Dunihash.scratch=" + ROOT.resolve("bench/target/scratch"));
    if (words != null) {
      if (KeyFile.read(words).isEmpty()) {
        throw new UsageException(words + " holds no keys. Name a file with one key a line.");
      }
      args.add("-D" + TextKeys.WORD_LIST_PROPERTY + "=" + words);
    }
    return args;
  }

  /** Returns the launcher of the JDK in this directory. */
  static String launcherIn(String jdkHome) {
    Path java = Path.of(jdkHome, "bin", "java");
    if (!Files.isExecutable(java)) {
      throw new UsageException("There is no " + java + ". Name the home directory of a JDK.");
    }
    return java.toString();
  }
}
