package io.unihash.bench.programs;

import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time of one whole {@link Program}, in a JVM whose maps have met other keys before. */
@State(Scope.Thread)
public class Programs {
  /** {@code HashMap} or {@code UniversalHashMap}; a program with a set takes that class's set. */
  @Param("HashMap")
  public String subject;

  /** The name of a {@link Program}, in lower case. */
  @Param({
    "words",
    "groups",
    "pairs",
    "rows",
    "join",
    "scattered",
    "memo",
    "grid",
    "window",
    "requests"
  })
  public String program;

  private Tables tables;
  private Program chosen;
  private Corpus corpus;

  @Setup
  public void setUp() {
    tables = Tables.named(subject);
    chosen = Program.valueOf(program.toUpperCase(Locale.ROOT));
    corpus = new Corpus();
    tables.meetOtherKeys();
    System.gc();
  }

  @Benchmark
  public long run() {
    return chosen.run(tables, corpus);
  }
}
