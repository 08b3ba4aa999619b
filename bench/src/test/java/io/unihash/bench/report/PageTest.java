package io.unihash.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.bench.run.Cell;
import io.unihash.bench.run.Figure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
  private static Sheet sheet(String cells, double... values) {
    Sheet sheet = new Sheet();
    for (int index = 0; index < values.length; index++) {
      sheet.put(Cell.grid(cells).get(index), new Figure(values[index], "ns", 0.05, 2));
    }
    return sheet;
  }

  @Test
  void aTableIsReplacedWithLossesInBoldAndNoRatioToSomeOfThePeers() {
    Sheet sheet =
        sheet("A.b keys=text size=10,1000,2000 subject=x,y,z", 1, 4, 2, 3_000, 1_500, 2_000, 1, 1);
    String request = "<!-- A.b keys=text size=10,1000,2000 subject=x,x/y|z -->\n";
    assertEquals(
        request
            + """
            | size | x | x / best peer |
            |---|--:|--:|
            | 10 | 1.00 | 0.50 |
            | 1,000 | 3,000 | **2.00** |
            | 2,000 | 1.00 | - |

            Prose.
            """,
        new Page(sheet).refresh(request + "| old |\n\nProse.\n"));
  }

  @Test
  void aSummaryLineIsTheGeometricMeanWithItsExtremes() {
    Page page =
        new Page(sheet("HashBytes.hash size=16,64,1024 subject=bytes(),Polymur", 1, 8, 2, 1, 1, 2));
    assertTrue(
        page.summary().endsWith("| hash | 0.50 | 0.13 | **2.00** | 1 of 3 |\n"), page.summary());
    assertEquals(Map.of(), page.charts());
  }

  @Test
  void aSheetComesBackFromItsFile(@TempDir Path directory) throws IOException {
    Path file = directory.resolve("cells.csv");
    sheet("A.b subject=x(),y", 1234.56, 0.5).write(file);
    assertEquals(2470, Sheet.read(file).value(Cell.grid("A.b subject=x()/y").get(0)));
    assertTrue(Files.readAllLines(file).get(1).startsWith("A.b,,x(),1235,ns,5,2,"));
  }

  @Test
  void theManualShowsTheFiguresOfItsSheet() throws IOException {
    String text = Files.readString(Path.of("../docs/benchmarks.md"));
    assertEquals(new Page(Sheet.read(Path.of("../docs/benchmarks.csv"))).refresh(text), text);
  }
}
