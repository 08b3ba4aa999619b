package io.unihash.bench.shared;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import io.unihash.bench.keys.Queries;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceTest {
  private static List<Integer> answers(String name, String subject) {
    Service service = Service.named(name, subject, 1_000);
    return IntStream.range(0, 6)
        .mapToObj(turn -> service.serve(turn % 2, turn / 2 * Queries.BATCH))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "routes, ConcurrentUniversalHashMap",
    "counters, ConcurrentUniversalHashMap",
    "counters, ConcurrentLong2Long",
    "loading, ConcurrentUniversalHashMap",
    "sessions, ConcurrentUniversalHashMap",
    "seen, ConcurrentUniversalHashMap",
    "seen, JCTools"
  })
  void aSubjectAnswersAsConcurrentHashMapDoes(String name, String subject) {
    List<Integer> expected = answers(name, "ConcurrentHashMap");
    assertNotEquals(0, expected.get(0));
    assertEquals(expected, answers(name, subject));
  }
}
