package io.unihash.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.sum;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.unihash.perfect.ShardedFksFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The measurement behind docs/spark.md. It is no test, and runs only when it is named: see that
 * page. Each way of joining gets a cluster of its own, so that none inherits another's heap or
 * warm-up.
 */
class JoinComparison {
  private static final int ENTRIES = 5_000_000;
  private static final int ROWS = 20_000_000;

  @TempDir static Path directory;

  private static String path(String name) {
    return directory.resolve(name).toString();
  }

  @BeforeAll
  static void writeTheTablesAndTheDictionary() throws IOException {
    SparkSession spark = Cluster.start(512, new SparkConf());
    try {
      spark
          .range(ENTRIES)
          .selectExpr("concat('sku-', id) sku", "md5(string(id)) name")
          .write()
          .parquet(path("products"));
      // One order in eleven is of an unknown product.
      spark
          .range(ROWS)
          .selectExpr("concat('sku-', pmod(xxhash64(id), " + ENTRIES / 10 * 11 + ")) sku")
          .write()
          .parquet(path("orders"));
      long start = System.nanoTime();
      SparkDictionaries.write(
          spark.read().parquet(path("products")), "sku", "name", path("dictionary"));
      System.out.printf(
          Locale.ROOT,
          "write: %.1f s; %s%n",
          (System.nanoTime() - start) / 1e9,
          ShardedFksFile.describe(directory.resolve("dictionary")));
    } finally {
      spark.stop();
    }
  }

  @ParameterizedTest
  @CsvSource({"lookup,512", "merge,512", "broadcast,512", "broadcast,2048"})
  void measure(String way, int megabytes) throws IOException {
    SparkSession spark =
        Cluster.start(
            megabytes,
            new SparkConf()
                .set("spark.task.maxFailures", "1")
                .set("spark.driver.maxResultSize", "0"));
    StringBuilder line = new StringBuilder(way + ", " + megabytes + " MB:");
    try {
      // Starts the executors, and compiles Spark's own reading.
      spark
          .read()
          .parquet(path("orders"))
          .limit(1_000_000)
          .agg(sum(functions.length(col("sku"))))
          .first();
      for (int round = 0; round < 2; round++) {
        long start = System.nanoTime();
        long characters =
            joined(spark, way).agg(sum(functions.length(col("name")))).first().getLong(0);
        assertEquals(32.0 * ROWS * 10 / 11, (double) characters, 0.1 * ROWS);
        line.append(
            String.format(
                Locale.ROOT,
                " %.1f s, live heap %d MB;",
                (System.nanoTime() - start) / 1e9,
                liveMegabytes(spark)));
      }
    } catch (Exception failure) {
      line.append(" fails: ")
          .append(String.valueOf(failure.getMessage()).lines().findFirst().orElse(""));
    } finally {
      System.out.println(line);
      spark.stop();
    }
  }

  private static Dataset<Row> joined(SparkSession spark, String way) {
    Dataset<Row> orders = spark.read().parquet(path("orders"));
    return way.equals("lookup")
        ? orders.withColumn("name", SparkDictionaries.lookup(spark, path("dictionary"), col("sku")))
        : orders.join(
            spark.read().parquet(path("products")).hint(way), new String[] {"sku"}, "left");
  }

  /** Returns the most that an executor holds after a collection. */
  private static long liveMegabytes(SparkSession spark) {
    return JavaSparkContext.fromSparkContext(spark.sparkContext())
        .parallelize(List.of(1, 2), 2)
        .map(
            unused -> {
              System.gc();
              return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20;
            })
        .reduce(Math::max);
  }
}
