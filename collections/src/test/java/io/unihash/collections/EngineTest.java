package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.collections.internal.objects.KeyIndex;
import io.unihash.collections.internal.objects.KeyIndexes;
import io.unihash.collections.internal.objects.Tags;
import io.unihash.collections.internal.table.RedrawRule;
import io.unihash.testing.CountingKey;
import io.unihash.testing.Floods;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.openjdk.jol.info.GraphLayout;

/** What the engine for object keys does for speed and memory alone, and its rarest boundaries. */
class EngineTest {
  private static UniversalHashMap<Object, Integer> filled(int count, IntFunction<?> keys) {
    UniversalHashMap<Object, Integer> map = Mode.HASH_CODES.newMap(1);
    IntStream.range(0, count).forEach(number -> map.put(keys.apply(number), number));
    return map;
  }

  private static long bytes(Object root) {
    return GraphLayout.parseInstance(root).totalSize();
  }

  @Property(seed = "1")
  void theFirstTagIsFoundAtAnyOfSixteenPositions(
      @ForAll @Size(16) List<@IntRange(max = 40) Integer> codes,
      @ForAll @IntRange(max = 40) int code) {
    long[] words = new long[2];
    for (int position = 0; position < 16; position++) {
      words[position / 8] = Tags.with(words[position / 8], position, codes.get(position));
    }
    assertEquals(codes.indexOf(code), Tags.first(words[0], words[1], code));
  }

  @Test
  void theFirstCellsSuitTheKindOfKeyAndTheOptions() {
    var strings = new UniversalHashMap<Object, Integer>();
    var lists = new UniversalHashMap<Object, Integer>();
    var sized = new UniversalHashMap<Object, Integer>(2);
    var primitive = new Object2IntUniversalHashMap<Object>();
    strings.put("a", 1);
    lists.put(List.of(), 1);
    sized.put("a", 1);
    primitive.put("a", 1);
    assertEquals(
        List.of(11, 4, 2, 11),
        Stream.of(strings, lists, sized, primitive).map(Engines::capacity).toList());
  }

  @Test
  void roomThatIsThereIsNotAllocatedAgain() {
    var map = filled(16, number -> "key " + number);
    Object cells = map.cells();
    map.ensureCapacity(16);
    map.trim(16);
    assertSame(cells, map.cells());
    assertEquals(1, map.stats().buckets());
  }

  @Test
  void askingForOneMoreEntryGrowsByAWholeStep() {
    var map = filled(96, number -> "key " + number);
    map.ensureCapacity(97);
    assertEquals(192, map.capacity());
  }

  @Test
  void anIndexHasRoomForTheEntriesAndNotForTheirCells() {
    var map = new UniversalHashMap<Object, Integer>(96);
    map.put("a", 1);
    assertEquals(128, map.stats().buckets());
    assertTrue(bytes(map.index()) - bytes(map.cells()) < Integer.BYTES * (128 + 2 * 96) + 400);
  }

  @Test
  void aFamilysIndexHasOneBucketForEachOfItsValues() {
    var map = Mode.FAMILY.<Integer>newMap(1);
    map.put("a", 1);
    assertEquals(map.stats().buckets(), map.index().buckets());
  }

  @Test
  void theCellsGrowInHalfStepsFrom1024BucketsOn() {
    var map = new UniversalHashMap<Object, Integer>();
    Set<Integer> capacities = new LinkedHashSet<>();
    for (int number = 0; number < 1_536; number++) {
      map.put(number, number);
      capacities.add(map.capacity());
    }
    assertEquals(
        List.of(11, 16, 24, 48, 96, 192, 384, 545, 768, 1_090, 1_536), List.copyOf(capacities));
  }

  @Test
  void aMapThatExpectsOneEntryHasRoomForOne() {
    var map = new UniversalHashMap<Object, Integer>(1);
    map.put("a", 1);
    assertEquals(1, map.capacity());
  }

  @Test
  void largeCellsAreEmptiedWhenTheyAreGivenUp() {
    var map = new UniversalHashMap<Object, Integer>(1 << 16);
    map.put("a", 1);
    Object[] old = map.cells();
    map.trim(0);
    assertNull(old[0]);
    assertEquals(1, map.get("a"));
  }

  @Test
  void removingTheNewestEntryListsNoPositions() {
    for (int size : new int[] {5, 100}) {
      var map = filled(size, number -> "key " + number);
      map.remove("key " + (size - 1));
      assertNull(map.order());
    }
  }

  @Test
  void onlyTheCodesOfTwinsAreSentToThem() {
    var map = filled(100, number -> Floods.string(number, 7));
    int code = Floods.string(0, 7).hashCode();
    assertTrue(map.index().mayHaveTwins(code));
    assertFalse(map.index().mayHaveTwins(code + 1));
  }

  @Test
  void aKeyOfAnotherClassAmongLongsIsNotTakenForALongWithItsHashCode() {
    var map = Mode.NUMBERED_LONGS.<Integer>newMap(1);
    IntStream.range(0, 1_000).forEach(number -> map.put(Mode.NUMBERED_LONGS.key(number), number));
    for (int code = -4; code <= 4; code++) {
      map.put(code, code);
      for (long number = -5; number <= 5; number++) {
        assertNull(map.get(number));
      }
    }
  }

