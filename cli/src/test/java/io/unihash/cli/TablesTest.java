package io.unihash.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Tables that allow two readings, and the options that settle them. */
class TablesTest extends Builds {
  @Test
  void quotesThatMaySwallowRowsAreRefusedInAnyColumn() throws IOException {
    String text = "a\t1\t\"\nb\t2\t\"\nc\t3\tx\n";
    build(text, "").failedWith("line 1", "--quotes none", "--quotes csv");
    build(text.replace('\t', ','), "").failedWith("line 1", "--quotes none");
    build("k\tv\t\"\n" + text.substring(6), "--header").failedWith("line 1", "--quotes none");
    assertBuilds(Map.of("a", "1", "b", "2", "c", "3"), build(text, "--quotes none"));
    assertBuilds(Map.of("a", "1", "c", "3"), build(text, "--quotes csv"));
    assertBuilds(Map.of("a", "1"), build("a,1,\"two\nlines\"\n", ""));
    assertBuilds(Map.of("a", "\nb\t"), build("a\t\"\nb\t\"\n", ""), "line break", "--quotes none");
  }

  @Test
  void aStrayQuoteNamesTheOptionThatReadsIt() throws IOException {
    String text = "a\t\"Big\" Ltd, London\n";
    build(text, "").failedWith("line 1", "--quotes none");
    assertBuilds(Map.of("a", "\"Big\" Ltd, London"), build(text, "--quotes none"));
  }

  @Test
  void aNumberStaysAPositionThoughAColumnHasThatName() throws IOException {
    assertBuilds(
        Map.of("A", "jan"),
        build("name,1,2\nA,jan,feb\n", "--key name --value 2"),
        "has the position 3");
  }

  @Test
  void aTitleAboveTheHeaderGetsANote() throws IOException {
    String text = "Price list,\nsku,name\nA,Apple\n";
    assertBuilds(Map.of("sku", "name", "A", "Apple"), build(text, "--header"), "--skip 1");
    assertBuilds(Map.of("A", "Apple"), build(text, "--header --skip 1"));
    assertBuilds(Map.of("A", "1,x"), build("SEP=;\nsku;name\nA;1,x\n", "--header"));
    build("\"\r\n\n\ra,1\nb\n", "--skip 3").failedWith("line 5: the row has 1 cell");
  }

  @Test
  void aShortRowIsCountedUnlessItLacksAChosenCellOrWasCut() throws IOException {
    String options = "--key k --value v";
    assertBuilds(
        Map.of("a", "1", "b", "2"),
        build("k,v,note\na,1\nb,2\n", options),
        "line 2 has fewer cells",
        "rows: 2.");
    build("k,v,note\na,1", options).failedWith("line 2", "cut");
    build("k,note,v\na,1\n", options).failedWith("line 2: the row has 2 cells");
    assertBuilds(
        Map.of("a", "1", "b", "2"), build("a\t1\nb\t2\tnote\n", "--key 1 --value 2"), "more cells");
    build("a\t1\nb\t2\tnote\n", "").failedWith("line 2", "--key and --value");
  }

  @Test
  void whatStandsOnlyInQuotesIsNoDelimiter() throws IOException {
    assertBuilds(Map.of("a", "x;y", "b", "z;w"), build("a,\"x;y\"\nb,\"z;w\"\n", ""));
    assertBuilds(Map.of("a", "x,y", "b", "z,w"), build("a|\"x,y\"\nb|\"z,w\"\n", ""));
  }

  @Test
  void commentsAreLeftOutOnlyWhenAsked() throws IOException {
    String text = "# codes; it's \"open\nDE\tGermany\n#\tmore\nFR\t\"a\n#b\"\n";
    build("# codes\nDE\tGermany\n", "").failedWith("line 1", "--comment '#'");
    build("DE\tGermany\n# codes\n", "").failedWith("line 2", "--comment '#'");
    assertBuilds(Map.of("DE", "Germany", "FR", "a\n#b"), build(text, "--comment #"));
    assertBuilds(Map.of("#f00", "red"), build("#f00,red\n", ""), "--comment '#'");
    assertBuilds(Map.of("/", "1"), build("//,x\n/,1", "--comment //"));
  }

  @Test
  void spacesAroundCellsStayUnlessTrimmed() throws IOException {
    String text = "sku, \"name\"\nA, Apple\n";
    assertBuilds(Map.of("A", " Apple"), build(text, "--key sku --value name"), "--trim");
    assertBuilds(
        Map.of("A", "Apple", "B", " x, y"),
        build(text + " B\u00a0, \" x, y\" \n", "--key sku --value name --trim"));
    build(text + "B, \"x, y\"\n", "--header").failedWith("line 3", "--trim");
  }

  @Test
  void aMarkBetweenJoinedFilesDoesNotHideAQuote() throws IOException {
    assertBuilds(Map.of("a", "1", "Lee, J", "2"), build("\"a\",1\n\uFEFF\"Lee, J\",2\n", ""));
    assertBuilds(Map.of("a", "1", "Lee, J", ""), build("\"a\",1\n\uFEFF\"Lee, J\",\n", ""));
  }

  @Test
  void theWholeRowIsAnObjectNamedByTheHeaderOrByNumbers() throws IOException {
    String text = "n,id,\n\"a\"\"\",7,x\n";
    assertBuilds(
        Map.of("7", "{\"n\":\"a\\\"\",\"id\":\"7\",\"3\":\"x\"}"),
        build(text, "--key id --whole-row"));
    assertBuilds(Map.of("a", "{\"1\":\"a\",\"2\":\"b\"}"), build("a,b", "--whole-row"));
    build("id,x,x\n1,2,3", "--header --whole-row").failedWith("several columns are called \"x\"");
    build(text, "--whole-row --value 2").failedWith("--whole-row and --value");
    build(text, "--whole-row --value-type int").failedWith("--value-type");
  }

  @Test
  void aFloodOfRepeatsIsNotReadToItsEnd() {
    for (String rows : List.of("a,1\n", "a,1\nb,2\nc,3\n")) {
      var input = new ByteArrayInputStream(rows.repeat(1_000_000).getBytes(UTF_8));
      Run.on(false, input, "build", "-", "-o", target).failedWith("\"a\" is also on line 1");
      assertTrue(input.available() > 3_000_000);
    }
  }

  @Test
  void onlyADictionaryOrAnEmptyFileIsReplacedUnasked() throws IOException {
    target = Files.writeString(directory.resolve("notes.json"), "{}");
    build("a,1", "").failedWith("notes.json", "--force");
    assertEquals("{}", Files.readString(target));
    assertBuilds(Map.of("a", "1"), build("a,1", "--force"));
    Files.write(target, Arrays.copyOf(Files.readAllBytes(target), 20));
    assertBuilds(Map.of("a", "2"), build("a,2", ""));
    Files.write(target, new byte[0]);
    assertBuilds(Map.of("a", "3"), build("a,3", ""));
    target = Files.writeString(directory.resolve("spoilt.fks"), "anything at all");
    assertBuilds(Map.of("a", "4"), build("a,4", ""));
  }

  @Test
  void aLongOptionWithOneDashIsRefused() throws IOException {
    build("a,1", "-header").failedWith("--header");
    Path in = directory.resolve("in");
    Run.of("build", in, "-output.fks").failedWith("--output");
    Run.of("get", target, "-home").failedWith("-home", "Put -- before");
    assertBuilds(Map.of("a", "1"), Run.of("build", in, "-o" + target));
    assertEquals(1, Run.of("get", target, "--", "-home").status());
  }
}
