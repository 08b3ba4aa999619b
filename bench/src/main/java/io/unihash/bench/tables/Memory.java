package io.unihash.bench.tables;

import io.unihash.bench.keys.KeyArray;
import io.unihash.bench.keys.KeyKind;
import io.unihash.bench.keys.Queries;
import io.unihash.collections.ConcurrentLong2LongUniversalHashMap;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jol.info.GraphStats;
import org.openjdk.jol.vm.VM;

/**
 * The bytes an entry that JOL finds in a map, without the keys and values that it refers to. The
 * result is the counter {@code bytesPerEntry} of a single call; the time means nothing.
 */
@State(Scope.Thread)
@Fork(
    jvmArgsAppend = {
      // Without access JOL throws and catches two exceptions for every field that it reads.
      "--add-opens=java.base/java.util=ALL-UNNAMED",
      "--add-opens=java.base/java.util.concurrent=ALL-UNNAMED",
      "--add-opens=java.base/java.lang=ALL-UNNAMED"
    })
public class Memory {
  private static final int SMALL = 1_000;

  @Param("HashMap")
  public String subject;

  /**
   * {@code Object}; {@code Long} for such keys; {@code removed} for objects of which the first was
   * removed and put again; {@code boxes} for {@code Long} keys and values, which then count; or a
   * type of primitive map.
   */
  @Param("Object")
  public String type;

  /** The smallest size. */
  @Param("65536")
  public int size;

  /** Tables double at different points, so this many sizes across a doubling are averaged. */
  @Param("8")
  public int steps;

  /** JOL needs no agent for sizes, so it is spared the attempt to attach one and the warning. */
  @Setup
  public void startJolQuietly() {
    System.setProperty("jol.skipDynamicAttach", "true");
    System.setProperty("jol.skipHotspotSAAttach", "true");
    // Lets it read the fields of records.
    System.setProperty("jol.magicFieldOffset", "true");
    PrintStream out = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    try {
      VM.current();
    } finally {
      System.setOut(out);
    }
  }

  @Benchmark
  public void footprint(Footprint result) {
    double sum = 0;
    for (int step = 0; step < steps; step++) {
      // Half a step keeps the sizes off the powers of two, at which some tables are just full.
      int entries = steps == 1 ? size : (int) (size * Math.pow(2, (step + 0.5) / steps));
      sum += (double) bytes(entries) / entries;
    }
    result.bytesPerEntry = sum / steps;
  }

  long bytes(int entries) {
    if (type.equals("boxes")) {
      Map<? super Long, ? super Long> map =
          subject.equals("ConcurrentLong2Long")
              ? new ConcurrentLong2LongUniversalHashMap()
              : ObjectMaps.factory(subject).get();
      IntStream.range(0, entries).mapToLong(KeyKind::randomLong).forEach(key -> map.put(key, ~key));
      return reachable(map);
    }
    if (!type.contains("2")) {
      Object[] keys = KeyKind.RANDOM.stored(entries);
      if (!type.equals("Long")) {
        // Keys of one size, for which no table has a layout of its own.
        Arrays.setAll(keys, index -> ((Long) keys[index]).doubleValue());
      }
      Map<Object, Object> map = ObjectMaps.of(subject, keys);
      if (type.equals("removed")) {
        map.put(keys[0], map.remove(keys[0]));
      }
      // In a small map, the constants that all maps share would show. A second one has only its
      // own.
      return entries <= SMALL
          ? reachable(map, ObjectMaps.of(subject, keys)) - reachable(map)
          : reachable(map) - entries * reachable(keys[0]);
    }
    KeyKind kind = type.equals("Object2Int") ? KeyKind.TEXT : KeyKind.RANDOM;
    KeyArray keys = new KeyArray(type, kind, Queries.stored(entries));
    long strings = reachable((Object) keys.strings) - VM.current().sizeOf(keys.strings);
    return reachable(PrimitiveMaps.of(type, subject, keys).map()) - strings;
  }

  private static long reachable(Object... roots) {
    return GraphStats.parseInstance(roots).totalSize();
  }

  /** The result. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Footprint {
    public double bytesPerEntry;
  }
}
