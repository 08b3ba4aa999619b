package io.unihash.bench.plan;

import static io.unihash.bench.plan.ObjectPlan.MIDDLE_SIZE;

import io.unihash.bench.plan.Section.Jvm;
import io.unihash.bench.run.Cell;
import io.unihash.bench.run.Timing;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** All sections and targets in the order of the page, and the forks that each section needs. */
public final class Plan {
  private final Mode mode;
  private final Curves curves = new Curves();
  private final HashPlan hashes = new HashPlan();
  private final List<Section> sections = new ArrayList<>();
  private final List<Target> targets = new ArrayList<>();

  /** Creates the plan of a mode. */
  public Plan(Mode mode) {
    this.mode = mode;
    ObjectPlan objects = new ObjectPlan(mode);
    PrimitivePlan primitives = new PrimitivePlan(mode);
    FilePlan files = new FilePlan();
    targets.addAll(objects.targets());
    targets.addAll(primitives.targets());
    targets.addAll(hashes.targets());
    targets.addAll(files.targets());

    sections.addAll(objects.sections());
    sections.addAll(primitives.sections());
    sections.add(hashes.section());
    sections.add(files.section());
    sections.add(
        new Section(
            "memory", "Memory", objects.memory(), objects.smallMemory(), primitives.memory()));
    sections.add(section("flood", "Floods", List.of(objects.flood()), curves.floods()));
    sections.add(
        section(
            "growth",
            "Growth to ten million keys",
            curves.growth(),
            Curves.memoryOfLargest(),
            FilePlan.growth()));
    sections.add(newerJdk());
  }

  public Mode mode() {
    return mode;
  }

  public Curves curves() {
    return curves;
  }

  public HashPlan hashes() {
    return hashes;
  }

  public List<Section> sections() {
    return List.copyOf(sections);
  }

  public List<Target> targets() {
    return List.copyOf(targets);
  }

  /** Returns the work of a section, without the cells that an earlier section measures. */
  public List<Job> jobs(Section section) {
    Set<Cell> taken = new HashSet<>();
    sections.stream()
        .takeWhile(earlier -> !earlier.equals(section))
        .filter(earlier -> earlier.jvm() == section.jvm())
        .flatMap(earlier -> earlier.experiments().stream())
        .forEach(experiment -> taken.addAll(experiment.cells()));
    Set<Cell> targeted =
        section.jvm() == Jvm.STANDARD
            ? targets.stream()
                .flatMap(target -> target.cells().stream())
                .collect(Collectors.toSet())
            : Set.of();

    List<Job> jobs = new ArrayList<>();
    for (Experiment experiment : section.experiments()) {
      for (Cell cell : experiment.cells()) {
        if (taken.add(cell) && (mode != Mode.QUICK || targeted.contains(cell))) {
          jobs.add(job(cell, experiment.timing(cell), targeted.contains(cell)));
        }
      }
    }
    return jobs;
  }

  private Job job(Cell cell, Timing timing, boolean targeted) {
    if (mode == Mode.SMOKE) {
      return new Job(cell, timing.singleCalls() ? Timing.calls(0, 1) : Timing.SMOKE, 1);
    }
    return new Job(cell, timing, mode == Mode.FULL && targeted ? 2 : 1);
  }

  @SafeVarargs
  private static Section section(String name, String title, List<Experiment>... groups) {
    List<Experiment> experiments = new ArrayList<>();
    for (List<Experiment> group : groups) {
      experiments.addAll(group);
    }
    return new Section(name, title, Jvm.STANDARD, experiments);
  }

  private static Section newerJdk() {
    String longs = PrimitivePlan.LONGS;
    // After the usual warm-up, times on this JDK can still be falling.
    Timing patient = new Timing(8, 4, 125);
    return new Section(
        "jdk25",
        "JDK 25",
        Jvm.JDK_25,
        List.of(
            ObjectPlan.lookups("Object maps: lookup", "keys=text", MIDDLE_SIZE, "query=hit,miss")
                .timed(cell -> patient),
            ObjectPlan.fill("keys=text", MIDDLE_SIZE).timed(cell -> patient),
            PrimitivePlan.lookups(
                    "Primitive maps: lookup", longs, "keys=random", MIDDLE_SIZE, "query=hit,miss")
                .timed(cell -> patient),
            PrimitivePlan.fill(longs, "keys=random", MIDDLE_SIZE).timed(cell -> patient)));
  }
}