  @Test
  void aNewFunctionIsAStructuralChangeSinceItOutdatesTheCodeOfAKey() {
    var map = Mode.HASHER.<Integer>newMap(1);
    map.put("a", 1);
    assertThrows(
        ConcurrentModificationException.class,
        () ->
            map.computeIfAbsent(
                "b",
                key -> {
                  map.reindex();
                  return 2;
                }));
    assertEquals(Map.of("a", 1), map);
  }

  @Test
  void keysWhoseContentIsTheSameCauseNoRedraw() {
    var map = Mode.BLIND_HASHER.<Integer>newMap(1);
    IntStream.range(0, 200).forEach(number -> map.put(Mode.BLIND_HASHER.key(number), number));
    assertEquals(0, map.stats().redraws());
  }

  @Test
  void theRecordOfTwinsShrinksAsTheyLeave() {
    CountingKey.Calls calls = new CountingKey.Calls();
    List<IntFunction<Object>> floods =
        List.of(
            number -> number / 4 + Floods.string(number % 4, 2),
            number -> new CountingKey(number, number / 8, calls));
    for (IntFunction<Object> keys : floods) {
      var twins = filled(8_000, keys);
      var plain = filled(8_000, number -> "key " + number);
      for (int number = 0; number < 8_000; number++) {
        twins.remove(keys.apply(number));
        plain.remove("key " + number);
      }
      assertTrue(bytes(twins) < bytes(plain) + 3_000, () -> bytes(twins) + " " + bytes(plain));
    }
  }

  @Test
  void aKeyThatClaimsToEqualALongIsFoundOnBothSidesOfAHighHalf() {
    long first = (1L << 32) - 20;
    var map = filled(48, number -> first + number);
    assertEquals(List.of("RUN", 48), List.of(Engines.mode(map), map.capacity()));
    for (int number = -1; number <= 48; number++) {
      assertEquals(number >= 0 && number < 48, map.containsKey(new Lookalike(first + number)));
    }
  }

  private record Lookalike(long number) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Long boxed && boxed == number;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(number);
    }
  }

  @Test
  @SuppressWarnings("serial") // It is not written.
  void anEldestEntryThatStaysFollowsItsKeyAndOneThatWasEvictedDoesNot() {
    List<Map.Entry<String, Integer>> asked = new ArrayList<>();
    var map =
        new UniversalLinkedHashMap<String, Integer>() {
          @Override
          protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
            asked.add(eldest);
            return size() > 1;
          }
        };
    map.put("a", 1);
    map.put("a", 2);
    assertEquals(2, asked.get(0).getValue());
    map.put("b", 3);
    map.put("a", 4);
    assertEquals(2, asked.get(1).setValue(5));
    assertEquals(Map.of("a", 4), map);
  }

  @Test
  void aPlainLinkedMapMakesRoomForACopyAtOnce() {
    var map = new UniversalLinkedHashMap<Object, Integer>();
    map.putAll(filled(1_000, number -> "key " + number));
    assertEquals(1_000, map.capacity());
  }

  @Test
  void aChainIsOverlongFromTwelveOtherCodesOnHoweverManyTwinsItHolds() {
    var map = new UniversalHashMap<Object, Integer>(1_000);
    map.put("first", 0);
    KeyIndex index = map.index();
    int bucket = KeyIndexes.bucketOf(index, "first".hashCode()) ^ 1;
    int[] codes =
        IntStream.range(0, Integer.MAX_VALUE)
            .filter(code -> KeyIndexes.bucketOf(index, code) == bucket)
            .limit(RedrawRule.OVERLONG_CHAIN + 2)
            .toArray();
    for (int other = 1; other <= RedrawRule.OVERLONG_CHAIN; other++) {
      assertFalse(KeyIndexes.isOverlong(index, codes[0]), "before code " + other);
      KeyIndexes.link(index, 2 * other, codes[other]);
      KeyIndexes.link(index, 2 * other + 1, codes[other]);
    }
    assertTrue(KeyIndexes.isOverlong(index, codes[0]));
    KeyIndexes.link(index, 1, codes[RedrawRule.OVERLONG_CHAIN + 1]);
    assertTrue(KeyIndexes.isOverlong(index, codes[0]), "with thirteen");
  }

  /** A tag has no sign bit, so a negative code shares bucket and tag with one that is not. */
  @Test
  void aKeyWithANegativeHashCodeIsNotTakenForANumber() {
    String lowest = "polygenelubricants";
    assertEquals(Integer.MIN_VALUE, lowest.hashCode());
    for (int seed = 0; seed < 5_000; seed++) {
      var map = Mode.NUMBERED_LONGS.<Integer>newMap(seed);
      List.of(1L << 40, 1L << 50, lowest).forEach(key -> map.put(key, 0));
      int alias = map.index().buckets() - 1;
      while (alias >= 0 && map.index().firstCandidate(alias) != map.find(lowest)) {
        alias--;
      }
      assertFalse(map.containsKey(alias), "the Integer, under the seed " + seed);
      assertFalse(map.containsKey((long) alias), "the Long, under the seed " + seed);
    }
  }
}
