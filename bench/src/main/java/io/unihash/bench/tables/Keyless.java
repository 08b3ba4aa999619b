package io.unihash.bench.tables;

import com.google.common.hash.BloomFilter;
import com.google.common.hash.Funnels;
import io.unihash.bench.keys.KeyKind;
import io.unihash.bench.keys.Queries;
import io.unihash.bench.run.WholeTable;
import io.unihash.perfect.LongKeylessDictionary;
import it.unimi.dsi.bits.TransformationStrategies;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.sux4j.mph.GOV3Function;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Structures that keep no keys, on random longs: a query, a build on one thread, and the size. */
@State(Scope.Thread)
@Fork(jvmArgsAppend = "-Dit.unimi.dsi.sux4j.mph.threads=1")
public class Keyless {
  private static final int VALUE_BITS = 8;
  private static final int CHECK_BITS = 16;

  /** The peer is {@code GOV3Function} for values, and {@code BloomFilter} for a set. */
  @Param({"Keyless", "peer"})
  public String subject;

  /** {@code values} of 8 bits with no check, or a {@code set} with one false positive in 65,536. */
  @Param({"values", "set"})
  public String use;

  @Param("hit")
  public String query;

  @Param({"100000", "1000000"})
  public int size;

  private long[] keys = {};
  private long[] values = {};
  private long[] stream = {};
  private LongUnaryOperator answer = key -> 0;
  private Measure bits = () -> 0;
  private Queries cursor;

  private interface Measure {
    long get() throws IOException;
  }

  @Setup
  public void setUp() throws IOException {
    keys = IntStream.range(0, size).mapToLong(KeyKind::randomLong).toArray();
    values = Arrays.stream(keys).map(this::valueOf).toArray();
    stream = Arrays.stream(Queries.numbers(query, size)).mapToLong(KeyKind::randomLong).toArray();
    cursor = new Queries(stream.length);
    build();
    TableBenchmark.settleHeap();
  }

  private long valueOf(long key) {
    return use.equals("set") ? 1 : key >>> -VALUE_BITS;
  }

  @Benchmark
  @WholeTable
  public Object build() throws IOException {
    boolean ours = subject.equals("Keyless");
    if (ours && use.equals("values")) {
      var dictionary = LongKeylessDictionary.builder().checkBits(0).build(keys, values);
      answer = key -> dictionary.getOrDefault(key, -1);
      bits = dictionary::sizeInBits;
    } else if (ours) {
      var set = LongKeylessDictionary.builder().checkBits(CHECK_BITS).build(keys);
      answer = key -> set.mightContain(key) ? 1 : 0;
      bits = set::sizeInBits;
    } else if (use.equals("values")) {
      var function =
          new GOV3Function.Builder<Long>()
              .keys(LongList.of(keys))
              .transform(TransformationStrategies.rawFixedLong())
              .values(LongList.of(values), VALUE_BITS)
              .build();
      answer = function::getLong;
      bits = function::numBits;
    } else {
      BloomFilter<Long> filter =
          BloomFilter.create(Funnels.longFunnel(), size, Math.scalb(1.0, -CHECK_BITS));
      Arrays.stream(keys).forEach(filter::put);
      answer = key -> filter.mightContain(key) ? 1 : 0;
      bits =
          () -> {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            filter.writeTo(out);
            return (long) Byte.SIZE * out.size();
          };
    }
    return answer;
  }

  @Benchmark
  @OperationsPerInvocation(Queries.BATCH)
  public long get() {
    long sum = 0;
    int start = cursor.nextBatch();
    for (int index = start; index < start + Queries.BATCH; index++) {
      sum += answer.applyAsLong(stream[index]);
    }
    return sum;
  }

  @Benchmark
  public void footprint(Minimal.Size result) throws IOException {
    result.bitsPerKey = (double) bits.get() / size;
  }

  @TearDown
  public void checkAnswers() {
    if (!Arrays.equals(values, Arrays.stream(keys).map(answer).toArray())) {
      throw new IllegalStateException(subject + " gave a key another value");
    }
  }
}
