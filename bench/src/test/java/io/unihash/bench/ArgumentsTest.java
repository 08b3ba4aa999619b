package io.unihash.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.bench.run.Catalog;
import io.unihash.bench.run.Cell;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ArgumentsTest {
  @Test
  void settingsChooseCellsWithRivalsNextToEachOther() {
    Compare compare =
        (Compare)
            Main.parse("compare", "Fill", "subject=b,a", "keys=text", "size=1,2", "--jvm=-Dx=y");
    assertEquals(List.of("-Dx=y"), compare.jvmArgs);
    assertEquals(
        List.of(
            "Fill.fill keys=text size=1 subject=b",
            "Fill.fill keys=text size=1 subject=a",
            "Fill.fill keys=text size=2 subject=b",
            "Fill.fill keys=text size=2 subject=a"),
        compare.rivalCells().stream().flatMap(List::stream).map(Cell::toString).toList());
  }

  @Test
  void aMistakeIsNamedBeforeAnythingRuns() {
    assertRefused("Unknown option: '--fork=2'", () -> run("compare", "--fork=2"));
    assertRefused("positive number", () -> run("compare", "--forks=0"));
    assertRefused("no benchmark Fil", () -> Catalog.cells("Fil", Map.of()));
    assertRefused("only the parameters", () -> Catalog.cells("Fill", Map.of("sise", "1")));
    assertRefused("Sizes are", () -> Catalog.cells("Fill", Map.of("size", "1k")));
    assertRefused("no section hit", () -> run("report", "hits", "hit"));
    assertRefused("home directory of a JDK", () -> run("report", "--jdk25=absent"));
    assertRefused("no results", () -> run("page", "--results=absent"));
  }

  private static void run(String... arguments) throws Exception {
    Main.parse(arguments).run();
  }

  private static void assertRefused(String cause, Executable command) {
    String message = assertThrows(UsageException.class, command).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
