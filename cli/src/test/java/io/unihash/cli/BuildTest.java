package io.unihash.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.perfect.Codec;
import io.unihash.perfect.FksFile;
import io.unihash.perfect.ShardedFksFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables as people save them. */
class BuildTest extends Builds {
  private static final String CLEAN = "sku,price\nA-17,\"2,50\"\nÖl,\"say \"\"hi\"\"\"\n";
  private static final Map<String, String> ENTRIES = Map.of("A-17", "2,50", "Öl", "say \"hi\"");

  static Stream<String> saved() {
    return Stream.of(
        CLEAN,
        CLEAN.strip(),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        "\uFEFF" + CLEAN,
        "\n\n" + CLEAN.replace("\n", "\n,\n \n\"\",\"\"\n"),
        "Prices, as of May\n\nsku\n" + CLEAN,
        "Prices,,\n" + CLEAN.replace("\n", ",\n"),
        CLEAN.replace("sku,price", " SKU ,Price"),
        CLEAN.replace("Öl", "\uFEFFsku,price\nÖl"),
        "note;price;sku\na,b;2,50;A-17\n;\"say \"\"hi\"\"\";Öl\n",
        "sep=;\r\nsku;price\r\nA-17;2,50\r\nÖl;\"say \"\"hi\"\"\"\r\n",
        "sku\tprice\nA-17\t2,50\nÖl\tsay \"hi\"\n",
        "{\"sku\":\"A-17\",\"price\":\"2,50\"}\n\n{\"x\":[{}],\"Price\":\"say \\\"hi\\\"\",\"sku\":\"\\u00d6l\"}");
  }

  @ParameterizedTest
  @MethodSource("saved")
  void everyWayToSaveATableGivesOneDictionary(String text) throws IOException {
    assertBuilds(ENTRIES, build(text, "--key sku --value price"));
  }

  @ParameterizedTest
  @CsvSource({"UTF-16LE,1", "UTF-16BE,1", "UTF-32LE,1", "UTF-16LE,0", "UTF-16BE,0"})
  void soDoesEveryEncodingThatShowsAlsoGzippedInParts(String encoding, int marks)
      throws IOException {
    byte[] bytes = ("\uFEFF".repeat(marks) + CLEAN).getBytes(Charset.forName(encoding));
    assertBuilds(ENTRIES, build(bytes, "--header"));
    ByteArrayOutputStream parts = new ByteArrayOutputStream();
    for (byte[] part :
        List.of(Arrays.copyOf(bytes, 31), Arrays.copyOfRange(bytes, 31, bytes.length))) {
      try (OutputStream out = new GZIPOutputStream(parts)) {
        out.write(part);
      }
    }
    assertBuilds(ENTRIES, Run.fed(parts.toByteArray(), "build", "-", "-o", target, "--header"));
    build(Arrays.copyOf(parts.toByteArray(), parts.size() - 9), "--header")
        .failedWith("gzip", "cut short");
    parts.write(parts.toByteArray(), 0, 6);
    build(parts.toByteArray(), "--header").failedWith("gzip", "cut short");
  }

  @Test
  void aLegacyCodePageIsRefusedWithItsLineUntilItIsNamed() throws IOException {
    byte[] bytes = ("\n".repeat(100_000) + CLEAN).getBytes(Charset.forName("windows-1252"));
    build(bytes, "--header")
        .failedWith("in, line 100003", "not valid UTF-8", "--encoding windows-1252");
    assertBuilds(ENTRIES, build(bytes, "--header --encoding windows-1252"));
  }

