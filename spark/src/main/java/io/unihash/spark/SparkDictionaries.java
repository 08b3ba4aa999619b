package io.unihash.spark;

import io.unihash.perfect.ShardedFksFile;
import io.unihash.perfect.internal.shard.Manifest;
import io.unihash.perfect.internal.shard.NewVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.ToIntFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;

/**
 * Builds a {@link io.unihash.perfect.ShardedFksFile} from a table on Spark, and looks keys up in
 * one without a shuffle or a broadcast.
 *
 * <pre>{@code
 * SparkDictionaries.write(rows, "sku", "price", "hdfs:///prices");
 * orders.withColumn("price", SparkDictionaries.lookup(spark, "hdfs:///prices", col("sku")));
 * }</pre>
 *
 * <p>Columns of the types string, int, bigint and binary have the built-in codecs. A directory is a
 * path of Hadoop's that the driver and all executors can reach. The session must be a classic one,
 * not one of Spark Connect.
 */
public final class SparkDictionaries {
  /** A shard of this size is fetched in seconds, and 8,192 of them hold 2 TiB. */
  private static final long SHARD_BYTES = 256 << 20;

  /** About what a file adds to an entry. */
  private static final int OVERHEAD_BYTES = 10;

  /** Fewer entries are indexed in less time than a task takes to start. */
  private static final int MIN_ENTRIES_PER_TASK = 1_000_000;

  private SparkDictionaries() {}

  /**
   * Creates or replaces a dictionary, with shards of about 256 MiB. To learn the size it reads the
   * rows once more than {@link #write(Dataset, String, String, String, int)} does, and otherwise
   * behaves and throws as that.
   */
  public static void write(
      Dataset<Row> rows, String keyColumn, String valueColumn, String directory) {
    write(rows, keyColumn, valueColumn, directory, SparkDictionaries::shardsFor);
  }

  private static Column bytesOf(Dataset<Row> entries, String column) {
    DataType type = entries.schema().apply(column).dataType();
    boolean number = type.equals(DataTypes.IntegerType) || type.equals(DataTypes.LongType);
    return (number
            ? functions.lit(type.defaultSize())
            : functions.octet_length(entries.col(column)))
        .cast(DataTypes.LongType);
  }

  private static int shardsFor(Dataset<Row> entries) {
    Column bytes = bytesOf(entries, "key").plus(bytesOf(entries, "value")).plus(OVERHEAD_BYTES);
    Row totals =
        entries
            .agg(
                functions.count(functions.lit(1)),
                functions.coalesce(functions.sum(bytes), functions.lit(0L)))
            .first();
    int cores = entries.sparkSession().sparkContext().defaultParallelism();
    return shardsFor(totals.getLong(0), totals.getLong(1), cores);
  }

  static int shardsFor(long entries, long bytes, int cores) {
    long forSize = (bytes + SHARD_BYTES - 1) / SHARD_BYTES;
    long forSpeed = Math.min(cores, entries / MIN_ENTRIES_PER_TASK);
    return (int) Math.min(ShardedFksFile.MAX_SHARDS, Math.max(1, Math.max(forSize, forSpeed)));
  }

  /**
   * Creates or replaces a dictionary, in one shuffle and one task for each shard. A task needs
   * local disk for its shard, and little heap. Readers see the old version until the new one is
   * whole, and a failure publishes nothing. If a task fails for good, Spark's exception is passed
   * on.
   *
   * @throws IllegalArgumentException if a column has another type, a key or a value is null, too
   *     long or a string that is not UTF-8, or a key is repeated, which the message names; or
   *     unless there are from 1 to 8,192 shards
   * @throws UncheckedIOException if the directory cannot be written, or another writer has
   *     committed since this call began
   */
  public static void write(
      Dataset<Row> rows, String keyColumn, String valueColumn, String directory, int shards) {
    int checked = NewVersion.checkShards(shards);
    write(rows, keyColumn, valueColumn, directory, unused -> checked);
  }

  private static void write(
      Dataset<Row> rows,
      String keyColumn,
      String valueColumn,
      String directory,
      ToIntFunction<Dataset<Row>> shards) {
    ColumnType keyType = typeOf(rows, keyColumn);
    ColumnType valueType = typeOf(rows, valueColumn);
    Dataset<Row> entries =
        rows.select(
            keyType.stored(rows.col(keyColumn)).as("key"),
            valueType.stored(rows.col(valueColumn)).as("value"));
    try {
      Directory target = new Directory(rows.sparkSession(), directory);
      target.make();
      NewVersion version = NewVersion.begin(target, () -> shards.applyAsInt(entries));
      new WriteJob(target, version, keyColumn, keyType, valueColumn, valueType).run(entries);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private static ColumnType typeOf(Dataset<Row> rows, String column) {
    return ColumnType.ofColumn(
        column, rows.select(rows.col(column)).schema().fields()[0].dataType());
  }

  /**
   * Returns a column of each key's value, which is null where the key is absent or null. It reads
   * the manifest now, and the column keeps that version. Each executor's JVM fetches a shard once,
   * when it first needs it; after that a lookup takes constant time in the worst case.
   *
   * <p>Whole numbers of any width match by their value. The query fails if a key is of another kind
   * than the dictionary's, if a shard is missing or damaged, or if it needs a shard after the
   * dictionary has been replaced twice.
   *
   * @throws IllegalArgumentException if the dictionary has a codec that is not built in
   * @throws UncheckedIOException if there is no dictionary, or its manifest cannot be read
   */
  public static Column lookup(SparkSession spark, String directory, Column key) {
    try {
      Directory source = new Directory(spark, directory);
      Manifest manifest = Manifest.latest(source);
      DataType type = ColumnType.ofCodec(manifest.valueCodec(), source).dataType();
      ColumnType keyType = ColumnType.ofCodec(manifest.keyCodec(), source);
      return functions
          .udf(new Lookup(source, manifest, keyType), type)
          .withName("lookup")
          .apply(key, keyType.isSound(key));
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}
