package io.unihash.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.unihash.core.HashFamily;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a program in a JVM of its own, with another locale and a minimal class path. */
public final class SecondJvm {
  private SecondJvm() {}

  /** Returns what {@code main} prints. It sees its own classes, core, and the libraries' jars. */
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
}
