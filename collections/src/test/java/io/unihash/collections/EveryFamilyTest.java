package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.HashFamilies;
import io.unihash.core.HashFamily;
import io.unihash.core.KeyHasher;
import io.unihash.testing.FamilyCase;
import io.unihash.testing.Serialization;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every built-in family as the family of a map. */
class EveryFamilyTest {
  private static final int KEYS = 3000;

  static List<FamilyCase<?>> families() {
    return FamilyCase.all();
  }

  @ParameterizedTest
  @MethodSource("families")
  <K> void aMapGrowsThroughTheFamilysRangesAndKeepsItsChainsShort(FamilyCase<K> sample) {
    UniversalHashMap<K, Integer> map = emptyMap(sample);
    for (int number = 0; number < KEYS; number++) {
      assertNull(map.put(sample.key(number), number));
      if (number % 100 == 99) {
        int buckets = map.stats().buckets();
        assertEquals(buckets, sample.family().rangeAtLeast(buckets));
      }
    }
    for (int number = 0; number < 2 * KEYS; number++) {
      assertEquals(number < KEYS ? number : null, map.get(sample.key(number)));
    }
    ChainStats stats = map.stats();
    assertTrue(stats.collisionPairs() < 4 * KEYS && stats.longestChain() < 32, stats::toString);
  }

  @ParameterizedTest
  @MethodSource("families")
  <K> void aMapRemovesTakesNullAndSurvivesSerialization(FamilyCase<K> sample) throws Exception {
    UniversalHashMap<K, Integer> map = emptyMap(sample);
    IntStream.range(0, 200).forEach(number -> map.put(sample.key(number), number));
    for (int number = 0; number < 200; number += 2) {
      assertEquals(number, map.remove(sample.key(number)));
    }
    map.put(null, -1);

    Map<K, Integer> copy = Serialization.copy(map);
    assertEquals(List.copyOf(map.values()), List.copyOf(copy.values()));
    for (int number = 0; number < 200; number++) {
      assertEquals(number % 2 == 1 ? number : null, copy.get(sample.key(number)));
    }
    assertEquals(-1, copy.get(null));
    assertFalse(copy.containsKey(new Object()));
  }

  @Test
  void aKeyOutsideTheDomainIsAbsentOnAQueryAndRefusedOnInsertion() {
    Map<Long, String> map =
        UniversalHashMap.<Long, String>builder().family(HashFamilies.carterWegman(17)).build();
    map.put(1L, "one");
    assertNull(map.get(18L));
    assertThrows(IllegalArgumentException.class, () -> map.put(18L, "folded"));
    assertEquals(Map.of(1L, "one"), map);
  }

  @Test
  void aComposedFamilyHashesKeysOfAnyType() {
    HashFamily<UUID> family = HashFamilies.strings().compose(UUID::toString);
    Map<UUID, Integer> map =
        UniversalHashMap.<UUID, Integer>builder().family(family).seed(1).build();
    // These all have the hash code 0.
    IntStream.range(0, KEYS).forEach(number -> map.put(new UUID(number, number), number));
    IntStream.range(0, KEYS)
        .forEach(number -> assertEquals(number, map.get(new UUID(number, number))));
    assertFalse(map.containsKey(new Object()));
  }

  /** Arrays are equal only by identity, unless a key hasher says otherwise. */
  @SuppressWarnings("unchecked") // Each hasher is chosen by the class of the keys.
  private static <K> UniversalHashMap<K, Integer> emptyMap(FamilyCase<K> sample) {
    var builder = UniversalHashMap.<K, Integer>builder().family(sample.family()).seed(1);
    for (KeyHasher<?> hasher :
        List.of(KeyHasher.byteArrays(), KeyHasher.intArrays(), KeyHasher.longArrays())) {
      if (hasher.keyType().isInstance(sample.key(0))) {
        builder.keyHasher((KeyHasher<K>) hasher);
      }
    }
    return builder.build();
  }
}
