package io.unihash.bench.libraries;

import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time of one whole {@link Job}. */
@State(Scope.Thread)
public class Libraries {
  /** {@code HashMap} or {@code UniversalHashMap}, which stands for its set and linked forms too. */
  @Param("HashMap")
  public String subject;

  /** The name of a {@link Job}, in lower case. */
  @Param({"jgrapht", "csv", "json", "jackson", "yaml", "table", "multimap"})
  public String program;

  private LongSupplier job;

  @Setup
  public void setUp() throws ReflectiveOperationException {
    job = new SwappingLoader(subject).prepare(program);
    System.gc();
  }

  @Benchmark
  public long run() {
    return job.getAsLong();
  }
}
