package io.unihash.spark;

import io.unihash.perfect.Codec;
import io.unihash.perfect.FksFile;
import io.unihash.perfect.FksFileWriter;
import io.unihash.perfect.RepeatedKeyException;
import io.unihash.perfect.internal.shard.NewVersion;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.HashPartitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Writes one version of a dictionary: a shuffle by shard, a task for each shard, and the manifest.
 * Every attempt at a task writes under a name of its own, and the manifest names the attempt whose
 * result Spark took. So retried and speculative tasks cannot harm one another.
 */
record WriteJob(
    Directory directory,
    NewVersion version,
    String keyColumn,
    ColumnType keyType,
    String valueColumn,
    ColumnType valueType)
    implements Serializable {

  /** Takes rows of a key and a value. After a failure it deletes what the tasks wrote. */
  void run(Dataset<Row> entries) throws IOException {
    try {
      List<String> receipts =
          entries
              .toJavaRDD()
              .mapPartitionsToPair(rows -> new Blocks(rows, this))
              // The hash code of a shard's number is that number.
              .partitionBy(new HashPartitioner(version.shards()))
              .values()
              .mapPartitions(blocks -> List.of(writeShard(blocks)).iterator())
              .collect();
      version.publish(directory, keyType.codec().name(), valueType.codec().name(), receipts);
    } catch (Exception | Error failure) {
      // Scala throws checked exceptions that Java does not see declared.
      abandon(failure);
      for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
        if (cause instanceof BadEntry) {
          throw new IllegalArgumentException(cause.getMessage(), failure);
        }
      }
      throw failure;
    }
  }

  /** Returns the shard's receipt. */
  private String writeShard(Iterator<byte[]> blocks) throws IOException {
    TaskContext task = TaskContext.get();
    try (Scratch scratch = Scratch.create();
        FksFileWriter<Object, Object> file =
            FksFile.writer(
                scratch.file(), new Encoded(keyType.codec()), new Encoded(valueType.codec()))) {
      file.onProgress((phase, done, total) -> task.killTaskIfInterrupted());
      while (blocks.hasNext()) {
        put(blocks.next(), file);
      }
      file.commit();
      String name = version.shardName(task.partitionId(), task.taskAttemptId());
      try (InputStream in = Files.newInputStream(scratch.file())) {
        directory.upload(name, in);
      }
      return NewVersion.receiptOf(name, scratch.file());
    } catch (RepeatedKeyException repeat) {
      throw new BadEntry(
          "The key %s is repeated in the column %s. Drop the duplicates first."
              .formatted(repeat.key(), keyColumn));
    }
  }

  private void put(byte[] block, FksFileWriter<Object, Object> file) throws IOException {
    try {
      Blocks.unpack(block, file);
    } catch (IllegalStateException full) {
      throw new BadEntry(
          "A shard is full. Pass a larger number of shards than " + version.shards() + ".");
    }
  }

  /** Takes the bytes that a codec has made already, and decodes them for a message. */
  private record Encoded(Codec<?> codec) implements Codec<Object> {
    @Override
    public String name() {
      return codec.name();
    }

    @Override
    public Class<?> type() {
      return byte[].class;
    }

    @Override
    public byte[] encode(Object bytes) {
      return (byte[]) bytes;
    }

    @Override
    public Object decode(ByteBuffer bytes) {
      return codec.decode(bytes);
    }
  }

  private void abandon(Throwable failure) {
    try {
      version.abandon(directory);
    } catch (IOException also) {
      failure.addSuppressed(also);
    }
  }
}
