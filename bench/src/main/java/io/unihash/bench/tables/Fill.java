package io.unihash.bench.tables;

import io.unihash.bench.keys.KeyKind;
import io.unihash.bench.run.WholeTable;
import java.util.Map;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The time to fill a whole mutable map from empty, growth and garbage collection included. */
public class Fill extends TableBenchmark {
  private KeyKind kind;
  private Supplier<Map<Object, Object>> factory;
  private Object[] pool;
  private int first;

  @Setup
  public void setUp() {
    kind = KeyKind.named(keys);
    factory = ObjectMaps.factory(subject);
    pool = kind.stored(keySets(size) * size);
    settleHeap();
  }

  @Benchmark
  @WholeTable
  public Map<Object, Object> fill() {
    Map<Object, Object> map = factory.get();
    first = first + size == pool.length ? 0 : first + size;
    for (int index = first; index < first + size; index++) {
      map.put(kind.use(pool[index]), pool[index]);
    }
    return map;
  }
}
