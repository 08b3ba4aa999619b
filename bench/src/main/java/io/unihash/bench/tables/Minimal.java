package io.unihash.bench.tables;

import io.unihash.bench.keys.KeyKind;
import io.unihash.bench.keys.Queries;
import io.unihash.bench.run.WholeTable;
import io.unihash.perfect.Codec;
import io.unihash.perfect.LongMinimalPerfectHash;
import io.unihash.perfect.MinimalPerfectHash;
import it.unimi.dsi.bits.TransformationStrategies;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.sux4j.mph.GOVMinimalPerfectHashFunction;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Minimal perfect hashes of random longs or of text: a query, a build on one thread, and the size.
 */
@State(Scope.Thread)
@Fork(jvmArgsAppend = "-Dit.unimi.dsi.sux4j.mph.threads=1")
public class Minimal {
  @Param({"MinimalPerfectHash", "Sux4J"})
  public String subject;

  @Param({"random", "text"})
  public String keys;

  @Param({"100000", "1000000"})
  public int size;

  private long[] numbers = {};
  private List<String> strings = List.of();
  private LongUnaryOperator ofNumber = key -> 0;
  private ToLongFunction<String> ofString = key -> 0;
  private long bits;
  private long[] numberStream = {};
  private String[] stringStream = {};
  private Queries cursor;

  @Setup
  public void setUp() throws IOException {
    int[] queries = Queries.numbers("hit", size);
    if (keys.equals("random")) {
      numbers = IntStream.range(0, size).mapToLong(KeyKind::randomLong).toArray();
      numberStream = Arrays.stream(queries).mapToLong(KeyKind::randomLong).toArray();
    } else {
      strings = Arrays.stream(KeyKind.TEXT.stored(size)).map(String.class::cast).toList();
      stringStream = Arrays.stream(KeyKind.TEXT.keys(queries)).toArray(String[]::new);
    }
    cursor = new Queries(queries.length);
    build();
    TableBenchmark.settleHeap();
  }

  @Benchmark
  @WholeTable
  public long build() throws IOException {
    boolean ours = subject.equals("MinimalPerfectHash");
    if (ours && keys.equals("random")) {
      var function = LongMinimalPerfectHash.of(numbers);
      ofNumber = function::hash;
      bits = function.sizeInBits();
    } else if (ours) {
      var function = MinimalPerfectHash.of(strings, Codec.strings());
      ofString = function::hash;
      bits = function.sizeInBits();
    } else if (keys.equals("random")) {
      var function =
          new GOVMinimalPerfectHashFunction.Builder<Long>()
              .keys(LongList.of(numbers))
              .transform(TransformationStrategies.rawFixedLong())
              .build();
      ofNumber = function::getLong;
      bits = function.numBits();
    } else {
      var function =
          new GOVMinimalPerfectHashFunction.Builder<String>()
              .keys(strings)
              .transform(TransformationStrategies.rawUtf16())
              .build();
      ofString = function::getLong;
      bits = function.numBits();
    }
    return bits;
  }

  @Benchmark
  @OperationsPerInvocation(Queries.BATCH)
  public long hash() {
    long sum = 0;
    int start = cursor.nextBatch();
    for (int index = start; index < start + Queries.BATCH; index++) {
      sum +=
          numbers.length > 0
              ? ofNumber.applyAsLong(numberStream[index])
              : ofString.applyAsLong(stringStream[index]);
    }
    return sum;
  }

  @Benchmark
  public void footprint(Size result) {
    result.bitsPerKey = (double) bits / size;
  }

  @TearDown
  public void checkAnswers() {
    BitSet seen = new BitSet();
    LongStream.concat(Arrays.stream(numbers).map(ofNumber), strings.stream().mapToLong(ofString))
        .forEach(number -> seen.set((int) number));
    if (seen.nextClearBit(0) != size) {
      throw new IllegalStateException(subject + " gave two keys one number");
    }
  }

  /** The result of {@link #footprint}, whose time means nothing. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Size {
    public double bitsPerKey;
  }
}
