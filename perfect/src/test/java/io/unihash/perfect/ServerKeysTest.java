package io.unihash.perfect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.HashFamilies;
import io.unihash.core.KeyHasher;
import io.unihash.testing.ContentKind;
import io.unihash.testing.ContentKind.Fed;
import io.unihash.testing.CountingKey;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Addresses, paths, value classes and a file's arrays as the keys of a dictionary. */
class ServerKeysTest {
  private final CountingKey.Calls calls = new CountingKey.Calls();

  @Property(seed = "1", tries = 3)
  void aFloodAroundAnyKindOfContentCostsOneComparisonAHit(
      @ForAll @IntRange(min = 2, max = 400) int count) {
    for (ContentKind kind : ContentKind.values()) {
      FksSet<Object> set =
          IntStream.range(0, count)
              .mapToObj(number -> ContentKind.colliding(kind.value(number), calls))
              .collect(FksSet.collector());
      calls.reset();
      for (int number = 0; number < count; number++) {
        assertEquals(number, set.indexOf(ContentKind.colliding(kind.equalValue(number), calls)));
      }
      assertEquals(count, calls.equalities, kind::name);
    }
  }

  @Test
  void addressesOfOneNetworkAndHashablesDoNotOverflow() {
    for (ContentKind kind : List.of(ContentKind.SOCKET, ContentKind.HASHABLE)) {
      FksSet<Object> set =
          IntStream.range(0, ContentKind.NUMBERS).mapToObj(kind::value).collect(FksSet.collector());
      assertEquals(0, set.stats().overflowKeys());
    }
  }

  @Test
  @SuppressWarnings("IdentityHashMapUsage")
  void anIdentityMapIsFoundAfterItsKeyHasChanged() {
    List<Integer> changing = new ArrayList<>(List.of(1));
    List<Integer> steady = List.of(2);
    Object first = new IdentityHashMap<>(Map.of(changing, changing));
    Object second = new IdentityHashMap<>(Map.of(steady, steady));
    FksMap<Object, Integer> map = FksMap.of(first, 1, second, 2);
    changing.add(3);
    assertEquals(1, map.get(first));
  }

  @Test
  void aKeyThatContainsItselfIsFound() {
    Fed cyclic = new Fed(null);
    cyclic.part = cyclic;
    assertEquals(1, FksSet.of(new Fed(1), cyclic).indexOf(cyclic));
  }

  @ParameterizedTest
  @MethodSource("io.unihash.perfect.Variant#objectKeyed")
  void underABuiltInHasherAFamilyGetsEachKeyInOneForm(Variant variant) {
    for (KeyHasher<?> hasher :
        List.of(KeyHasher.caseInsensitive(), KeyHasher.asciiCaseInsensitive())) {
      Object builder = Variant.call(variant.builder(), "keyHasher", hasher);
      Variant.call(builder, "family", HashFamilies.strings());
      Set<?> keys =
          Variant.keysOf(
              variant.build(builder, IntStream.range(0, 20).mapToObj(n -> "Host" + n).toList()));
      IntStream.range(0, 20).forEach(number -> assertTrue(keys.contains("hOST" + number)));
    }
  }

  @Test
  void everyCopyOfAFileFindsItsArrays(@TempDir Path directory) throws IOException {
    Path path = directory.resolve("blobs.fks");
    byte[] key = {1, 2};
    FksFile.write(path, Map.of(key, 7), Codec.bytes(), Codec.ints());
    try (var file = FksFile.open(path, Codec.bytes(), Codec.ints())) {
      for (Map<byte[], Integer> copy :
          List.of(
              FksMap.copyOf(file),
              QuadraticMap.copyOf(file),
              Object2IntFksMap.copyOf(file),
              FksMap.toMap(file.keySet(), file::get))) {
        assertEquals(7, copy.get(key));
      }
      assertTrue(FksSet.copyOf(file.keySet()).contains(key));
    }
    assertFalse(FksMap.copyOf(Map.of(key, 7)).containsKey(key.clone()));
  }
}
