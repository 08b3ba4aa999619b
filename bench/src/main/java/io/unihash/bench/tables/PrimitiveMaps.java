package io.unihash.bench.tables;

import io.unihash.bench.keys.KeyArray;
import io.unihash.collections.Int2IntUniversalHashMap;
import io.unihash.collections.Long2LongUniversalHashMap;
import io.unihash.collections.Object2IntUniversalHashMap;
import io.unihash.perfect.Int2IntFksMap;
import io.unihash.perfect.Long2LongFksMap;
import io.unihash.perfect.Object2IntFksMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.Function;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.LongLongHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;

/** The primitive maps, by the names that the benchmarks' parameters use. */
final class PrimitiveMaps {
  private PrimitiveMaps() {}

  /** Returns a map of these keys: grown from empty if it is mutable, else copied from arrays. */
  static PrimitiveMap of(String type, String subject, KeyArray keys) {
    return switch (type) {
      case "Long2Long" -> long2Long(subject, keys);
      case "Int2Int" -> int2Int(subject, keys);
      case "Object2Int" -> object2Int(subject, keys);
      default -> throw new IllegalArgumentException("No such type of map: " + type);
    };
  }

  /** Returns {@link #of} for one map. A fill of ten keys is too short to read names each time. */
  static Function<KeyArray, PrimitiveMap> maker(String type, String subject) {
    return switch (type + " " + subject) {
      case "Long2Long UniversalHashMap" ->
          keys -> wrap(new Long2LongUniversalHashMap()).putAll(keys);
      case "Long2Long fastutil" -> keys -> wrap(new Long2LongOpenHashMap()).putAll(keys);
      default -> keys -> of(type, subject, keys);
    };
  }

  private static PrimitiveMap long2Long(String subject, KeyArray stored) {
    return switch (subject) {
      case "UniversalHashMap" -> wrap(new Long2LongUniversalHashMap()).putAll(stored);
      case "FksMap" -> wrap(Long2LongFksMap.copyOf(stored.longs, longOnes(stored)));
      case "fastutil" -> wrap(new Long2LongOpenHashMap()).putAll(stored);
      case "HPPC" -> {
        var map = new com.carrotsearch.hppc.LongLongHashMap();
        yield new PrimitiveMap(
                map,
                (keys, at) -> map.get(keys.longs[at]),
                (keys, at) -> map.put(keys.longs[at], 1))
            .putAll(stored);
      }
      case "Eclipse" -> {
        var map = new LongLongHashMap();
        yield new PrimitiveMap(
                map,
                (keys, at) -> map.get(keys.longs[at]),
                (keys, at) -> map.put(keys.longs[at], 1))
            .putAll(stored);
      }
      default -> throw unknown(subject);
    };
  }

  private static PrimitiveMap int2Int(String subject, KeyArray stored) {
    return switch (subject) {
      case "UniversalHashMap" -> wrap(new Int2IntUniversalHashMap()).putAll(stored);
      case "FksMap" -> wrap(Int2IntFksMap.copyOf(stored.ints, intOnes(stored)));
      case "fastutil" -> wrap(new Int2IntOpenHashMap()).putAll(stored);
      case "HPPC" -> {
        var map = new com.carrotsearch.hppc.IntIntHashMap();
        yield new PrimitiveMap(
                map, (keys, at) -> map.get(keys.ints[at]), (keys, at) -> map.put(keys.ints[at], 1))
            .putAll(stored);
      }
      case "Eclipse" -> {
        var map = new IntIntHashMap();
        yield new PrimitiveMap(
                map, (keys, at) -> map.get(keys.ints[at]), (keys, at) -> map.put(keys.ints[at], 1))
            .putAll(stored);
      }
      default -> throw unknown(subject);
    };
  }

  private static PrimitiveMap object2Int(String subject, KeyArray stored) {
    return switch (subject) {
      case "UniversalHashMap" -> wrap(new Object2IntUniversalHashMap<String>()).putAll(stored);
      case "FksMap" -> wrap(Object2IntFksMap.copyOf(stored.strings, intOnes(stored)));
      case "fastutil" -> wrap(new Object2IntOpenHashMap<String>()).putAll(stored);
      case "HPPC" -> {
        var map = new com.carrotsearch.hppc.ObjectIntHashMap<String>();
        yield new PrimitiveMap(
                map,
                (keys, at) -> map.get(keys.strings[at]),
                (keys, at) -> map.put(keys.strings[at], 1))
            .putAll(stored);
      }
      case "Eclipse" -> {
        var map = new ObjectIntHashMap<String>();
        yield new PrimitiveMap(
                map,
                (keys, at) -> map.get(keys.strings[at]),
                (keys, at) -> map.put(keys.strings[at], 1))
            .putAll(stored);
      }
      default -> throw unknown(subject);
    };
  }

  private static PrimitiveMap wrap(Long2LongMap map) {
    return new PrimitiveMap(
        map, (keys, at) -> map.get(keys.longs[at]), (keys, at) -> map.put(keys.longs[at], 1L));
  }

  private static PrimitiveMap wrap(Int2IntMap map) {
    return new PrimitiveMap(
        map, (keys, at) -> map.get(keys.ints[at]), (keys, at) -> map.put(keys.ints[at], 1));
  }

  private static PrimitiveMap wrap(Object2IntMap<String> map) {
    return new PrimitiveMap(
        map,
        (keys, at) -> map.getInt(keys.strings[at]),
        (keys, at) -> map.put(keys.strings[at], 1));
  }

  private static long[] longOnes(KeyArray keys) {
    long[] ones = new long[keys.length()];
    Arrays.fill(ones, 1);
    return ones;
  }

  private static int[] intOnes(KeyArray keys) {
    int[] ones = new int[keys.length()];
    Arrays.fill(ones, 1);
    return ones;
  }

  private static IllegalArgumentException unknown(String subject) {
    return new IllegalArgumentException("No such primitive map: " + subject);
  }
}
