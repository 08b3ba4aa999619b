package io.unihash.bench.plan;

import io.unihash.bench.plan.Section.Jvm;
import io.unihash.bench.plan.Target.Sides;
import io.unihash.bench.run.Timing;
import java.util.List;

/** The experiments and targets of the maps from objects to objects. */
final class ObjectPlan {
  static final String SIZES = "size=1000,100000,1000000";
  static final String FILL_SIZES = "size=10,1000,100000,1000000";
  static final String MIDDLE_SIZE = "size=100000";
  static final Contest MUTABLE = Contest.of("UniversalHashMap", "HashMap");
  static final Contest STATIC = Contest.of("FksMap", "HashMap", "ImmutableMap", "Map.copyOf");

  private static final Contest LINKED = Contest.of("UniversalHashMap", "LinkedHashMap");
  private static final Contest QUADRATIC = Contest.of("QuadraticMap", "FksMap");
  private static final Contest FLOODED = Contest.of("colliding", "ordinary");
  private static final Contest OTHERS =
      Contest.of("UniversalHashMap", "LinkedHashMap", "fastutil", "HPPC", "Eclipse");

  private final Experiment hits;
  private final Experiment misses;
  private final Experiment fill;
  private final Experiment iterate;
  private final Experiment churn;
  private final Experiment tiny;
  private final Experiment build;

  private final Experiment programs =
      new Experiment(
              "Whole programs",
              "Programs.run",
              "program=words,groups,pairs,rows,join,memo,grid,window")
          .comparing(MUTABLE)
          .in(Unit.MILLISECONDS)
          .timed(cell -> Timing.PROGRAM);

  private final Experiment smallMemory =
      new Experiment(
              "Small maps", "Memory.footprint", "type=Object", "steps=1", "size=1,10,17,25,49,64")
          .comparing(LINKED)
          .beside("HashMap")
          .footprints();

  private final Experiment quadratic =
      new Experiment("Hit", "Lookup.get", "query=hit", "keys=text,random", "size=4,16,64")
          .comparing(QUADRATIC);

  private final Experiment flood =
      new Experiment(
              "`UniversalHashMap`, fill and read 32,768 keys",
              "Flood.fillAndRead",
              "subject=UniversalHashMap",
              "size=32768",
              "keys=strings,lists")
          .varying("input")
          .comparing(FLOODED)
          .wholeTables();

  private final Experiment memory =
      new Experiment("Object maps", "Memory.footprint", "type=Object", "size=65536", "steps=8")
          .comparing(MUTABLE)
          .comparing(STATIC)
          .beside("LinkedHashMap", "fastutil", "HPPC", "Eclipse")
          .footprints();

  ObjectPlan(Mode mode) {
    String keys = mode == Mode.QUICK ? "keys=text,random" : "keys=text,random,counting";
    String queryKeys = mode == Mode.QUICK ? keys : "keys=text,fresh,random,counting";
    hits = lookups("Hit", "query=hit", queryKeys, SIZES);
    misses = lookups("Miss", "query=miss", queryKeys, SIZES);
    fill = fill(keys, FILL_SIZES);
    iterate =
        new Experiment("Iterate over the entries", "Iterate.entries", keys, SIZES)
            .comparing(MUTABLE)
            .in(Unit.NANOSECONDS_AN_ENTRY);
    churn =
        new Experiment("Churn: remove one key, insert another", "Churn.replace", keys, SIZES)
            .comparing(MUTABLE)
            .timed(cell -> Timing.BULK);
    tiny = new Experiment("Create, put 4, read 4", "Tiny.createPutRead", keys).comparing(MUTABLE);
    build =
        new Experiment("Copy a `LinkedHashMap`", "Build.copyOf", keys, SIZES)
            .comparing(STATIC)
            .wholeTables();
  }

  static Experiment lookups(String title, String... settings) {
    return new Experiment(title, "Lookup.get", settings).comparing(MUTABLE).comparing(STATIC);
  }

  static Experiment fill(String... settings) {
    return new Experiment("Fill from empty", "Fill.fill", settings)
        .comparing(MUTABLE)
        .wholeTables();
  }

  List<Target> targets() {
    Sides mutable = new Sides("UniversalHashMap", "HashMap", MUTABLE);
    Sides flooded = new Sides("UniversalHashMap", "itself on ordinary keys", FLOODED);
    Sides frozen = new Sides("FksMap", "the best of HashMap, ImmutableMap, Map.copyOf", STATIC);
    return List.of(
        mutable.ratio("programs", 0.8, programs),
        mutable.ratio("hit", 1.15, hits),
        mutable.ratio("miss", 1.0, misses),
        mutable.ratio("fill", 0.65, fill),
        mutable.ratio("iterate", 0.7, iterate),
        mutable.ratio("churn", 1.1, churn),
        mutable.ratio("create, put 4, read 4", 1.2, tiny),
        mutable.bytes(30, memory),
        new Sides("UniversalHashMap", "LinkedHashMap", LINKED)
            .ratio("memory of small maps", 1.0, smallMemory),
        flooded.ratio("flood of strings", 5, flood).where("keys", "strings"),
        flooded.ratio("flood of lists", 5, flood).where("keys", "lists"),
        frozen.ratio("hit", 0.9, hits),
        frozen.ratio("miss", 0.6, misses),
        frozen.ratio("build", 2.5, build),
        frozen.bytes(16, memory),
        new Sides("QuadraticMap", "FksMap", QUADRATIC).ratio("hit", 0.9, quadratic));
  }

  Experiment memory() {
    return memory;
  }

  Experiment smallMemory() {
    return smallMemory;
  }

  Experiment flood() {
    return flood;
  }

  List<Section> sections() {
    Experiment ordered =
        new Experiment(
                "Hit, counting integers in order",
                "Lookup.get",
                "query=ordered",
                "keys=counting",
                SIZES)
            .comparing(MUTABLE);
    Experiment slowestPut =
        new Experiment(
                "Slowest single `put` of a fill",
                "SlowestPut.fill",
                "keys=text",
                "size=100000,1000000")
            .comparing(MUTABLE)
            .in(Unit.MILLISECONDS)
            .timed(cell -> Timing.calls(1, 3));
    Experiment indexOf =
        new Experiment(
                "Position of a stored key", "IndexOf.indexOf", MIDDLE_SIZE, "keys=text,fresh")
            .comparing(Contest.of("FksSet", "Sux4J"));
    return List.of(
        new Section("programs", "Whole programs", programs),
        new Section("hits", "Object maps: hits", hits, ordered),
        new Section("misses", "Object maps: misses", misses),
        new Section("fill", "Object maps: filling", fill, tiny, slowestPut),
        new Section(
            "collector",
            "Object maps: filling under the parallel collector",
            Jvm.PARALLEL_COLLECTOR,
            List.of(fill("keys=text", "size=100000,1000000"))),
        new Section("iterate-churn", "Object maps: iteration and churn", iterate, churn),
        otherPeers(),
        new Section("build", "Static maps: building", build),
        new Section("quadratic", "Static maps: few keys", quadratic),
        new Section("index", "Static sets: indexOf", indexOf));
  }

  private static Section otherPeers() {
    return new Section(
        "peers",
        "Object maps: other libraries",
        new Experiment("Lookup", "Lookup.get", "keys=text", MIDDLE_SIZE, "query=hit,miss")
            .comparing(OTHERS),
        new Experiment("Fill from empty", "Fill.fill", "keys=text", MIDDLE_SIZE)
            .comparing(OTHERS)
            .wholeTables());
  }
}
