package io.unihash.bench;

import io.unihash.bench.keys.TextKeys;
import io.unihash.cli.input.KeyFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** A command's arguments: words, {@code name=value} settings and {@code --name=value} options. */
final class Arguments {
  private final List<String> words = new ArrayList<>();
  private final Map<String, String> settings = new LinkedHashMap<>();
  private final Map<String, List<String>> options = new LinkedHashMap<>();

  Arguments(List<String> arguments, Set<String> knownOptions) {
    for (String argument : arguments) {
      String[] parts = argument.split("=", 2);
      if (knownOptions.contains(parts[0])) {
        options
            .computeIfAbsent(parts[0], unused -> new ArrayList<>())
            .add(parts.length == 2 ? parts[1] : "");
      } else if (argument.startsWith("-")) {
        throw new UsageException(
            "There is no option " + parts[0] + ". Choose from " + new TreeSet<>(knownOptions));
      } else if (parts.length == 2) {
        settings.put(parts[0], parts[1]);
      } else {
        words.add(argument);
      }
    }
  }

  List<String> words() {
    return words;
  }

  Map<String, String> settings() {
    return settings;
  }

  boolean has(String option) {
    return options.containsKey(option);
  }

  List<String> all(String option) {
    return options.getOrDefault(option, List.of());
  }

  Optional<String> last(String option) {
    return all(option).stream().reduce((earlier, later) -> later);
  }

  int positive(String option, int fallback) {
    String value = last(option).orElse(Integer.toString(fallback));
    if (!value.matches("[1-9][0-9]{0,8}")) {
      throw new UsageException(option + " takes a positive number, as in " + option + "=2");
    }
    return Integer.parseInt(value);
  }

  /** Returns the system properties that every fork needs, having tried any word list. */
  List<String> forkArgs() {
    List<String> args = new ArrayList<>();
    args.add("-Dunihash.scratch=" + root().resolve("bench/target/scratch"));
    Optional<String> file = last("--words");
    if (file.isPresent()) {
      if (KeyFile.read(file.get()).isEmpty()) {
        throw new UsageException(file.get() + " holds no keys. Name a file with one key a line.");
      }
      args.add("-D" + TextKeys.WORD_LIST_PROPERTY + "=" + file.get());
    }
    return args;
  }

  /** Returns the project's directory, which the run script passes. */
  static Path root() {
    return Path.of(System.getProperty("unihash.root", "")).toAbsolutePath();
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
