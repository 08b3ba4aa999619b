package io.unihash.bench.files;

import io.unihash.bench.keys.TextKeys;
import java.io.IOException;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * The time to open a file that is in the page cache, find one key and close it. Only the subject
 * {@code FksFile} verifies the whole file; {@code FksFile.openUnverified} does what the peers do.
 */
public class FileOpen extends StoreBenchmark {
  private final String key = TextKeys.at(0);

  @Override
  void prepare() throws IOException {
    store.write(directory, size, TextKeys::at);
  }

  @Benchmark
  public long open() throws IOException {
    try (Store.Reader reader = store.open(directory)) {
      return Objects.requireNonNull(reader.getter().get(key));
    }
  }
}