  @Test
  void cellsAreTakenExactlyFromTheFirstTwoColumns() throws IOException {
    assertBuilds(
        Map.of(" 007 ", "1.50", "b", "", "c", "x\r\ny"),
        build(" 007 ,1.50,z\nb,,z\nc,\"x\r\ny\",z", ""));
    assertBuilds(Map.of("a", "1,5", "b", "2,25"), build("a;1,5\nb;2,25", ""));
    assertBuilds(Map.of("{1-2}", "a"), build("{1-2},a", ""));
    assertBuilds(Map.of("1.50", "true"), build("{\"a\":1.50,\"b\":true}", ""));
    assertBuilds(Map.of("b", "a"), build("a:b", "--delimiter : --key 2"));
    assertBuilds(Map.of("a", "5"), build("id,2024\na,5", "--key id --value 2024"));
    assertBuilds(Map.of("A", "1,50", "B", "2,75"), build("A;1,50\nB;2,75;", ""));
    assertBuilds(
        Map.of("A", "1", "B", "2"),
        build("k,v\nA,1\n\uFEFF\"k\",\"v\"\n\uFEFF\"B\",2", "--header"));
    assertBuilds(Map.of("a", "v"), build("{\"value\":\"v\",\"Key\":\"a\"}", ""));
    assertBuilds(Map.of(), build("", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " # ",
      quoteCharacter = '`',
      value = {
        "a,1~b~c,3 # `` # line 2: the row has 1 cell, but line 1 has 2. Complete",
        "a,1~b,2~c,3,4 # `` # line 3: the row has 3 cells, but line 1 has 2. Put quotes",
        "a,1~b,\"2~c,3 # `` # line 2: a quote is out of place",
        "a,1~\"b\"x,2 # `` # line 2: a quote is out of place",
        "a\t1,2~b\t3,4~c,d # `` # line 3: the row has 1 cell",
        "Smith, J|4~Doe, J|5 # `` # Name the right one with --delimiter",
        "Sorted by,price~sku,price~A,1 # --value price # line 2: this row and line 1 could both be the header",
        "a~b # `` # line 1: there is only one column",
        "a,b;c~d,e;f # `` # Name the right one with --delimiter",
        "a,1~b,1.5 # --value-type long # line 2: the value \"1.5\" is not a whole number of 64 bits. Mend",
        "3000000000,a # --key-type int # line 1: the key \"3000000000\" is not a whole number of 32 bits",
        "Title~id,cost~a,1 # --key sku # line 2: there is no column \"sku\". Choose from \"id\", \"cost\".",
        "a,1 # --key 3 # line 1: there is no column \"3\". Columns are numbered from 1 to 2.",
        "id,ID,Id~a,b,c # --key iD # line 1: several columns",
        "a,1~~b,\"x~y\"~c,2~b,3~a,4 # `` # line 6: the key \"b\" is also on line 3. Remove one",
        "a,1~~b,\"x~y\"~c,2~b,3 # --shards 3 # line 6: the key \"b\" is also on line 3. Remove one",
        "{\"k\":1,\"v\":2}~{\"k\":2,\"v\":null} # `` # line 2: the field \"v\" is null",
        "{\"k\":1,\"v\":2}~{\"k\":2} # `` # line 2: the field \"v\" is missing",
        "{\"k\":1,\"v\":2}~{\"k\":2,~{\"k\":3} # `` # line 2: it is not valid JSON",
        "{\"k\":\"\\ud800\",\"v\":2} # `` # line 1: Cannot encode the key",
        "[{\"k\":1,\"v\":2}] # --format jsonl # line 1: this is not a JSON object",
        "a,1 # --delimiter ab # --delimiter takes one character",
        "a,1 # --encoding klingon # there is no encoding klingon",
        "a,1 # --shards 0 # --shards takes a number"
      })
  void aFaultGetsOneLineAndLeavesNothingBehind(String text, String options, String message)
      throws IOException {
    build(text.replace('~', '\n'), options).failedWith(message);
    try (Stream<Path> files = Files.list(directory)) {
      assertEquals(List.of(directory.resolve("in")), files.toList());
    }
  }

  @Test
  void cellsThatMayNotBeMeantAsTheyStandGetANote() throws IOException {
    assertEquals(1, build("a,1", "").succeeded().err().lines().count());
    List<String> notes = build("a,1\nb, 2\nc, 3\nTotal,", "").succeeded().err().lines().toList();
    assertTrue(notes.get(0).matches(".*line 4 has an empty key or value.* 1\\."), notes.get(0));
    assertTrue(notes.get(1).matches(".*line 2 has a space.* 2\\."), notes.get(1));
  }

  @Test
  void aRepeatCanBeDroppedAndIsCounted() throws IOException {
    assertBuilds(Map.of("a", "1", "b", "2"), build("a,1\nb,2\na,3", "--on-repeat first"));
    Run last = build("a,1\nb,2\na,3", "--on-repeat last");
    assertBuilds(Map.of("a", "3", "b", "2"), last);
    assertTrue(
        last.err().contains("2 entries, " + Files.size(target) + " bytes; repeats dropped: 1"),
        last.err());
  }

  @Test
  void numbersAndShardsOpenFromJava() throws IOException {
    build("7, -1\n+8,9223372036854775807", "--key-type int --value-type long --shards 2")
        .succeeded();
    assertEquals(
        Map.of(7, -1L, 8, Long.MAX_VALUE),
        ShardedFksFile.open(target, Codec.ints(), Codec.longs()));
    build("a,1", "").failedWith("is a directory", "--shards");
  }

  @Test
  void theInputIsNeverTheOutput() throws IOException {
    Files.writeString(target, "a,1");
    Run.of("build", target, "-o", target).failedWith("is the input");
    Path table = Files.writeString(directory.resolve("other.csv"), "b,2");
    Run.of("build", target, "-o", table).failedWith("looks like a table");
  }

  @Test
  void anEmptyPipeDoesNotEmptyADictionary() throws IOException {
    build("a,1", "").succeeded();
    Run.of("build", "-", "-o", target).failedWith("had no rows");
    assertEquals("a\t1\n", Run.of("dump", target).out());
  }

  @Test
  void aDumpWhoseFirstRowIsVeryLongBuildsTheSameBytes() throws IOException {
    aDumpBuildsTheSameBytesAgain(Map.of("Smith, John", "line one, x\n".repeat(7_000)), false);
    aDumpBuildsTheSameBytesAgain(Map.of("a,b;".repeat(20_000), "1"), false);
  }

  @Provide
  Arbitrary<Map<String, String>> awkward() {
    Arbitrary<String> cells =
        Arbitraries.of(
                "a", "1", " ", "\t", "\n", "\r", "\"", ",", ";", "|", "{", "[", "}", "\0", "\uFEFF",
                "\u2003", "sep=", "😀", "\\")
            .list()
            .ofMaxSize(4)
            .map(parts -> String.join("", parts));
    return Arbitraries.maps(cells, cells).ofMaxSize(4);
  }

  @Property(seed = "8", tries = 400)
  void aDumpBuildsTheSameBytesAgain(
      @ForAll("awkward") Map<String, String> entries, @ForAll boolean json) throws IOException {
    Path first = Files.createTempFile("first", ".fks");
    Path text = Files.createTempFile("dump", "");
    Path second = Files.createTempFile("second", ".fks");
    try {
      FksFile.write(first, entries, Codec.strings(), Codec.strings());
      Files.writeString(
          text, Run.of("dump", first, "--format", json ? "jsonl" : "tsv").succeeded().out());
      Run.of("build", text, "-o", second).succeeded();
      assertEquals(-1, Files.mismatch(first, second));
    } finally {
      for (Path file : List.of(first, text, second)) {
        Files.delete(file);
      }
    }
  }
}
