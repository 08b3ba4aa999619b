package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.collections.internal.objects.KeyIndexes;
import io.unihash.testing.CountingKey;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rarest ways into and out of the remedies for equal hash codes. */
class TwinsTest {
  private final CountingKey.Calls calls = new CountingKey.Calls();

  @Test
  void aKeyWhoseHashCodeIsTheCodeOfACrowdsContentIsFoundInThatCrowd() {
    var map = Mode.ROOMY_IDS.<Integer>newMap(1);
    IntStream.range(0, 12).forEach(id -> map.put(Mode.CONTENT_AND_SCAN.key(id), id));
    int code = map.index().codeAt(map.newest());
    // The first such key finds its chain empty, and stays there.
    map.put(new CountingKey(0, code, calls), 0);
    var key = new CountingKey(1, code, calls);
    map.put(key, -1);
    assertTrue(KeyIndexes.isCrowded(map.index(), map.newest()));
    assertEquals(-1, map.get(key));
  }

  /** The first of the Longs meets three keys with its tag, and so none is chained under 5. */
  @Test
  void theLastKeyOfASplitIsNotTakenForTheIntegerWhoseCodeItReturnsTo() {
    for (int seed = 0; seed < 10; seed++) {
      var map = Mode.ROOMY_IDS.<Integer>newMap(seed);
      map.put("first", 0);
      int alias = KeyTables.withOtherSignInSameBucket(map, 5);
      IntStream.range(0, 3).forEach(id -> map.put(new CountingKey(id, alias, calls), id));
      List<Long> twins = Stream.of(1L, 2L).map(high -> (high << 32) | (high ^ 5)).toList();
      twins.forEach(twin -> map.put(twin, 0));
      map.remove(twins.get(0));
      assertEquals(5, map.index().codeAt(map.newest()));
      assertFalse(map.containsKey(5));
    }
  }
}
