package io.unihash.perfect;

import static io.unihash.perfect.Codec.strings;

import io.unihash.testing.Fuzzer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

class FksFileFuzzTest {
  /** After a failure the directory stays, with the input that caused it. */
  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path directory;

  @Test
  void anyBytesRaiseOnlyAnIoException() throws Exception {
    List<byte[]> samples = new ArrayList<>();
    for (Map<String, String> entries :
        List.of(Map.<String, String>of(), Map.of("k", "v"), FksFileFuzzTarget.ENTRIES)) {
      FksFile.write(directory.resolve("sample"), entries, strings(), strings());
      samples.add(Files.readAllBytes(directory.resolve("sample")));
    }
    Fuzzer.run(FksFileFuzzTarget.class, samples, directory);
  }
}
