package io.unihash.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.SparkEnv;
import org.apache.spark.util.Utils;

/** A file on the executor's own disk, which goes when it is closed. */
record Scratch(Path file) implements AutoCloseable {
  static Scratch create() throws IOException {
    // Where Spark spills. SparkFiles names an executor's working directory, which may be small.
    Path local = Path.of(Utils.getLocalDir(SparkEnv.get().conf()));
    return new Scratch(Files.createTempFile(local, "unihash-", ".fks"));
  }

  /** A mapping outlives its file's name, so a killed executor leaves no cached shard behind. */
  @Override
  public void close() {
    // Windows refuses while the file is mapped.
    if (!file.toFile().delete()) {
      file.toFile().deleteOnExit();
    }
  }
}
