package io.unihash.bench.tables;

import io.unihash.bench.keys.KeyArray;
import io.unihash.bench.keys.KeyKind;
import io.unihash.bench.keys.Queries;
import io.unihash.collections.Int2IntUniversalHashMap;
import io.unihash.collections.Long2LongUniversalHashMap;
import io.unihash.collections.Object2IntUniversalHashMap;
import io.unihash.perfect.Int2IntFksMap;
import io.unihash.perfect.Long2LongFksMap;
import io.unihash.perfect.Object2IntFksMap;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToLongFunction;
import java.util.function.LongBinaryOperator;
import java.util.function.ToIntFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A round of primitive calls on one key, to be run under the {@code gc} profiler. */
@State(Scope.Thread)
public class Allocation {
  /** Outside the caches of boxed numbers, so that a box would have to be allocated. */
  private static final int VALUE = 1_000;

  @Param({"UniversalHashMap", "FksMap"})
  public String subject;

  @Param({"Long2Long", "Int2Int", "Object2Int"})
  public String type;

  private IntToLongFunction roundOnKey;

  @Setup
  public void setUp() {
    KeyKind kind = type.equals("Object2Int") ? KeyKind.TEXT : KeyKind.RANDOM;
    KeyArray keys = new KeyArray(type, kind, Queries.stored(Queries.BATCH));
    Object table = PrimitiveMaps.of(type, subject, keys).map();
    roundOnKey =
        switch (type + subject) {
          case "Long2LongUniversalHashMap" ->
              at -> update((Long2LongUniversalHashMap) table, keys.longs[at]);
          case "Int2IntUniversalHashMap" ->
              at -> update((Int2IntUniversalHashMap) table, keys.ints[at]);
          case "Object2IntUniversalHashMap" -> {
            @SuppressWarnings("unchecked") // PrimitiveMaps made it with these keys.
            var map = (Object2IntUniversalHashMap<String>) table;
            yield at -> update(map, keys.strings[at]);
          }
          case "Long2LongFksMap" -> at -> read((Long2LongFksMap) table, keys.longs[at]);
          case "Int2IntFksMap" -> at -> read((Int2IntFksMap) table, keys.ints[at]);
          case "Object2IntFksMap" -> at -> read((Object2IntFksMap<?>) table, keys.strings[at]);
          default -> throw new IllegalArgumentException("No such map: " + type + subject);
        };
  }

  @Benchmark
  @OperationsPerInvocation(Queries.BATCH)
  public long round() {
    long sum = 0;
    for (int index = 0; index < Queries.BATCH; index++) {
      sum += roundOnKey.applyAsLong(index);
    }
    return sum;
  }

  private static long update(Long2LongUniversalHashMap map, long key) {
    return map.remove(key)
        + map.computeIfAbsent(key, (long absent) -> VALUE)
        + map.put(key, VALUE)
        + map.addTo(key, VALUE)
        + map.mergeLong(key, VALUE, (LongBinaryOperator) Long::sum)
        + map.get(key);
  }

  private static long update(Int2IntUniversalHashMap map, int key) {
    return (long) map.remove(key)
        + map.computeIfAbsent(key, (int absent) -> VALUE)
        + map.put(key, VALUE)
        + map.addTo(key, VALUE)
        + map.mergeInt(key, VALUE, (IntBinaryOperator) Integer::sum)
        + map.get(key);
  }

  private static long update(Object2IntUniversalHashMap<String> map, String key) {
    return (long) map.removeInt(key)
        + map.computeIfAbsent(key, (ToIntFunction<String>) absent -> VALUE)
        + map.put(key, VALUE)
        + map.addTo(key, VALUE)
        + map.mergeInt(key, VALUE, (IntBinaryOperator) Integer::sum)
        + map.getInt(key);
  }

  private static long read(Long2LongFksMap map, long key) {
    return map.get(key) + map.getOrDefault(~key, VALUE) + map.indexOf(key);
  }

  private static long read(Int2IntFksMap map, int key) {
    return (long) map.get(key) + map.getOrDefault(~key, VALUE) + map.indexOf(key);
  }

  private static long read(Object2IntFksMap<?> map, String key) {
    return (long) map.getInt(key) + map.getOrDefault("", VALUE) + map.indexOf(key);
  }
}
