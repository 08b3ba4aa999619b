package io.unihash.bench.tables;

import io.unihash.bench.keys.CollidingKeys;
import io.unihash.bench.keys.Queries;
import io.unihash.bench.run.WholeTable;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time to build a whole map and read every key, when all keys have one hash code or not. */
@State(Scope.Thread)
public class Flood {
  @Param("HashMap")
  public String subject;

  @Param({"strings", "lists"})
  public String keys;

  @Param({"colliding", "ordinary"})
  public String input;

  @Param("32768")
  public int size;

  private Object[] stored;
  private Object[] queries;

  @Setup
  public void setUp() {
    IntFunction<Object> key =
        switch (input + " " + keys) {
          case "colliding strings" -> CollidingKeys::string;
          case "colliding lists" -> CollidingKeys::list;
          case "ordinary strings" -> CollidingKeys::ordinaryString;
          case "ordinary lists" -> CollidingKeys::ordinaryList;
          default -> throw new IllegalArgumentException("No such keys: " + input + " " + keys);
        };
    int[] numbers = Queries.stored(size);
    stored = Arrays.stream(numbers).mapToObj(key).toArray();
    queries = Arrays.stream(Queries.shuffled(numbers)).mapToObj(key).toArray();
    TableBenchmark.settleHeap();
  }

  @Benchmark
  @WholeTable
  public Map<Object, Object> fillAndRead() {
    Map<Object, Object> map = ObjectMaps.of(subject, stored);
    for (Object query : queries) {
      if (map.get(query) == null) {
        throw new IllegalStateException(subject + " lost " + query);
      }
    }
    return map;
  }
}
