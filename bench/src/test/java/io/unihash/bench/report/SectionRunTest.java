package io.unihash.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.unihash.bench.plan.Job;
import io.unihash.bench.run.Cell;
import io.unihash.bench.run.Timing;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.runner.RunnerException;

class SectionRunTest {
  private final List<String> launched = new ArrayList<>();

  @Test
  void rivalsAlternateAndAgreeingForksEndTheRun() {
    run(Map.of("a", 1.2)).measure(List.of(job("a", 2), job("b", 2), job("c", 1)));
    assertEquals(List.of("a", "b", "c", "a", "b"), launched);
  }

  @Test
  void theFewDecidingForksGoToTheWorstDisagreement() {
    run(Map.of("a", 1.5, "b", 0.4)).measure(List.of(job("a", 2), job("b", 2)));
    assertEquals(List.of("a", "b", "a", "b", "b"), launched);
  }

  @Test
  void aFailedCellIsReportedOnceAndTheRestGoOn() {
    SectionRun run = run(Map.of());
    assertEquals(2, run.measure(List.of(job("broken", 2), job("b", 2))).size());
    assertEquals(List.of(job("broken", 2).cell()), run.failed());
  }

  /** Every first fork scores 1, and later ones what the map says. */
  private SectionRun run(Map<String, Double> laterScores) {
    return new SectionRun(
        job -> {
          String subject = job.cell().param(Cell.SUBJECT);
          launched.add(subject);
          if (subject.equals("broken")) {
            throw new RunnerException("broken");
          }
          boolean first = Collections.frequency(launched, subject) == 1;
          return JmhJson.fork(job.cell(), first ? 1 : laterScores.getOrDefault(subject, 1.0));
        },
        new PrintStream(OutputStream.nullOutputStream()));
  }

  private static Job job(String subject, int forks) {
    return new Job(new Cell("Lookup.get", Map.of(Cell.SUBJECT, subject)), Timing.SHORT, forks);
  }
}
