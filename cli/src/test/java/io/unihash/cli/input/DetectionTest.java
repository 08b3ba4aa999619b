package io.unihash.cli.input;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.testing.Fuzzer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Any bytes give rows or one line of refusal. Jazzer calls this class too. */
public class DetectionTest {
  private static final List<String> COLUMNS = Arrays.asList(null, "k", "2", "/k/0");

  @Test
  void anyBytesAreReadOrRefused(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path directory)
      throws Exception {
    List<byte[]> samples = new ArrayList<>();
    for (String text :
        List.of(
            "k,v\na,\"1\n\"\"\"\n",
            "sep=;\r\n#\r\nk;v\r\n",
            "a\t1\t\"\nb\t2\t\"\n",
            "{\"k\":[1],\"v\":2}\n{}",
            "[[\"k\",\"v\"],[1,2]]",
            "{\"a\":[{\"k\":1,\"v\":2}]}")) {
      samples.addAll(
          List.of(
              ("\0\0" + text).getBytes(UTF_8),
              ("\0\1" + text).getBytes(UTF_8),
              ("\0\uFEFF" + text).getBytes(UTF_16LE)));
    }
    samples.add(
        HexFormat.of().parseHex("0000" + "1f8b08000000000000034bd431e40200" + "0000000004000000"));
    Fuzzer.run(DetectionTest.class, samples, directory);
  }

  /** Jazzer's entry point. The first two bytes choose the options. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length < 2) {
      return;
    }
    int flags = input[0];
    int columns = input[1];
    boolean wholeRow = (flags & 1) != 0;
    Request request =
        new Request(
            COLUMNS.get(columns & 3),
            wholeRow ? null : COLUMNS.get((columns >> 2) & 3),
            (flags & 2) != 0,
            wholeRow,
            (columns & 16) == 0 ? null : List.of(Request.Format.values()).get((columns >> 5) & 3),
            null,
            (flags & 4) == 0 ? null : Request.Quotes.NONE,
            (flags & 8) == 0 ? null : "#",
            (flags >> 4) & 1,
            (flags & 32) != 0,
            null);
    try (Source source = Source.open("-", new ByteArrayInputStream(input, 2, input.length - 2))) {
      Pairs.read(source, request, new Notes("-"), (line, key, value) -> assertTrue(line > 0));
    } catch (Failure refusal) {
      assertTrue(refusal.getMessage().startsWith("standard input"), refusal.getMessage());
    }
  }
}
