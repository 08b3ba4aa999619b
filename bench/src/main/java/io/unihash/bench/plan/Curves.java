package io.unihash.bench.plan;

import io.unihash.bench.run.Cell;
import io.unihash.bench.run.Timing;
import java.util.List;

/** The experiments that follow a cost over many sizes, and that the page also draws. */
public final class Curves {
  private static final String SIZES = ObjectPlan.SIZES + ",10000000";
  private static final String KEYS = "keys=random";
  private static final int LARGEST_FLOOD = 16_384;
  private static final Contest FROZEN = Contest.of("FksMap", "HashMap");

  private final List<Experiment> floods = List.of(flood("strings"), flood("lists"));

  private final List<Experiment> growth =
      List.of(
          new Experiment("Object maps: fill or build", "Fill.fill", KEYS, SIZES)
              .comparing(ObjectPlan.MUTABLE)
              .comparing(FROZEN)
              .using("Build.copyOf", "FksMap")
              .wholeTables(),
          new Experiment("Object maps: hit", "Lookup.get", "query=hit", KEYS, SIZES)
              .comparing(ObjectPlan.MUTABLE)
              .comparing(FROZEN),
          new Experiment(
                  "Long2Long maps: fill or build",
                  "PrimitiveFill.fill",
                  PrimitivePlan.LONGS,
                  KEYS,
                  SIZES)
              .comparing(PrimitivePlan.MUTABLE)
              .comparing(PrimitivePlan.STATIC)
              .wholeTables(),
          PrimitivePlan.lookups(
              "Long2Long maps: hit", PrimitivePlan.LONGS, "query=hit", KEYS, SIZES));

  Curves() {}

  /** Returns the cost of colliding keys, one experiment for each kind. */
  public List<Experiment> floods() {
    return floods;
  }

  /** Returns the cost of building and reading, up to ten million keys. */
  public List<Experiment> growth() {
    return growth;
  }

  /** Without peers: JOL needs half a minute to walk ten million nodes of a HashMap. */
  static List<Experiment> memoryOfLargest() {
    return List.of(
        new Experiment(
                "Memory", "Memory.footprint", "steps=1", "size=10000000", "type=Object,Long2Long")
            .beside("UniversalHashMap", "FksMap")
            .footprints());
  }

  private static Experiment flood(String keys) {
    return new Experiment(
            "Colliding " + keys + ": build and read",
            "Flood.fillAndRead",
            "input=colliding",
            "keys=" + keys,
            "size=256,2048," + LARGEST_FLOOD)
        .comparing(Contest.of("UniversalHashMap", "HashMap", "fastutil", "Map.copyOf"))
        .beside("FksMap")
        .in(Unit.NANOSECONDS_AN_ENTRY)
        .timed(cell -> takesSeconds(cell) ? Timing.calls(0, 1) : Timing.SHORT);
  }

  /** These peers need quadratic time. HashMap escapes it on strings, which it can sort. */
  private static boolean takesSeconds(Cell cell) {
    return cell.size() == LARGEST_FLOOD
        && switch (cell.param(Cell.SUBJECT)) {
          case "fastutil", "Map.copyOf" -> true;
          case "HashMap" -> cell.param("keys").equals("lists");
          default -> false;
        };
  }
}
