package io.unihash.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.perfect.Codec;
import io.unihash.perfect.FksFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What tests of {@code build} share: an input, a target, and a look at the result. */
abstract class Builds {
  @TempDir Path directory;
  Path target;

  @BeforeEach
  void nameTheTarget() {
    target = directory.resolve("out.fks");
  }

  Run build(String name, byte[] input, String options) throws IOException {
    Path file = Files.write(directory.resolve(name), input);
    return Run.of(
        Stream.concat(
                Stream.of("build", file, "-o", target),
                Stream.of(options.split(" ", -1)).filter(word -> !word.isEmpty()))
            .toArray());
  }

  Run build(byte[] input, String options) throws IOException {
    return build("in", input, options);
  }

  Run build(String input, String options) throws IOException {
    return build(input.getBytes(UTF_8), options);
  }

  Run build(String name, String input, String options) throws IOException {
    return build(name, input.getBytes(UTF_8), options);
  }

  /** Checks the entries, and that standard error says all of this. */
  void assertBuilds(Map<String, String> expected, Run run, String... notes) throws IOException {
    run.succeeded();
    try (var built = FksFile.open(target, Codec.strings(), Codec.strings())) {
      assertEquals(expected, built);
    }
    assertTrue(Stream.of(notes).allMatch(run.err()::contains), run.err());
  }

  static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
