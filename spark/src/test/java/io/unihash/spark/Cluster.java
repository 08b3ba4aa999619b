package io.unihash.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;

/** Starts a cluster of two executor JVMs on this machine. The pom sets its environment. */
final class Cluster {
  private Cluster() {}

  static SparkSession start(int executorMegabytes, SparkConf more) throws IOException {
    // The launcher of executors looks for these two, and takes the classes from the path below.
    Path home = Path.of(System.getenv("SPARK_HOME"));
    Files.createDirectories(home.resolve("jars"));
    Files.writeString(home.resolve("RELEASE"), "");
    return SparkSession.builder()
        .master("local-cluster[2,1," + executorMegabytes + "]")
        .config("spark.executor.memory", executorMegabytes + "m")
        .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.master.rest.enabled", false)
        .config("spark.scheduler.minRegisteredResourcesRatio", 1.0)
        .config("spark.sql.warehouse.dir", home.resolve("warehouse").toString())
        .config(more)
        .getOrCreate();
  }
}
