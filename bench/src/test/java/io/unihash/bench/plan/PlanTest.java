package io.unihash.bench.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.unihash.bench.plan.Section.Jvm;
import io.unihash.bench.run.Catalog;
import io.unihash.bench.run.Cell;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PlanTest {
  private final Plan plan = new Plan(Mode.FULL);

  @Test
  void everyJobNamesABenchmarkAndSetsExactlyItsParameters() {
    Map<String, Map<String, String>> benchmarks = Catalog.all();
    for (Section section : plan.sections()) {
      for (Job job : plan.jobs(section)) {
        Cell cell = job.cell();
        assertEquals(
            benchmarks.getOrDefault(cell.benchmark(), Map.of()).keySet(),
            cell.params().keySet(),
            cell.toString());
      }
    }
  }

  @Test
  void everyCellBehindATargetIsOneJobOfTwoForks() {
    Map<Cell, List<Integer>> forks =
        plan.sections().stream()
            .filter(section -> section.jvm() == Jvm.STANDARD)
            .flatMap(section -> plan.jobs(section).stream())
            .collect(
                Collectors.groupingBy(
                    Job::cell, Collectors.mapping(Job::forks, Collectors.toList())));
    for (Target target : plan.targets()) {
      assertFalse(target.cells().isEmpty(), target.measure());
      target.cells().forEach(cell -> assertEquals(List.of(2), forks.get(cell), cell.toString()));
    }
  }
}
