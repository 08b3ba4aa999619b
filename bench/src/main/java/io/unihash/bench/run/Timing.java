package io.unihash.bench.run;

/**
 * How long one fork runs. The set-up uses up most of the first warm-up iteration.
 *
 * @param millis the length of an iteration, or 0 if an iteration is a single call
 */
public record Timing(int warmups, int iterations, int millis) {
  /** For calls that take microseconds, which the compiler has finished with in 0.3 s. */
  public static final Timing SHORT = new Timing(5, 4, 80);

  /** For calls that run more code and make garbage. */
  private static final Timing BULK = new Timing(5, 4, 125);

  /** Only shows that a benchmark runs. */
  public static final Timing SMOKE = new Timing(0, 1, 10);

  /** Returns the timing of single calls, for work that takes seconds or reports its own figure. */
  public static Timing calls(int warmups, int iterations) {
    return new Timing(warmups, iterations, 0);
  }

  /** Returns the timing that suits a cell. */
  public static Timing of(Cell cell) {
    // After the usual warm-up, times on JDK 25 can still be falling.
    if (cell.param(Forks.JVM).equals("25")) {
      return new Timing(8, 4, 125);
    }
    return switch (cell.benchmark()) {
      // Much to compile, and the collector must be met often.
      case "Programs.run" -> new Timing(4, 4, 500);
      case "Libraries.run" -> new Timing(8, 4, 500);
      case "Memory.footprint", "FileSize.footprint", "Minimal.footprint", "Keyless.footprint" ->
          calls(0, 1);
      // The set-up has built one already.
      case "Minimal.build", "Keyless.build" -> cell.size() > 100_000 ? calls(0, 1) : calls(3, 3);
      case "SlowestPut.fill" -> calls(1, 3);
      // Counted, since every open may leave a mapping for the collector to release.
      case "FileOpen.open" -> calls(20, 20);
      // PalDB takes seconds, in which it warms up.
      case "FileBuild.build" ->
          cell.size() > 1_000_000 || cell.param(Cell.SUBJECT).equals("PalDB")
              ? calls(0, 1)
              : calls(1, 2);
      // A reader must first fault in the pages of its mapping.
      case "FileLookup.get", "FileLookupTwoThreads.get" -> new Timing(5, 4, 150);
      case "Flood.fillAndRead" -> takesQuadraticTime(cell) ? calls(0, 1) : BULK;
      // Two threads leave the compiler no core of its own.
      case "Shared.request" -> new Timing(5, 4, 250);
      case "Churn.replace", "Cache.request" -> BULK;
      case "Iterate.entries" -> SHORT;
      default -> Catalog.handlesWholeTable(cell) ? ofWholeTable(cell.size()) : SHORT;
    };
  }

  private static Timing ofWholeTable(long size) {
    if (size > 1_000_000) {
      return calls(0, 1);
    }
    return size > 100_000 ? new Timing(3, 3, 200) : BULK;
  }

  /** HashMap escapes it on strings, which it can sort. */
  private static boolean takesQuadraticTime(Cell cell) {
    String subject = cell.param(Cell.SUBJECT);
    return cell.size() > 10_000
        && (subject.equals("fastutil")
            || subject.equals("Map.copyOf")
            || subject.equals("JCTools")
            || (subject.matches("(Concurrent)?HashMap") && cell.param("keys").equals("lists")));
  }

  /** Returns whether an iteration is a single call. */
  public boolean singleCalls() {
    return millis == 0;
  }
}
