package io.unihash.bench.tables;

import io.unihash.bench.keys.KeyKind;
import java.util.Map;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The time to fill a whole mutable map from empty, growth and garbage collection included. */
public class Fill extends TableBenchmark {
  private KeyKind kind;
  private Supplier<Map<Object, Object>> factory;
  private Object[] stored;

  @Setup
  public void setUp() {
    kind = KeyKind.named(keys);
    factory = ObjectMaps.factory(subject);
    stored = kind.stored(size);
    settleHeap();
  }

  @Benchmark
  public Map<Object, Object> fill() {
    Map<Object, Object> map = factory.get();
    for (Object key : stored) {
      map.put(kind.use(key), key);
    }
    return map;
  }
}
