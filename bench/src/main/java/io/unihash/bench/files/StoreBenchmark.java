package io.unihash.bench.files;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The parameters of every file benchmark, and a directory that lasts as long as the fork. A file is
 * written anew in each fork, so it is never that of older code or of another word list.
 */
@State(Scope.Benchmark)
public abstract class StoreBenchmark {
  /** The store, by a name from {@link Store#named}. */
  @Param({"FksFile", "PalDB", "Sparkey"})
  public String subject;

  /** The number of entries. */
  @Param("1000000")
  public int size;

  Store store;
  Path directory;

  @Setup
  public void createDirectory() throws IOException {
    store = Store.named(subject);
    String parent = System.getProperty("unihash.scratch", System.getProperty("java.io.tmpdir"));
    directory = Files.createTempDirectory(Files.createDirectories(Path.of(parent)), "store");
    prepare();
  }

  /** Finishes the set-up, once the directory exists. */
  abstract void prepare() throws IOException;

  @TearDown
  public void deleteDirectory() throws IOException {
    MoreFiles.deleteRecursively(directory, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}
