package io.unihash.bench.files;

import io.unihash.bench.keys.TextKeys;
import io.unihash.bench.run.WholeTable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;

/** The time to write a whole file. Only {@code FksFile} also waits for the disk to sync it. */
public class FileBuild extends StoreBenchmark {
  private String[] keys = {};

  @Override
  void prepare() {
    keys = new String[size];
    Arrays.setAll(keys, TextKeys::at);
    System.gc();
  }

  @Benchmark
  @WholeTable
  public void build() throws IOException {
    // A new directory each time leaves the deletion of the last file out of the measurement.
    store.write(Files.createTempDirectory(directory, "build"), size, number -> keys[number]);
  }
}
