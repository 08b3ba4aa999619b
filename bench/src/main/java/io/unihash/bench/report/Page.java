package io.unihash.bench.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.unihash.bench.plan.Experiment;
import io.unihash.bench.plan.Plan;
import io.unihash.bench.plan.Section;
import io.unihash.bench.plan.Section.Jvm;
import io.unihash.bench.report.ResultStore.Measurements;
import io.unihash.bench.run.Forks;
import io.unihash.bench.run.Results;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Fills the page's template, which holds all its prose, with tables and charts. */
public final class Page {
  private static final String NOT_MEASURED = "Not measured in this run.";

  private final Plan plan;
  private final Measurements measurements;
  private final Results standard;
  private final Map<String, String> charts = new LinkedHashMap<>();

  /** Creates the page of whatever part of a plan has been measured. */
  public Page(Plan plan, Measurements measurements) {
    this.plan = plan;
    this.measurements = measurements;
    this.standard = measurements.on(Jvm.STANDARD);
  }

  /** Writes {@code benchmarks.md} and {@code charts/} into a directory, and returns the page. */
  public Path write(Path directory) throws IOException {
    String text = template();
    for (Map.Entry<String, String> part : parts().entrySet()) {
      text = text.replace("{{" + part.getKey() + "}}", part.getValue().strip());
    }
    Files.createDirectories(directory.resolve("charts"));
    for (Map.Entry<String, String> chart : charts.entrySet()) {
      Files.writeString(directory.resolve(chart.getKey()), chart.getValue());
    }
    return Files.writeString(directory.resolve("benchmarks.md"), text.replaceAll("\n{3,}", "\n\n"));
  }

  /** Returns the table of targets in Markdown. */
  public String targets() {
    return TargetTable.render(plan.targets(), standard);
  }

  private Map<String, String> parts() {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put("mode", modeWarning());
    parts.put("headline chart", headline());
    parts.put("targets", targets());
    parts.put("flood chart", curves("flood", "Keys with one hash code", plan.curves().floods()));
    parts.put("growth chart", curves("growth", "Growth, random keys", plan.curves().growth()));
    plan.sections().forEach(section -> parts.put(section.name(), tables(section)));
    parts.put("cycles", CycleTable.render(plan.hashes(), standard));
    parts.put("machine", distinct(Conditions::machine));
    parts.put("text", distinct(Conditions::text));
    parts.put("date", distinct(Conditions::date));
    parts.put("jdk", jdks(Jvm.STANDARD));
    parts.put("newer jdk", jdks(Jvm.JDK_25));
    parts.put("flags", String.join(" ", Forks.STANDARD_ARGS));
    parts.put("sections", sectionList());
    return parts;
  }

  private String modeWarning() {
    return switch (plan.mode()) {
      case FULL -> "";
      case QUICK ->
          "**This is a quick run:** one fork a cell, only the cells behind a target, and no fresh"
              + " or counting keys.";
      case SMOKE -> "**This is a smoke test. Its figures mean nothing.**";
    };
  }

  private String headline() {
    List<Outcome> shown =
        HeadlineChart.select(
            plan.targets().stream()
                .flatMap(target -> Outcome.of(target, standard).stream())
                .toList());
    return shown.isEmpty()
        ? ""
        : chart("headline", "Time relative to the peers", HeadlineChart.render(shown));
  }

  private String curves(String name, String title, List<Experiment> panels) {
    return CurveChart.isComplete(panels, standard)
        ? chart(name, title, CurveChart.render(title, panels, standard))
        : "";
  }

  private String chart(String name, String description, String svg) {
    String file = "charts/" + name + ".svg";
    charts.put(file, svg);
    return "![" + description + "](" + file + ")";
  }

  private String tables(Section section) {
    if (!measurements.conditions().containsKey(section.name())) {
      return NOT_MEASURED;
    }
    return section.experiments().stream()
        .map(experiment -> new CellTable(experiment, measurements.on(section.jvm())).render())
        .collect(Collectors.joining("\n"));
  }

  private String sectionList() {
    MarkdownTable table = new MarkdownTable(List.of("Section", "Measures", "Seconds"), 2);
    for (Section section : plan.sections()) {
      Conditions run = measurements.conditions().get(section.name());
      String seconds = run == null ? "-" : Figures.count(run.seconds());
      table.add(List.of("`" + section.name() + "`", section.title(), seconds));
    }
    return table.toString();
  }

  private String distinct(Function<Conditions, String> field) {
    return measurements.conditions().values().stream()
        .map(field)
        .distinct()
        .collect(Collectors.joining("; "));
  }

  private String jdks(Jvm jvm) {
    List<String> jdks = measurements.on(jvm).jdks();
    return jdks.isEmpty() ? "not measured" : String.join("; ", jdks);
  }

  private static String template() throws IOException {
    try (InputStream template = Page.class.getResourceAsStream("benchmarks.md")) {
      return new String(Objects.requireNonNull(template).readAllBytes(), UTF_8);
    }
  }
}
