package io.unihash.spark;

import io.unihash.perfect.internal.shard.LocalStore;
import io.unihash.perfect.internal.shard.Store;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serial;
import java.io.Serializable;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** A dictionary's directory on any of Hadoop's file systems, as the driver and the tasks see it. */
final class Directory implements Store, Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final URI uri;
  private final Broadcast<SerializableConfiguration> configuration;

  Directory(SparkSession spark, String name) throws IOException {
    Configuration hadoop = spark.sessionState().newHadoopConf();
    Path path = new Path(name);
    uri = path.getFileSystem(hadoop).makeQualified(path).toUri();
    configuration =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .broadcast(new SerializableConfiguration(hadoop));
  }

  /** The files have checksums of their own, so Hadoop need not put one beside each. */
  private FileSystem fileSystem() throws IOException {
    FileSystem system = FileSystem.get(uri, configuration.value().value());
    return system instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : system;
  }

  private Path path(String name) {
    return new Path(new Path(uri), name);
  }

  void make() throws IOException {
    if (!fileSystem().mkdirs(path("."))) {
      throw new IOException("Cannot make the directory " + uri);
    }
  }

  @Override
  public List<String> list() throws IOException {
    return Stream.of(fileSystem().listStatus(path(".")))
        .map(file -> file.getPath().getName())
        .toList();
  }

  @Override
  public @Nullable InputStream read(String name) throws IOException {
    try {
      return fileSystem().open(path(name));
    } catch (FileNotFoundException e) {
      // The local file system also throws this for a file that it may not read.
      if (fileSystem().exists(path(name))) {
        throw e;
      }
      return null;
    }
  }

  /** Writes a new file. */
  void upload(String name, InputStream bytes) throws IOException {
    try (FSDataOutputStream out = fileSystem().create(path(name), /* overwrite= */ false)) {
      bytes.transferTo(out);
      if (out.hasCapability(StreamCapabilities.HSYNC)) {
        out.hsync();
      }
    }
  }

  @Override
  public boolean create(String name, byte[] bytes, String temporary) throws IOException {
    // On HDFS a rename fails if the name is taken, but on a local disk it would replace the file.
    if ("file".equals(uri.getScheme())) {
      return new LocalStore(new File(uri).toPath()).create(name, bytes, temporary);
    }
    upload(temporary, new ByteArrayInputStream(bytes));
    FileSystem system = fileSystem();
    if (!system.exists(path(name)) && system.rename(path(temporary), path(name))) {
      return true;
    }
    if (system.exists(path(name))) {
      return false;
    }
    throw new IOException("Cannot rename " + path(temporary) + " to " + name);
  }

  @Override
  public void delete(String name) throws IOException {
    fileSystem().delete(path(name), /* recursive= */ false);
  }

  @Override
  public String toString() {
    return uri.toString();
  }
}
