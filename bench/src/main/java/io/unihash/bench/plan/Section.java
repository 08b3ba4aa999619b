package io.unihash.bench.plan;

import java.util.List;

/**
 * A part of the page that is measured and stored as a whole.
 *
 * @param name what the command line and the results' files call it
 */
public record Section(String name, String title, Jvm jvm, List<Experiment> experiments) {
  Section(String name, String title, Experiment... experiments) {
    this(name, title, Jvm.STANDARD, List.of(experiments));
  }

  /** The JVM that runs a section. Sections on the same one share the cells they have in common. */
  public enum Jvm {
    STANDARD,
    JDK_25,
    PARALLEL_COLLECTOR,
    ALLOCATION_PROFILER
  }
}
