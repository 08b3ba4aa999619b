package io.unihash.bench.plan;

import static io.unihash.bench.plan.ObjectPlan.MIDDLE_SIZE;
import static io.unihash.bench.plan.ObjectPlan.SIZES;

import io.unihash.bench.plan.Section.Jvm;
import io.unihash.bench.plan.Target.Sides;
import io.unihash.bench.run.Cell;
import java.util.List;
import java.util.stream.Stream;

/** The experiments and targets of the primitive maps. */
final class PrimitivePlan {
  static final String LONGS = "type=Long2Long";
  static final Contest MUTABLE = Contest.of("UniversalHashMap", "fastutil");
  static final Contest STATIC = Contest.of("FksMap", "fastutil");

  private static final String ALL_TYPES = "type=Long2Long,Int2Int,Object2Int";

  private final Experiment hits;
  private final Experiment misses;
  private final Experiment fill;

  private final Experiment memory =
      new Experiment("Primitive maps", "Memory.footprint", "size=65536", "steps=8", ALL_TYPES)
          .comparing(MUTABLE)
          .comparing(STATIC)
          .beside("HPPC", "Eclipse")
          .footprints();

  PrimitivePlan(Mode mode) {
    String keys = mode == Mode.QUICK ? "keys=random" : "keys=random,counting";
    hits = lookups("Hit", LONGS, "query=hit", keys, SIZES);
    misses = lookups("Miss", LONGS, "query=miss", keys, SIZES);
    fill = fill(LONGS, keys, ObjectPlan.FILL_SIZES);
  }

  static Experiment lookups(String title, String... settings) {
    return new Experiment(title, "PrimitiveLookup.get", settings)
        .comparing(MUTABLE)
        .comparing(STATIC);
  }

  static Experiment fill(String... settings) {
    return new Experiment("Fill from empty", "PrimitiveFill.fill", settings)
        .comparing(MUTABLE)
        .wholeTables();
  }

  List<Target> targets() {
    Sides mutable = new Sides("Long2LongUniversalHashMap", "Long2LongOpenHashMap", MUTABLE);
    Sides frozen = new Sides("Long2LongFksMap", "Long2LongOpenHashMap", STATIC);
    return List.of(
        mutable.ratio("hit", 0.7, hits),
        mutable.ratio("miss", 0.3, misses),
        mutable.ratio("fill", 1.0, fill),
        mutable.ratio("memory", 1.1, memory).where("type", "Long2Long"),
        frozen.ratio("hit", 0.8, hits),
        frozen.ratio("miss", 0.4, misses),
        frozen.bytes(24, memory).where("type", "Long2Long"));
  }

  Experiment memory() {
    return memory;
  }

  List<Section> sections() {
    Experiment allocation =
        new Experiment("One round of primitive calls", "Allocation.round", ALL_TYPES)
            .beside("UniversalHashMap", "FksMap")
            .in(Unit.BYTES_ALLOCATED);
    Experiment bulk =
        new Experiment(
                "`Long2LongFksMap`, hits on an array of keys",
                "BulkLookup.values",
                "size=100000,1000000")
            .comparing(Contest.of("getAll", "get"));
    return List.of(
        new Section("primitives", "Primitive maps: Long2Long", hits, misses, fill, bulk),
        otherTypesAndPeers(),
        new Section(
            "allocation",
            "Primitive maps: allocation",
            Jvm.ALLOCATION_PROFILER,
            List.of(allocation)));
  }

  private static Section otherTypesAndPeers() {
    Contest all = Contest.of("UniversalHashMap", "fastutil", "HPPC", "Eclipse");
    return new Section(
        "primitive-peers",
        "Primitive maps: other types and libraries",
        new Experiment("Lookup", Cell.grid(everyType("PrimitiveLookup.get"), "query=hit,miss"))
            .comparing(all)
            .comparing(new Contest("FksMap", all.peers())),
        new Experiment("Fill from empty", everyType("PrimitiveFill.fill"))
            .comparing(all)
            .wholeTables());
  }

  private static List<Cell> everyType(String benchmark) {
    return Stream.concat(
            Cell.grid(benchmark, MIDDLE_SIZE, "type=Long2Long,Int2Int", "keys=random").stream(),
            Cell.grid(benchmark, MIDDLE_SIZE, "type=Object2Int", "keys=text").stream())
        .toList();
  }
}
