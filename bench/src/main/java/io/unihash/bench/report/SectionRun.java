package io.unihash.bench.report;

import io.unihash.bench.plan.Job;
import io.unihash.bench.run.Cell;
import io.unihash.bench.run.Results;
import io.unihash.bench.run.Samples;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;

/** Measures the jobs of one section in rounds. A cell that fails does not stop the others. */
public final class SectionRun {
  /** Drawn functions and compilation differ by less than this; a disturbed machine by more. */
  private static final double TOLERATED_DISAGREEMENT = 1.25;

  /** At most one cell in this many gets a deciding fork, which bounds the length of a run. */
  private static final int CELLS_PER_DECIDER = 8;

  private final Launcher launcher;
  private final PrintStream progress;
  private final Results results = new Results();
  private final List<String> documents = new ArrayList<>();
  private final List<Cell> failed = new ArrayList<>();

  /** Creates a run that tells {@code progress} about every fork. */
  public SectionRun(Launcher launcher, PrintStream progress) {
    this.launcher = launcher;
    this.progress = progress;
  }

  /** Runs the jobs, and returns JMH's JSON document of each fork. */
  public List<String> measure(List<Job> jobs) {
    int rounds = jobs.stream().mapToInt(Job::forks).max().orElse(0);
    for (int round = 0; round < rounds; round++) {
      for (Job job : jobs) {
        if (round < job.forks() && !failed.contains(job.cell())) {
          fork(job);
        }
      }
    }
    List<Job> disputed =
        jobs.stream()
            .filter(job -> disagreement(job) > TOLERATED_DISAGREEMENT)
            .sorted(Comparator.comparingDouble(this::disagreement).reversed())
            .limit((jobs.size() + CELLS_PER_DECIDER - 1) / CELLS_PER_DECIDER)
            .toList();
    disputed.forEach(this::fork);
    return List.copyOf(documents);
  }

  /** Returns the cells that failed. */
  public List<Cell> failed() {
    return List.copyOf(failed);
  }

  private double disagreement(Job job) {
    return results.get(job.cell()).map(Samples::disagreement).orElse(1.0);
  }

  private void fork(Job job) {
    try {
      long start = System.nanoTime();
      String json = launcher.launch(job);
      documents.add(json);
      results.add(json);
      double score = new Results().add(json).get(job.cell()).orElseThrow().score();
      double seconds = (System.nanoTime() - start) / 1e9;
      progress.printf(Locale.ROOT, "%5.1f s %,18.2f  %s%n", seconds, score, job.cell());
    } catch (RunnerException e) {
      failed.add(job.cell());
      progress.println(e.getMessage());
    }
  }

  /** Runs one fork and returns its result in JMH's JSON format. */
  public interface Launcher {
    String launch(Job job) throws RunnerException;
  }
}
