package io.unihash.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.bench.plan.Contest;
import io.unihash.bench.plan.Experiment;
import io.unihash.bench.plan.Target;
import io.unihash.bench.plan.Unit;
import io.unihash.bench.run.Cell;
import io.unihash.bench.run.Results;
import io.unihash.bench.run.Samples;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
  private static final double EXACT = 1e-9;

  private final Contest contest = Contest.of("ours", "a", "b");
  private final Experiment experiment =
      new Experiment("Hit", "Lookup.get", "keys=text", "size=10,1000").comparing(contest);
  private final Results results = new Results();

  @Test
  void aResultIsTheGeometricMeanOfRatiosToTheFastestPeerOfEachRow() {
    measure(0, 10, 80, 90);
    measure(1, 40, 50, 20);
    Outcome outcome = Outcome.of(target(0.5), results).orElseThrow();
    assertEquals(List.of(0.125, 2.0), outcome.ratios());
    assertEquals(0.5, outcome.result(), EXACT);
    assertEquals(2.0, outcome.worst());
    assertEquals(1, outcome.rowsLost());
    assertTrue(outcome.met());
  }

  @Test
  void aResultThatOnlyRoundsToItsTargetMissesIt() {
    measure(0, 854, 1000, 1000);
    measure(1, 854, 1000, 1000);
    assertFalse(Outcome.of(target(0.85), results).orElseThrow().met());
    String table = TargetTable.render(List.of(target(0.85), target(0.9)), results);
    assertTrue(table.startsWith("1 of 2 targets are met."), table);
    assertTrue(table.contains("| 0.85 | 0.854 | **missed** |"), table);
    assertTrue(table.contains("| 0.9 | 0.85 | met |"), table);
  }

  @Test
  void aMissingPeerLeavesTheTargetUnmeasuredRatherThanMet() {
    measure(0, 1, 10, 10);
    results.add(JmhJson.fork(cell(1, "ours"), 1)).add(JmhJson.fork(cell(1, "a"), 10));
    String table = TargetTable.render(List.of(target(0.9)), results);
    assertTrue(table.startsWith("0 of 1 targets are met; 1 not measured."), table);
  }

  @Test
  void eachRoundOfForksGivesAResultOfItsOwn() {
    for (double ours : new double[] {4, 8}) {
      measure(0, ours, 10, 10);
      measure(1, ours, 10, 10);
    }
    Outcome outcome = Outcome.of(target(1), results).orElseThrow();
    assertEquals(0.6, outcome.result(), EXACT);
    assertEquals(0.4, outcome.byFork().get(0), EXACT);
    assertEquals(0.8, outcome.byFork().get(1), EXACT);
  }

  @Test
  void aThirdForkOutvotesADisturbedOne() {
    assertEquals(
        11, new Samples(List.of(List.of(30.0), List.of(9.0, 11.0), List.of(11.0))).score());
  }

  @Test
  void theErrorIsStudentsIntervalOverAllIterations() {
    // Mean 10, standard deviation 1, and t = 4.303 for two degrees of freedom.
    Samples samples = new Samples(List.of(List.of(9.0, 10.0), List.of(11.0)));
    assertEquals(4.303 / Math.sqrt(3) / 10, samples.relativeError(), 1e-4);
  }

  @Test
  void aCounterTakesThePlaceOfTheTime() {
    results.add(JmhJson.counted(cell(0, "ours"), "bytesPerEntry", 27.5));
    assertEquals(27.5, results.get(cell(0, "ours")).orElseThrow().score());
  }

  @Test
  void unitsConvertFromNanosecondsForAWholeTable() {
    assertEquals(7, Unit.NANOSECONDS_AN_ENTRY.convert(7000, cell(1, "ours")));
    assertEquals(2.5, Unit.MILLISECONDS.convert(2_500_000, cell(1, "ours")));
  }

  @Test
  void aTableShowsEveryCellAndItsLossesInBoldInAnyLocale() {
    results.add(JmhJson.fork(cell(0, "ours"), 9, 10, 11));
    results.add(JmhJson.fork(cell(0, "a"), 80)).add(JmhJson.fork(cell(0, "b"), 12_345));
    measure(1, 40, 50, 20);
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertEquals(
          """
          **Hit** (ns; keys: text)

          | size | ours | a | b | ours / best peer |
          | --- | --: | --: | --: | --: |
          | 10 | 10.0 ±25% | 80.0 | 12,300 | 0.13 |
          | 1,000 | 40.0 | 50.0 | 20.0 | **2.00** |
          """,
          new CellTable(experiment, results).render());
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void aTinyRatioKeepsTwoDigits() {
    assertEquals("0.00042", Figures.ratio(0.0004249));
  }

  @Test
  void aLogarithmicAxisGivesEachDecadeTheSameLength() {
    CurveChart.Axis upwards = new CurveChart.Axis(10, 1000, 200, -100);
    assertEquals(150, upwards.position(100), EXACT);
    assertEquals(100, upwards.position(1000), EXACT);
  }

  @Test
  void headlineBarsAreAsLongAsTheirRatiosAndALossHasItsOwnColour() {
    String svg =
        HeadlineChart.render(
            List.of(
                new Outcome(target(1), List.of(0.5), List.of()),
                new Outcome(target(1), List.of(2.0), List.of())));
    assertTrue(svg.contains("width='140.0' height='16.0' fill='" + Svg.BLUE), svg);
    assertTrue(svg.contains("width='560.0' height='16.0' fill='" + Svg.VERMILION), svg);
  }

  private Target target(double limit) {
    return new Target("Ours", "peers", "hit", limit, experiment, contest, experiment.rows());
  }

  private Cell cell(int row, String subject) {
    return experiment.cell(experiment.rows().get(row), subject);
  }

  private void measure(int row, double... timeBySubject) {
    for (int column = 0; column < timeBySubject.length; column++) {
      results.add(
          JmhJson.fork(cell(row, experiment.subjects().get(column)), timeBySubject[column]));
    }
  }
}
