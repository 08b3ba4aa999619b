package io.unihash.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.unihash.core.HashFamily;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a program in a JVM of its own. */
public final class SecondJvm {
  private SecondJvm() {}

  /**
   * Returns what {@code main} prints in another locale, with only its own classes, core, and the
   * libraries' jars.
   */
  public static String outputOf(Class<?> main, Class<?>... libraries) throws Exception {
    List<Class<?>> types = new ArrayList<>(List.of(main, HashFamily.class));
    types.addAll(List.of(libraries));
    List<String> path = new ArrayList<>();
    for (Class<?> type : types) {
      path.add(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Duser.language=de",
                "-cp",
                String.join(File.pathSeparator, path),
                main.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor());
    return output;
  }

  /** Returns the command that runs a main class in a new JVM with the tests' class path. */
  public static List<String> command(List<String> options, String mainClass, Object... arguments) {
    return command(entry -> true, options, mainClass, arguments);
  }

  /** The same with only some entries of that class path. */
  static List<String> command(
      Predicate<String> isNeeded, List<String> options, String mainClass, Object... arguments) {
    String path =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(isNeeded)
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", path, "-XX:-UsePerfData"));
    command.addAll(options);
    command.add(mainClass);
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    return command;
  }

  /** Runs a process to its end, which must be a success, and returns what it printed. */
  public static String run(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.redirectErrorStream(true).start();
    try {
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertEquals(0, process.waitFor(), output);
      return output;
    } finally {
      process.destroyForcibly();
    }
  }
}
