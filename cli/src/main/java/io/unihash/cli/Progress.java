package io.unihash.cli;

import io.unihash.perfect.FksFileWriter;
import io.unihash.perfect.FksFileWriter.Phase;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;

/** The line that shows how far a build has come. */
final class Progress {
  private static final long NANOS_BETWEEN_LINES = 200_000_000;
  private static final int BAR = 20;

  private final Terminal console;
  private final LongSupplier clock;
  private String step = "";
  private double lastShare;
  private long stepStart;
  private long lastShown;

  Progress(Terminal console, LongSupplier clock) {
    this.console = console;
    this.clock = clock;
    lastShown = clock.getAsLong();
    stepStart = lastShown;
  }

  /**
   * Shows the step, unless a line has just been shown.
   *
   * @param share how much of the step is done, or -1 if that is not known
   */
  void report(String name, long rows, double share) {
    long now = clock.getAsLong();
    if (!step.isEmpty() && (!name.equals(step) || share < lastShare)) {
      stepStart = now;
    }
    step = name;
    lastShare = share;
    if (now - lastShown < NANOS_BETWEEN_LINES || now == stepStart) {
      return;
    }
    lastShown = now;
    double seconds = (now - stepStart) / 1e9;
    String counts = String.format(Locale.ROOT, "%,d rows, %,.0f a second", rows, rows / seconds);
    if (share <= 0) {
      console.status(name + " " + counts);
    } else {
      long left = Math.round(seconds * (1 - share) / share);
      console.status(
          String.format(
              Locale.ROOT,
              "%s [%-20s] %s, %d:%02d left",
              name,
              "#".repeat((int) (share * BAR)),
              counts,
              left / 60,
              left % 60));
    }
  }

  /**
   * Returns what shows a writer's progress.
   *
   * @param rows how many rows have been read
   * @param shareRead how much of the input those are, or -1
   */
  FksFileWriter.ProgressListener listener(
      LongSupplier rows, DoubleSupplier shareRead, boolean sharded) {
    return (phase, done, total) -> {
      if (total < 0 && done == rows.getAsLong()) {
        report("Reading", done, shareRead.getAsDouble());
      } else if (total < 0) {
        report("Copying", done, (double) done / rows.getAsLong());
      } else if (phase == Phase.INDEXING || (phase == Phase.HASHING && !sharded)) {
        report(phase == Phase.HASHING ? "Hashing" : "Indexing", done, (double) done / total);
      }
    };
  }

  void clear() {
    console.status("");
  }
}
