package io.unihash.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.bench.plan.Job;
import io.unihash.bench.plan.Mode;
import io.unihash.bench.plan.Plan;
import io.unihash.bench.plan.Section;
import io.unihash.bench.plan.Section.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
  private static final Conditions CONDITIONS = new Conditions("Abacus", "words", "2001-02-03", 7);

  @TempDir Path directory;

  @Test
  void aFullRunFillsEveryTableAndDrawsWellFormedCharts() throws Exception {
    Plan plan = new Plan(Mode.FULL);
    saveAll(plan);
    String page = page(plan);
    for (String gap : List.of("{{", "ot measured", "| - |", "NaN", "quick run")) {
      assertFalse(page.contains(gap), gap);
    }
    plan.sections().stream()
        .flatMap(section -> section.experiments().stream())
        .forEach(shown -> assertTrue(page.contains("**" + shown.title() + "**"), shown.title()));
    assertTrue(page.contains("| Machine | Abacus |") && page.contains("| JDK | Test VM 17.0.0 |"));
    for (String chart : List.of("charts/headline.svg", "charts/flood.svg", "charts/growth.svg")) {
      assertTrue(page.contains("](" + chart + ")"), chart);
      Path file = directory.resolve(chart);
      var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
      assertEquals("svg", svg.getDocumentElement().getTagName());
      assertFalse(Files.readString(file).matches("(?s).*(NaN|Infinity).*"), chart);
    }
  }

  @Test
  void aQuickRunJudgesEveryTargetAndSaysThatItIsQuick() throws IOException {
    Plan plan = new Plan(Mode.QUICK);
    saveAll(plan);
    String page = page(plan);
    assertTrue(page.contains("This is a quick run"));
    assertFalse(targets(plan).contains("not measured"));
  }

  @Test
  void measuringASectionAgainReplacesItAndKeepsTheOthers() throws IOException {
    Plan plan = new Plan(Mode.FULL);
    saveAll(plan);
    save(plan, section(plan, "hits"), job -> isOurs(job) ? 3 : 10);
    String page = page(plan);
    assertTrue(page.contains("| HashMap | hit | 1.15 | 0.30 | met |"));
    assertTrue(page.contains("| HashMap | fill | 0.65 | 1.00 | **missed** |"));
  }

  @Test
  void anotherJvmsResultsNeverReachTheTargets() throws IOException {
    Plan plan = new Plan(Mode.FULL);
    saveAll(plan);
    String before = targets(plan);
    save(plan, section(plan, "jdk25"), job -> isOurs(job) ? 1 : 1000);
    save(plan, section(plan, "collector"), job -> isOurs(job) ? 1 : 1000);
    assertEquals(before, targets(plan));
  }

  @Test
  void cyclesAByteComeFromTheTimeOfACycleAndTheBytesOfTheWords() throws IOException {
    Plan plan = new Plan(Mode.FULL);
    save(
        plan,
        section(plan, "families"),
        job -> job.cell().equals(plan.hashes().cycle()) ? 0.25 : 128);
    assertTrue(page(plan).contains("| 0.50 | 0.50 | 0.50 | 0.50 |"));
  }

  @Test
  void aPartialRunSaysWhatItLacks() throws IOException {
    Plan plan = new Plan(Mode.FULL);
    save(plan, section(plan, "memory"), job -> 20);
    String page = page(plan);
    assertTrue(page.contains("| memory | 30 bytes | 20.0 bytes | met |"));
    assertTrue(page.contains("### Misses\n\nNot measured in this run."));
    assertFalse(page.contains(".svg"));
  }

  private static boolean isOurs(Job job) {
    return job.cell().param("subject").equals("UniversalHashMap");
  }

  private static Section section(Plan plan, String name) {
    return plan.sections().stream().filter(it -> it.name().equals(name)).findFirst().orElseThrow();
  }

  private void saveAll(Plan plan) throws IOException {
    for (Section section : plan.sections()) {
      save(plan, section, job -> 10);
    }
  }

  private void save(Plan plan, Section section, ToDoubleFunction<Job> score) throws IOException {
    List<String> documents =
        plan.jobs(section).stream()
            .map(
                job ->
                    section.jvm() == Jvm.ALLOCATION_PROFILER
                        ? JmhJson.counted(job.cell(), "gc.alloc.rate.norm", 0)
                        : JmhJson.fork(job.cell(), score.applyAsDouble(job)))
            .toList();
    new ResultStore(directory).save(section, documents, CONDITIONS);
  }

  private String targets(Plan plan) throws IOException {
    return new Page(plan, new ResultStore(directory).load(plan)).targets();
  }

  private String page(Plan plan) throws IOException {
    return Files.readString(new Page(plan, new ResultStore(directory).load(plan)).write(directory));
  }
}
