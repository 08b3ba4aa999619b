package io.unihash.perfect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.testing.Floods;
import io.unihash.testing.SecondJvm;
import io.unihash.testing.Serialization;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What only a second JVM can show. */
class DictionaryProcessTest {
  @Test
  void anotherJvmWithoutFastutilBuildsTheSameTablesFromOneSeed() throws Exception {
    String output = SecondJvm.outputOf(Probe.class, FksMap.class);
    assertEquals(Probe.report(1), output);
    assertNotEquals(Probe.report(2), output);
  }

  @Test
  void withoutASeedEachTableDrawsItsOwnFunctions() {
    List<Integer> keys = new Random(1).ints(100).boxed().toList();
    // A draw succeeds with probability about 0.6, so 60 equal counts would be a one in 10^13
    // chance.
    assertTrue(
        Stream.generate(() -> QuadraticSet.copyOf(keys).stats()).limit(60).distinct().count() > 1);
  }

  /** Uses all four object classes, their views and their serialized form. */
  static final class Probe {
    private Probe() {}

    public static void main(String[] arguments) throws Exception {
      System.out.print(report(1));
    }

    static String report(long seed) throws Exception {
      Map<String, Integer> entries = new LinkedHashMap<>();
      Floods.strings(8).forEach(key -> entries.put(key, entries.size()));
      IntStream.range(0, 1_000).forEach(number -> entries.put("key " + number, number));
      var fksMap = FksMap.<String, Integer>builder().seed(seed).putAll(entries).build();
      var quadraticMap = QuadraticMap.<String, Integer>builder().seed(seed).putAll(entries).build();
      var fksSet = FksSet.<String>builder().seed(seed).addAll(entries.keySet()).build();
      var quadraticSet = QuadraticSet.<String>builder().seed(seed).addAll(entries.keySet()).build();
      List<Integer> draws = new ArrayList<>();
      for (int i = 0; i < 40; i++) {
        draws.add(
            QuadraticSet.<String>builder()
                .seed(seed + i)
                .addAll(Floods.strings(5))
                .build()
                .stats()
                .draws());
      }
      return List.of(
              draws,
              List.of(fksMap.stats(), quadraticMap.stats(), fksSet.stats(), quadraticSet.stats()),
              List.of(fksMap.keySet(), quadraticMap.values(), fksSet.indexOf("key 7")),
              Serialization.copy(List.of(fksMap, quadraticMap, fksSet, quadraticSet)))
          .toString();
    }
  }
}
