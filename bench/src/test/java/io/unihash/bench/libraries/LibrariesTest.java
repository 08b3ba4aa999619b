package io.unihash.bench.libraries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.collections.UniversalLinkedHashMap;
import java.util.LinkedHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LibrariesTest {
  private static final SwappingLoader PLAIN = new SwappingLoader("HashMap");
  private static final SwappingLoader SWAPPED = new SwappingLoader("UniversalHashMap");

  @ParameterizedTest
  @ValueSource(strings = {"jgrapht", "csv", "json", "jackson", "yaml", "table", "multimap"})
  void aJobDoesRealWorkAndGivesOneAnswerWithEitherMap(String job) throws Exception {
    long answer = PLAIN.prepare(job).getAsLong();
    assertTrue(answer > 50_000, job + " gives " + answer);
    assertEquals(answer, SWAPPED.prepare(job).getAsLong());
  }

  @Test
  void aLibraryThenMakesOurMaps() throws Exception {
    assertSame(LinkedHashMap.class, linkedMapOfGuava(PLAIN).getClass());
    assertSame(UniversalLinkedHashMap.class, linkedMapOfGuava(SWAPPED).getClass());
  }

  private static Object linkedMapOfGuava(ClassLoader loader) throws ReflectiveOperationException {
    return loader
        .loadClass("com.google.common.collect.Maps")
        .getMethod("newLinkedHashMap")
        .invoke(null);
  }
}
