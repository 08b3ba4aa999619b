package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IterationTest {
  @Test
  void removingThroughAnIteratorFailsFastAfterAnotherChange() {
    for (Set<Long> set : List.<Set<Long>>of(new UniversalHashSet<>(), new LongUniversalHashSet())) {
      set.addAll(List.of(1L, 2L));
      Iterator<Long> iterator = set.iterator();
      iterator.next();
      set.add(3L);
      assertThrows(ConcurrentModificationException.class, iterator::remove);
      assertEquals(3, set.size());
    }
  }

  @Test
  void anEntryFollowsItsKeyWhenATrimMovesIt() {
    var map = new Object2IntUniversalHashMap<String>();
    IntStream.range(0, 1_000).forEach(number -> map.put("key " + number, number));
    IntStream.range(1, 600).forEach(number -> map.removeInt("key " + number));
    Map.Entry<String, Integer> last = new ArrayList<>(map.object2IntEntrySet()).get(400);
    map.trim();
    last.setValue(-1);
    assertEquals(-1, map.getInt("key 999"));
  }

  @Test
  void soDoesOneWhosePositionATrimHasJustCutOff() {
    var map = new UniversalHashMap<>(Map.of("first", 1));
    map.put("second", 2);
    Map.Entry<String, Integer> second = new ArrayList<>(map.entrySet()).get(1);
    map.remove("first");
    Engines.trim(map);
    second.setValue(-1);
    assertEquals(Map.of("second", -1), map);
  }

  @Test
  void theEntryOfARemovedNullKeyKeepsItsValueAndWritesNowhere() {
    var map = new UniversalHashMap<String, Integer>();
    map.put(null, 1);
    Map.Entry<String, Integer> entry = map.entrySet().iterator().next();
    map.remove(null);
    assertEquals(1, entry.setValue(2));
    Engines.assertSound(map);
  }
}
