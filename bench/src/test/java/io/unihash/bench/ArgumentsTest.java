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
    Arguments arguments = compare("Fill", "subject=b,a", "keys=text", "size=1,2", "--jvm=-Dx=y");
    assertEquals(List.of("-Dx=y"), arguments.all("--jvm"));
    assertEquals(
        List.of(
            "Fill.fill keys=text size=1 subject=b",
            "Fill.fill keys=text size=1 subject=a",
            "Fill.fill keys=text size=2 subject=b",
            "Fill.fill keys=text size=2 subject=a"),
        Catalog.cells(arguments.words().get(0), arguments.settings()).stream()
            .map(Cell::toString)
            .toList());
  }

  @Test
  void aMistakeIsNamedBeforeAnythingRuns() {
    assertRefused("no option --fork", () -> compare("--fork=2"));
    assertRefused("positive number", () -> compare("--forks=0").positive("--forks", 1));
    assertRefused("no benchmark Fil", () -> Catalog.cells("Fil", Map.of()));
    assertRefused("only the parameters", () -> Catalog.cells("Fill", Map.of("sise", "1")));
    assertRefused("Sizes are", () -> Catalog.cells("Fill", Map.of("size", "1k")));
    assertRefused("no section hit", () -> report("hits", "hit").measureAndWrite());
    assertRefused("home directory of a JDK", () -> report("--jdk25=absent").measureAndWrite());
    assertRefused("no results", () -> report("--results=absent").write());
  }

  private static Arguments compare(String... arguments) {
    return new Arguments(List.of(arguments), Compare.OPTIONS);
  }

  private static Report report(String... arguments) {
    return new Report(new Arguments(List.of(arguments), Report.OPTIONS));
  }

  private static void assertRefused(String cause, Executable command) {
    String message = assertThrows(UsageException.class, command).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
