package io.unihash.cli;

import io.unihash.perfect.Codec;
import io.unihash.perfect.FksFile;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON Lines and JSON documents. The inputs have apostrophes for quotes. */
class JsonTest extends Builds {
  private static final Map<String, String> COUNTRIES = Map.of("DE", "Germany", "FR", "France");

  private Run json(String name, String text, String options) throws IOException {
    return build(name, text.replace('\'', '"').replace('~', '\n'), options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a.json | {'DE':'Germany','FR':'France'} | ``",
        "a | {~'DE':'Germany',~'FR':'France'~} | --format json",
        "a | [{'k':'DE','v':'Germany'},~{'v':'France','k':'FR'}] | ``",
        "a | [['DE','Germany'],['FR','France']] | ``",
        "a | [['v','k'],['Germany','DE'],['France','FR']] | --key k --value v",
        "a | {'DE':{'n':'Germany'},'FR':{'x':[],'n':'France'}} | --format json --value n",
        "a | {'rows':[{'k':'DE','v':'Germany'},{'k':'FR','v':'France'}]} | --format json --key k --value v",
        "a.json | {'k':'DE','v':'Germany'}~{'k':'FR','v':'France'} | ``",
        "a | {'u':{'a/b':'DE'},'n':[0,'Germany']}~{'n':[0,'France'],'u':{'a/b':'FR'}} | --key /u/a~1b --value /n/1",
        "a | {'/k':'DE','k':1,'v':'Germany'}~{'/k':'FR','k':2,'v':'France'} | --key /k --value v",
        "a | \uFEFF{'k':'DE','v':'Germany'}~\uFEFF{'k':'FR','v':'France'} | ``",
        "a | //x~{'k':' DE','v':'Germany'}~//'~{'k':'FR','v':'France '} | --comment // --trim",
      })
  void everyLayoutGivesOneDictionary(String name, String text, String options) throws IOException {
    assertBuilds(COUNTRIES, json(name, text, options));
  }

  @Test
  void oneObjectIsStillARowWhereSomethingSaysSo() throws IOException {
    String text = "{'DE':'Germany','FR':'France'}~";
    assertBuilds(Map.of("Germany", "France"), json("a.jsonl", text, ""));
    assertBuilds(Map.of("Germany", "France"), json("a.json", text, "--key DE"));
    assertBuilds(Map.of("Germany", "France"), json("a", text, ""), "--format json");
    assertBuilds(Map.of("a", "b"), json("a.json", "{'key':'a','value':'b'}", ""));
  }

  @Test
  void theWholeRowKeepsItsNumbersAsWritten() throws IOException {
    assertBuilds(
        Map.of("7", "{\"a\":[1.50,1e400,null],\"id\":7}"),
        json("a", "{'a': [1.50, 1e400, null], 'id': 7}", "--key id --whole-row"));
    assertBuilds(Map.of("a", "{\"b\":1}"), json("a.json", "{'a':{'b':1}}", "--whole-row"));
  }

  @Test
  void aFieldThatWasNotChosenMayHoldAnyValidJson() throws IOException {
    // Each pair has the same hash under a multiplier of 33.
    String twins =
        IntStream.range(512, 1024)
            .mapToObj(
                bits ->
                    "'"
                        + Integer.toBinaryString(bits).replace("0", "aB").replace("1", "b!")
                        + "':0")
            .collect(Collectors.joining(","));
    String deep = "'x':" + "[".repeat(999) + "]".repeat(999);
    for (String other : List.of("'x':" + "1".repeat(1_001), "'x':1,'x':2", twins, deep)) {
      assertBuilds(Map.of("a", "b"), json("a", "{'key':'a'," + other + ",'value':'b'}", ""));
    }
    json("a", "~{'key':'a','value':'b','y':{" + deep + "}}", "")
        .failedWith("line 2", "nested deeper");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'key':'a','value'::'x'} | `` | Unexpected character (':' (code 58)): expected a valid value",
        "{'key':'a','value':1,'value':2} | `` | line 1: the field \"value\" is repeated",
        "{'a':1,~'b':2,~'a':3} | --format json | line 3: the key \"a\" is also on line 1",
        "{'a':1,~'b':{}} | --format json | line 2: the member \"b\" is null, an array or an object. Pass --whole-row",
        "{'a':1}~{'b':2} | --format json | line 2: more follows the document",
        "[{'k':1,'v':2},~3] | `` | line 2: this is no row like the first",
        "[{'k':1,'v':2},~{'k':2,'v':2} | `` | line 2: it is not valid JSON",
        "{'k':1,'v':{'a':2}} | --key k --value /v/b | line 1: the field \"/v/b\" is missing",
      })
  void aFaultIsNamedWithItsLine(String text, String options, String message) throws IOException {
    json("a", text, options).failedWith(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tsv", "jsonl"})
  void aValueOfManyMillionCharactersSurvivesItsDump(String format) throws IOException {
    Map<String, String> entries = Map.of("a", "x".repeat(21_000_000));
    FksFile.write(target, entries, Codec.strings(), Codec.strings());
    assertBuilds(entries, build(Run.of("dump", target, "--format", format).out(), ""));
  }

  @Test
  void aCommentDoesNotMakeATableOfADocument() throws IOException {
    String text = "// code, name~[['DE','Germany'],~['FR','France']]";
    json("a.json", text, "").failedWith("line 1: it is not valid JSON", "--comment");
    assertBuilds(COUNTRIES, json("a.json", text, "--comment //"));
  }
}
