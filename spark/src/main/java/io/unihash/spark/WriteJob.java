package io.unihash.spark;

import io.unihash.core.internal.keys.ErrorText;
import io.unihash.perfect.FksFileWriter.OnRepeat;
import io.unihash.perfect.internal.file.Header;
import io.unihash.perfect.internal.file.NewFile;
import io.unihash.perfect.internal.file.Output;
import io.unihash.perfect.internal.file.Settings;
import io.unihash.perfect.internal.shard.Manifest;
import io.unihash.perfect.internal.shard.Router;
import io.unihash.perfect.internal.shard.Shard;
import io.unihash.perfect.internal.shard.Versions;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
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
    Versions.Next version,
    Router router,
    String keyColumn,
    ColumnType keyType,
    String valueColumn,
    ColumnType valueType)
    implements Serializable {

  /** Takes rows of a key and a value. After a failure it deletes what the tasks wrote. */
  void run(Dataset<Row> entries) throws IOException {
    try {
      List<long[]> results =
          entries
              .toJavaRDD()
              .mapPartitionsToPair(rows -> new Blocks(rows, this))
              // The hash code of a shard's number is that number.
              .partitionBy(new HashPartitioner(router.shards()))
              .values()
              .mapPartitions(blocks -> List.of(writeShard(blocks)).iterator())
              .collect();
      List<Shard> shards = new ArrayList<>();
      for (long[] result : results) {
        shards.add(
            new Shard(
                version.shardName(shards.size(), result[0]),
                result[1],
                (int) result[2],
                (int) result[3]));
      }
      requireVisible(shards);
      version.publish(
          directory,
          new Manifest(
              version.number(), keyType.codec().name(), valueType.codec().name(), router, shards));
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

  /**
   * Returns the attempt, and the shard's length, entries and checksum: an array suits every
   * serializer.
   */
  private long[] writeShard(Iterator<byte[]> blocks) throws IOException {
    TaskContext task = TaskContext.get();
    try (Scratch scratch = Scratch.create();
        NewFile file =
            new NewFile(
                scratch.file(),
                keyType.codec().name(),
                valueType.codec().name(),
                Settings.DEFAULT)) {
      while (blocks.hasNext()) {
        Blocks.unpack(blocks.next(), file);
      }
      file.commit((phase, done, total) -> task.killTaskIfInterrupted(), OnRepeat.FAIL);
      Shard shard =
          Shard.of(
              version.shardName(task.partitionId(), task.taskAttemptId()),
              Header.read(scratch.file()));
      try (InputStream in = Files.newInputStream(scratch.file())) {
        directory.upload(shard.name(), in);
      }
      return new long[] {task.taskAttemptId(), shard.length(), shard.entries(), shard.checksum()};
    } catch (Output.Repeat repeat) {
      Object key = keyType.codec().decode(ByteBuffer.wrap(repeat.key()));
      throw new BadEntry(
          "The key %s is repeated in the column %s. Drop the duplicates first."
              .formatted(ErrorText.of(key), keyColumn));
    } catch (Output.Full full) {
      throw new BadEntry(
          "A shard is full. Pass a larger number of shards than " + router.shards() + ".");
    }
  }

  private void requireVisible(List<Shard> shards) throws IOException {
    Set<String> names = new HashSet<>(directory.list());
    for (Shard shard : shards) {
      if (!names.contains(shard.name())) {
        throw new IOException(
            "A task wrote %s, but the driver does not find it in %s. All machines must share that directory."
                .formatted(shard.name(), directory));
      }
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
