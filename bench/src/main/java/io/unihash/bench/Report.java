package io.unihash.bench;

import io.unihash.bench.plan.Job;
import io.unihash.bench.plan.Mode;
import io.unihash.bench.plan.Plan;
import io.unihash.bench.plan.Section;
import io.unihash.bench.plan.Section.Jvm;
import io.unihash.bench.report.Conditions;
import io.unihash.bench.report.Page;
import io.unihash.bench.report.ResultStore;
import io.unihash.bench.report.ResultStore.Measurements;
import io.unihash.bench.report.SectionRun;
import io.unihash.bench.run.Cell;
import io.unihash.bench.run.Forks;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Measures sections of the plan, keeps their results and writes the page from all that are kept.
 */
final class Report {
  static final Set<String> OPTIONS =
      Set.of("--quick", "--smoke", "--jdk25", "--words", "--results", "--out");

  private final Arguments arguments;
  private final Plan plan;
  private final Path resultsDirectory;
  private final Path pageDirectory;

  Report(Arguments arguments) {
    this.arguments = arguments;
    if (!arguments.settings().isEmpty()) {
      throw new UsageException("A report takes no parameters. Use bench/run compare for those.");
    }
    Mode mode = mode(arguments);
    plan = new Plan(mode);
    Path results =
        arguments
            .last("--results")
            .map(Path::of)
            .orElse(Arguments.root().resolve("bench/target/results"));
    resultsDirectory = results.resolve(mode.name().toLowerCase(Locale.ROOT));
    // The figures of a smoke test must never reach the manual.
    Path usual = mode == Mode.SMOKE ? resultsDirectory : Arguments.root().resolve("docs");
    pageDirectory = arguments.last("--out").map(Path::of).orElse(usual);
  }

  void measureAndWrite() throws IOException, RunnerException {
    List<Cell> failed = new ArrayList<>();
    for (Section section : chosenSections()) {
      failed.addAll(measure(section));
    }
    write();
    if (!failed.isEmpty()) {
      throw new RunnerException("These cells failed and are missing from the page: " + failed);
    }
  }

  void write() throws IOException {
    Measurements measurements = new ResultStore(resultsDirectory).load(plan);
    if (measurements.conditions().isEmpty()) {
      throw new UsageException(
          "There are no results in " + resultsDirectory + ". Run bench/run report first.");
    }
    Page page = new Page(plan, measurements);
    System.out.println(page.targets());
    System.out.println("Wrote " + page.write(pageDirectory));
  }

  /** Checks the whole command line first, since a mistake should not show after 20 minutes. */
  private List<Section> chosenSections() {
    List<String> names = plan.sections().stream().map(Section::name).toList();
    for (String name : arguments.words()) {
      if (!names.contains(name)) {
        throw new UsageException("There is no section " + name + ". Choose from " + names);
      }
    }
    boolean hasNewerJdk = newerJava().isPresent();
    List<Section> chosen = new ArrayList<>();
    for (Section section : plan.sections()) {
      boolean named = arguments.words().contains(section.name());
      if ((!named && !arguments.words().isEmpty()) || plan.jobs(section).isEmpty()) {
        continue;
      }
      if (section.jvm() != Jvm.JDK_25 || hasNewerJdk) {
        chosen.add(section);
      } else {
        System.out.println("Leaving out jdk25: pass --jdk25=HOME or set JDK25_HOME.");
      }
    }
    return chosen;
  }

  private List<Cell> measure(Section section) throws IOException {
    List<Job> jobs = plan.jobs(section);
    Forks forks = forks(section.jvm());
    System.out.println(
        "== " + section.name() + ": " + jobs.stream().mapToInt(Job::forks).sum() + " forks");
    long start = System.nanoTime();
    SectionRun run =
        new SectionRun(job -> Forks.json(List.of(forks.run(job.cell(), job.timing()))), System.out);
    List<String> documents = run.measure(jobs);
    long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
    String text =
        arguments
            .last("--words")
            .map(file -> "the word list " + Path.of(file).getFileName())
            .orElse("the names of the Unicode characters");
    new ResultStore(resultsDirectory).save(section, documents, Conditions.now(text, seconds));
    System.out.println("== " + section.name() + " took " + seconds + " s");
    return run.failed();
  }

  private Forks forks(Jvm jvm) {
    List<String> args = new ArrayList<>(arguments.forkArgs());
    if (jvm == Jvm.PARALLEL_COLLECTOR) {
      args.addAll(List.of("-XX:-UseG1GC", "-XX:+UseParallelGC"));
    }
    if (jvm == Jvm.ALLOCATION_PROFILER) {
      // The compiler could otherwise remove a box that a less lucky caller would pay for.
      args.addAll(List.of("-XX:-DoEscapeAnalysis", "-XX:-EliminateAutoBox"));
    }
    return new Forks(
        jvm == Jvm.JDK_25 ? newerJava().orElseThrow() : null,
        args,
        jvm == Jvm.ALLOCATION_PROFILER ? List.of("gc") : List.of(),
        false);
  }

  private Optional<String> newerJava() {
    return arguments
        .last("--jdk25")
        .or(() -> Optional.ofNullable(System.getenv("JDK25_HOME")))
        .map(Arguments::launcherIn);
  }

  private static Mode mode(Arguments arguments) {
    if (arguments.has("--smoke")) {
      return Mode.SMOKE;
    }
    return arguments.has("--quick") ? Mode.QUICK : Mode.FULL;
  }
}
