package io.unihash.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.bench.run.Cell;
import io.unihash.bench.run.Figure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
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

  @Test
  void soDoesTheReadmeInItsTablesAndItsSentences() throws IOException {
    Sheet sheet = Sheet.read(Path.of("../docs/benchmarks.csv"));
    String text = Files.readString(Path.of("../README.md"));
    assertEquals(new Page(sheet).refresh(text), text);

    Function<String, String> amount = cell -> Numbers.amount(sheet.value(Cell.grid(cell).get(0)));
    Function<String, String> ratio = cell -> Numbers.ratio(sheet.value(Cell.grid(cell).get(0)));
    String memory = "Memory.footprint type=Object steps=8 size=65536 subject=";
    String flood = "Flood.fillAndRead input=colliding keys=lists size=16384 subject=";
    String hit = "Lookup.get query=hit keys=text subject=FksMap/HashMap size=";
    String bits = "Minimal.footprint keys=random size=1000000 subject=";
    Stream.of(
            "take %s of their time with `HashMap` on average, from %s to %s"
                .formatted(spread(sheet, "libraries")),
            "of our own take %s, from %s to %s".formatted(spread(sheet, "programs")),
            "by up to " + spread(sheet, "hit: words")[2] + " on a million strings",
            spread(sheet, "hit: integers")[2] + " on random integers",
            amount.apply(memory + "UniversalHashMap")
                + " bytes an entry against `HashMap`'s "
                + amount.apply(memory + "HashMap"),
            amount.apply(flood + "UniversalHashMap")
                + " ns an entry against "
                + amount.apply(flood + "HashMap"),
            "`FksMap` | " + amount.apply(memory + "FksMap"),
            "a hit takes " + ratio.apply(hit + 1_000) + " and " + ratio.apply(hit + 1_000_000),
            amount.apply(bits + "MinimalPerfectHash")
                + " bits a key for a million keys, against Sux4J's "
                + amount.apply(bits + "Sux4J"),
            spread(sheet, "longs")[0] + " of its time for longs and " + spread(sheet, "strings")[0])
        .forEach(sentence -> assertTrue(text.replaceAll("\\s+", " ").contains(sentence), sentence));
  }

  /** Returns the mean, the best and the worst of a headline. */
  private static Object[] spread(Sheet sheet, String measure) {
    Headline line =
        Headline.all().stream()
            .filter(each -> each.measure().equals(measure))
            .findFirst()
            .orElseThrow();
    return Stream.of(
            line.mean(sheet),
            Collections.min(line.ratios(sheet)),
            Collections.max(line.ratios(sheet)))
        .map(Numbers::ratio)
        .toArray();
  }
}
