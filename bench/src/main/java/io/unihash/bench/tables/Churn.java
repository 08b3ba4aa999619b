package io.unihash.bench.tables;

import io.unihash.bench.keys.KeyKind;
import io.unihash.bench.keys.Queries;
import java.util.Arrays;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** The time to remove a random key and insert an absent one, at a steady size. */
public class Churn extends TableBenchmark {
  private KeyKind kind;
  private Map<Object, Object> map;
  private Object[] removed;
  private Object[] inserted;
  private Queries cursor;

  @Setup
  public void setUp() {
    kind = KeyKind.named(keys);
    map = ObjectMaps.of(subject, size, kind::key);
    int[] pairs = everyPairAnEvenNumberOfTimes();
    int[] leaving = new int[pairs.length];
    int[] entering = new int[pairs.length];
    boolean[] swapped = new boolean[size];
    for (int step = 0; step < pairs.length; step++) {
      int pair = pairs[step];
      leaving[step] = swapped[pair] ? pair + size : pair;
      entering[step] = swapped[pair] ? pair : pair + size;
      swapped[pair] = !swapped[pair];
    }
    removed = kind.keys(leaving);
    inserted = kind.keys(entering);
    cursor = new Queries(pairs.length);
    settleHeap();
  }

  /** Key i and key i + size take turns, so an even count brings the map back to its first keys. */
  private int[] everyPairAnEvenNumberOfTimes() {
    int[] pairs = Queries.numbers("hit", size);
    int half = pairs.length / 2;
    System.arraycopy(Queries.shuffled(Arrays.copyOf(pairs, half)), 0, pairs, half, half);
    return pairs;
  }

  @Benchmark
  @OperationsPerInvocation(Queries.BATCH)
  public int replace() {
    int found = 0;
    int start = cursor.nextBatch();
    for (int index = start; index < start + Queries.BATCH; index++) {
      if (map.remove(kind.use(removed[index])) != null) {
        found++;
      }
      map.put(kind.use(inserted[index]), inserted[index]);
    }
    return found;
  }

  @TearDown
  public void checkAnswers() {
    Queries.check("hit", replace());
  }
}
