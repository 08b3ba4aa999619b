package io.unihash.bench.tables;

import io.unihash.bench.keys.KeyKind;
import io.unihash.bench.keys.Queries;
import io.unihash.perfect.FksSet;
import it.unimi.dsi.bits.TransformationStrategies;
import it.unimi.dsi.sux4j.mph.GOVMinimalPerfectHashFunction;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The time to take a stored string to its number under a minimal perfect hash. */
@State(Scope.Thread)
public class IndexOf {
  @Param({"FksSet", "Sux4J"})
  public String subject;

  /** Sux4J reads the whole string each time, so only fresh strings cost both sides the same. */
  @Param({"text", "fresh"})
  public String keys;

  @Param({"1000", "100000"})
  public int size;

  private KeyKind kind;
  private List<String> stored;
  private ToLongFunction<String> function;
  private Object[] stream;
  private Queries cursor;

  @Setup
  public void setUp() throws IOException {
    kind = KeyKind.named(keys);
    stored = Arrays.stream(kind.stored(size)).map(String.class::cast).toList();
    function =
        switch (subject) {
          case "FksSet" -> FksSet.copyOf(stored)::indexOf;
          case "Sux4J" ->
              new GOVMinimalPerfectHashFunction.Builder<String>()
                      .keys(stored)
                      .transform(TransformationStrategies.rawUtf16())
                      .build()
                  ::getLong;
          default -> throw new IllegalArgumentException("No such function: " + subject);
        };
    stream = kind.keys(Queries.numbers("hit", size));
    cursor = new Queries(stream.length);
    TableBenchmark.settleHeap();
  }

  @Benchmark
  @OperationsPerInvocation(Queries.BATCH)
  public long indexOf() {
    long sum = 0;
    int start = cursor.nextBatch();
    for (int index = start; index < start + Queries.BATCH; index++) {
      sum += function.applyAsLong((String) kind.use(stream[index]));
    }
    return sum;
  }

  @TearDown
  public void checkAnswers() {
    if (stored.stream().mapToLong(function).distinct().count() != size) {
      throw new IllegalStateException(subject + " gave two keys one number");
    }
  }
}
