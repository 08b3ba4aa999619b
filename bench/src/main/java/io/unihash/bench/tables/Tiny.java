package io.unihash.bench.tables;

import io.unihash.bench.keys.KeyKind;
import io.unihash.bench.keys.Queries;
import java.util.Map;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The time to create a map, put four keys and read them. */
@State(Scope.Thread)
public class Tiny {
  private static final int ENTRIES = 4;

  /** Successive maps take their keys from this many, so that their collisions vary. */
  private static final int POOL = 1_000;

  @Param("HashMap")
  public String subject;

  @Param({"text", "random", "counting"})
  public String keys;

  private KeyKind kind;
  private Supplier<Map<Object, Object>> factory;
  private Object[] stored;
  private Object[] copies;
  private int[] firstKeys;
  private Queries cursor;

  @Setup
  public void setUp() {
    kind = KeyKind.named(keys);
    factory = ObjectMaps.factory(subject);
    stored = kind.stored(POOL + ENTRIES);
    copies = kind.stored(POOL + ENTRIES);
    firstKeys = Queries.numbers("hit", POOL);
    cursor = new Queries(firstKeys.length);
    TableBenchmark.settleHeap();
  }

  @Benchmark
  @OperationsPerInvocation(Queries.BATCH)
  public void createPutRead(Blackhole sink) {
    int start = cursor.nextBatch();
    for (int index = start; index < start + Queries.BATCH; index++) {
      useOneMap(firstKeys[index], sink);
    }
  }

  private void useOneMap(int first, Blackhole sink) {
    Map<Object, Object> map = factory.get();
    for (int entry = 0; entry < ENTRIES; entry++) {
      map.put(kind.use(stored[first + entry]), stored[first + entry]);
    }
    for (int entry = 0; entry < ENTRIES; entry++) {
      sink.consume(map.get(kind.use(copies[first + entry])));
    }
    sink.consume(map);
  }
}
