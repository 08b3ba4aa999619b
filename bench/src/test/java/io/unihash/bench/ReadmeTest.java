package io.unihash.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.unihash.collections.Long2LongUniversalHashMap;
import io.unihash.collections.UniversalHashMap;
import io.unihash.core.CollisionAnalysis;
import io.unihash.core.HardPairs;
import io.unihash.core.HashFamilies;
import io.unihash.perfect.Codec;
import io.unihash.perfect.FksFile;
import io.unihash.perfect.FksMap;
import io.unihash.perfect.Long2LongFksMap;
import io.unihash.testing.Pages;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's examples. They are here because only this module sees all the others. */
class ReadmeTest {
  @Test
  void theReadmeShowsTheseExamples() throws IOException {
    Pages.assertExamplesAreIn("../README.md", ReadmeTest.class);
  }

  @Test
  void theMapCounts() {
    Map<String, Integer> counts = new UniversalHashMap<>();
    counts.merge("cat", 1, Integer::sum);
    assertEquals(Map.of("cat", 1), counts);
  }

  @Test
  void aFrozenMapNumbersItsKeysAndSurvivesAFile(@TempDir Path directory) throws IOException {
    FksMap<String, Integer> lengths = FksMap.toMap(List.of("cat", "horse"), String::length);
    int position = lengths.indexOf("horse"); // 1: a minimal perfect hash
    assertEquals(1, position);

    Path path = directory.resolve("lengths.fks");
    int length;
    FksFile.write(path, lengths, Codec.strings(), Codec.ints());
    try (var file = FksFile.open(path, Codec.strings(), Codec.ints())) {
      length = file.get("horse"); // 5
    }
    assertEquals(5, length);
  }

  @Test
  void aPrimitiveMapFreezes() {
    Long2LongMap totals = new Long2LongUniversalHashMap();
    totals.put(7L, 49L);
    Long2LongMap frozen = Long2LongFksMap.copyOf(totals);
    assertEquals(49L, frozen.get(7L));
  }

  @Example
  void keepsItsBound() {
    CollisionAnalysis.of(HashFamilies.multiplyShift(), 16)
        .worstPair(HardPairs.longs(16))
        .assertWithin(1.5);
  }
}
