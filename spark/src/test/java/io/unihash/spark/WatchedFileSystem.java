package io.unihash.spark;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.util.Progressable;

/**
 * The local disk under another scheme. It logs beside a dictionary who opens a shard, and fails an
 * upload halfway if it finds a file there that asks for it.
 */
public class WatchedFileSystem extends RawLocalFileSystem {
  @Override
  public URI getUri() {
    return URI.create("watched:///");
  }

  private java.nio.file.Path beside(Path file, String name) {
    return pathToFile(file).toPath().getParent().resolveSibling(name);
  }

  @Override
  public FSDataInputStream open(Path file, int bufferSize) throws IOException {
    if (file.getName().startsWith("shard")) {
      String line = ProcessHandle.current().pid() + " " + file.getName() + "\n";
      Files.writeString(
          beside(file, "opened"), line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
    return super.open(file, bufferSize);
  }

  @Override
  public FSDataOutputStream create(
      Path file,
      boolean overwrite,
      int bufferSize,
      short replication,
      long blockSize,
      Progressable progress)
      throws IOException {
    FSDataOutputStream out =
        super.create(file, overwrite, bufferSize, replication, blockSize, progress);
    if (file.getName().startsWith("shard")) {
      boolean kill = beside(file, "kill").toFile().delete();
      if (kill || beside(file, "fail").toFile().delete()) {
        out.write(new byte[100]);
        out.close();
        if (kill) {
          Runtime.getRuntime().halt(1);
        }
        throw new IOException("The disk failed, as the test asked");
      }
    }
    return out;
  }
}
