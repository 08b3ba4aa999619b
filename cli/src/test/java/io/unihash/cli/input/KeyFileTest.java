package io.unihash.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyFileTest {
  private static final List<String> KEYS = List.of("cat", "Ångström", "日本", "😀");

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkNamesTheEncodingAndIsNoPartOfAKey(String encoding) throws IOException {
    byte[] bytes = ("\uFEFF" + String.join("\r\n", KEYS)).getBytes(Charset.forName(encoding));
    assertEquals(KEYS, KeyFile.read(save(bytes)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", "\r\r\n", "\n \t\n\n", "  \n\t", "\n\uFEFF"})
  void lineEndsBlankLinesAndPaddingDoNotChangeTheKeys(String end) throws IOException {
    assertEquals(KEYS, KeyFile.read(save((end + String.join(end, KEYS) + end).getBytes(UTF_8))));
  }

  @Test
  void repeatsAndInnerSpacesAreKept() throws IOException {
    assertEquals(List.of("a  b", "c", "a  b"), KeyFile.read(save("a  b\nc\na  b".getBytes(UTF_8))));
  }

  @Test
  void anEmptyFileHasNoKeys() throws IOException {
    assertEquals(List.of(), KeyFile.read(save(new byte[0])));
  }

  @Test
  void aLegacyCodePageIsRefusedAtItsLine() throws IOException {
    assertRefused(
        save("a\r\n\r\nÅngström".getBytes(ISO_8859_1)), "line 3: it is not valid UTF-8. Save");
  }

  @Test
  void utf16WithoutAMarkIsReadAndBinaryDataIsRefused() throws IOException {
    assertEquals(List.of("cat", "dog"), KeyFile.read(save("cat\ndog".getBytes(UTF_16LE))));
    assertRefused(save(new byte[] {1, 0, 0, 0, 2, 3}), "NUL bytes");
  }

  @Test
  void aFileCutInsideACharacterIsRefused() throws IOException {
    byte[] whole = "\uFEFFcat\ndog".getBytes(UTF_16LE);
    assertRefused(save(Arrays.copyOf(whole, whole.length - 1)), "line 2: it is not valid UTF-16LE");
  }

  @Test
  void aMissingFileAndADirectoryAreNamed() {
    assertRefused(directory.resolve("absent.txt").toString(), "no such file");
    assertRefused(directory.toString(), "is a directory");
  }

  private String save(byte[] bytes) throws IOException {
    return Files.write(directory.resolve("keys.txt"), bytes).toString();
  }

  private static void assertRefused(String file, String cause) {
    String message = assertThrows(Failure.class, () -> KeyFile.read(file)).getMessage();
    assertTrue(message.contains(file) && message.contains(cause), message);
    assertEquals(1, message.lines().count());
  }
}
