package io.unihash.bench.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import io.unihash.bench.keys.KeyArray;
import io.unihash.bench.keys.KeyKind;
import io.unihash.bench.keys.Queries;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
  private static final int SIZE = 50;

  @ParameterizedTest
  @CsvSource({
    "UniversalHashMap, io.unihash.collections.UniversalHashMap",
    "FksMap, io.unihash.perfect.FksMap",
    "QuadraticMap, io.unihash.perfect.QuadraticMap",
    "HashMap, java.util.HashMap",
    "LinkedHashMap, java.util.LinkedHashMap",
    "ImmutableMap, com.google.common.collect.RegularImmutableMap",
    "Map.copyOf, java.util.ImmutableCollections$MapN",
    "fastutil, it.unimi.dsi.fastutil.objects.Object2ObjectOpenHashMap",
    "HPPC, io.unihash.bench.tables.HppcMap",
    "Eclipse, org.eclipse.collections.impl.map.mutable.UnifiedMap"
  })
  void anObjectSubjectIsTheClassItNamesAndHoldsItsKeys(String subject, String className) {
    Map<Object, Object> map = ObjectMaps.of(subject, KeyKind.TEXT.stored(SIZE));
    assertEquals(className, map.getClass().getName());
    assertEquals(SIZE, map.size());
    assertEquals(KeyKind.TEXT.key(SIZE - 1), map.get(KeyKind.TEXT.key(SIZE - 1)));
    assertNull(map.get(KeyKind.TEXT.key(SIZE)));
  }

  @ParameterizedTest
  @CsvSource({"Long2Long, RANDOM", "Int2Int, COUNTING", "Object2Int, TEXT"})
  void everyPrimitiveSubjectAnswersOneForAHitAndZeroForAMiss(String type, KeyKind kind) {
    KeyArray stored = new KeyArray(type, kind, Queries.stored(SIZE));
    KeyArray queries = new KeyArray(type, kind, Queries.stored(2 * SIZE));
    for (String subject : List.of("UniversalHashMap", "FksMap", "fastutil", "HPPC", "Eclipse")) {
      PrimitiveMap.Getter getter = PrimitiveMaps.of(type, subject, stored).getter();
      for (int index = 0; index < 2 * SIZE; index++) {
        assertEquals(index < SIZE ? 1 : 0, getter.get(queries, index), subject);
      }
    }
  }

  @Test
  void churnRemovesOnlyPresentKeysEvenAfterItsStreamWrapsAround() {
    Churn churn = new Churn();
    churn.subject = "HashMap";
    churn.keys = "counting";
    churn.size = 1000;
    churn.setUp();
    int batchesInTwoLaps = 2 * Queries.numbers("hit", 1000).length / Queries.BATCH;
    for (int batch = 0; batch < batchesInTwoLaps; batch++) {
      assertEquals(Queries.BATCH, churn.replace());
    }
  }

  @Test
  void memoryLeavesOutTheKeys() {
    Memory memory = new Memory();
    memory.startJolQuietly();
    memory.subject = "fastutil";
    // Both sizes fit 2,048 slots, so only the keys could make a difference.
    for (String type : List.of("Object", "Object2Int")) {
      memory.type = type;
      assertEquals(memory.bytes(1000), memory.bytes(1500), type);
    }
  }
}
