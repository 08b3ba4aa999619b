package io.unihash.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a list of keys, one a line. */
public final class KeyFile {
  private KeyFile() {}

  /** Reads a file in the encoding that it shows. */
  public static List<String> read(String name) {
    return read(Source.open(name, InputStream.nullInputStream()), null);
  }

  /**
   * Returns the lines in order, repeats included, without blank lines and without the white space
   * around a key.
   */
  public static List<String> read(Source source, @Nullable Charset encoding) {
    try (source) {
      // Files that were joined end to end carry byte-order marks in the middle too.
      return Stream.generate(new KeyLines(source, encoding)::next)
          .takeWhile(Objects::nonNull)
          .map(line -> line.replace("\uFEFF", "").strip())
          .filter(line -> !line.isEmpty())
          .toList();
    } catch (IOException e) {
      throw Failure.of(source.name(), e);
    }
  }
}
