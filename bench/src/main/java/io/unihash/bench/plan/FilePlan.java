package io.unihash.bench.plan;

import io.unihash.bench.plan.Target.Sides;
import io.unihash.bench.run.Cell;
import io.unihash.bench.run.Timing;
import java.util.List;

/** The experiments and targets of the dictionary files. */
final class FilePlan {
  private static final String MILLION = "size=1000000";
  private static final Contest STORES = Contest.of("FksFile", "PalDB", "Sparkey");

  /** A reader must first fault in the pages of its mapping. */
  private static final Timing MAPPED = new Timing(5, 4, 150);

  private final Experiment lookups =
      new Experiment("Lookup", "FileLookup.get", MILLION, "query=hit,miss")
          .comparing(STORES)
          .timed(cell -> MAPPED);

  private final Experiment size =
      new Experiment("Size on disk", "FileSize.footprint", MILLION).comparing(STORES).footprints();

  List<Target> targets() {
    Sides stores = new Sides("FksFile", "the better of PalDB and Sparkey", STORES);
    return List.of(
        stores.ratio("hit", 0.5, lookups).where("query", "hit"), stores.ratio("size", 1.0, size));
  }

  Section section() {
    return new Section(
        "files",
        "Dictionary files",
        lookups,
        new Experiment(
                "Lookup, in each of two threads", "FileLookupTwoThreads.get", MILLION, "query=hit")
            .comparing(STORES)
            .timed(cell -> MAPPED),
        size,
        new Experiment("Write", "FileBuild.build", MILLION)
            .comparing(STORES)
            .in(Unit.NANOSECONDS_AN_ENTRY)

            // PalDB takes seconds, in which it warms up.
            .timed(
                cell ->
                    cell.param(Cell.SUBJECT).equals("PalDB")
                        ? Timing.calls(0, 1)
                        : Timing.calls(1, 2)),
        new Experiment("Open, find one key, close", "FileOpen.open", MILLION)
            .comparing(STORES)
            .comparing(new Contest("FksFile.openUnverified", STORES.peers()))
            .in(Unit.MILLISECONDS)
            // Counted calls, since every open leaves a mapping for the collector to release.
            .timed(cell -> Timing.calls(20, 20)));
  }

  static List<Experiment> growth() {
    return List.of(
        new Experiment("Files: write", "FileBuild.build", "size=1000000,10000000")
            .beside("FksFile")
            .wholeTables(),
        new Experiment("Files: size on disk", "FileSize.footprint", "size=1000000,10000000")
            .beside("FksFile")
            .footprints());
  }
}
