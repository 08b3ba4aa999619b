package io.unihash.bench.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProgramsTest {
  private static final Corpus CORPUS = new Corpus();

  @ParameterizedTest
  @EnumSource(Program.class)
  void aProgramDoesRealWorkAndGivesOneAnswerWithEitherMap(Program program) {
    long answer = program.run(Tables.named("HashMap"), CORPUS);
    assertTrue(answer > 100_000, program + " gives " + answer);
    assertEquals(answer, program.run(Tables.named("UniversalHashMap"), CORPUS));
  }
}
