package io.unihash.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Keeps a page under docs/ in step with the test that runs its examples. */
public final class Pages {
  private static final Pattern EXAMPLE = Pattern.compile("```java(.*?)```", Pattern.DOTALL);

  private Pages() {}

  public static void assertExamplesAreIn(String page, Class<?> test) throws IOException {
    String source =
        bare(
            Files.readString(Path.of("src/test/java", test.getName().replace('.', '/') + ".java")));
    List<String> examples =
        EXAMPLE.matcher(read(page)).results().map(match -> match.group(1)).toList();
    assertFalse(examples.isEmpty());
    for (String example : examples) {
      assertTrue(source.contains(bare(example)), example);
    }
  }

  public static void assertShows(String page, String output) throws IOException {
    assertTrue(read(page).contains("```text\n" + output + "\n```"), output);
  }

  private static String read(String page) throws IOException {
    return Files.readString(Path.of("../docs", page)).replace("\r\n", "\n");
  }

  /**
   * Leaves out layout, imports, and the seed that a property has here but a reader does not need.
   */
  private static String bare(String code) {
    return code.replaceAll("import [\\w.]+;|\\(seed = \"\\d+\"\\)|\\s", "");
  }
}
