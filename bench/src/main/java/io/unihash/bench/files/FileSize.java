package io.unihash.bench.files;

import io.unihash.bench.keys.TextKeys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The bytes an entry on disk, keys and values included. The result is the counter {@code
 * bytesPerEntry} of a single call; the time means nothing.
 */
public class FileSize extends StoreBenchmark {
  @Override
  void prepare() throws IOException {
    store.write(directory, size, TextKeys::at);
  }

  @Benchmark
  public void footprint(DiskSpace result) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      result.bytesPerEntry = (double) files.mapToLong(file -> file.toFile().length()).sum() / size;
    }
  }

  /** The result. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class DiskSpace {
    public double bytesPerEntry;
  }
}
