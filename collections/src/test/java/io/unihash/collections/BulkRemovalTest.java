package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.KeyHasher;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArraySet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whose equality decides in removeAll and retainAll, and what they cost. */
@SuppressWarnings("serial")
class BulkRemovalTest {
  /** A view of the keys a and b, with what it holds for a key. */
  private record View(Set<?> set, Function<String, Object> element) {
    List<Object> of(String... keys) {
      return Stream.of(keys).map(element).toList();
    }

    void assertHolds(String... keys) {
      assertEquals(of(keys), new ArrayList<>(set));
    }
  }

  private static List<View> ignoringCase() {
    KeyHasher<String> hasher = KeyHasher.caseInsensitive();
    var set = UniversalHashSet.<String>builder().keyHasher(hasher).build();
    set.addAll(List.of("a", "b"));
    List<View> views = new ArrayList<>(List.of(new View(set, key -> key)));
    for (boolean entries : new boolean[] {false, true}) {
      for (Map<String, Integer> map :
          List.of(
              UniversalHashMap.<String, Integer>builder().keyHasher(hasher).build(),
              Object2IntUniversalHashMap.<String>builder().keyHasher(hasher).build())) {
        set.forEach(key -> map.put(key, 1));
        views.add(
            entries
                ? new View(map.entrySet(), key -> Map.entry(key, 1))
                : new View(map.keySet(), key -> key));
      }
    }
    return views;
  }

  @Test
  void underAHasherTheTablesEqualityDecidesWhateverTheSizes() {
    for (String[] other : new String[][] {{"A"}, {"A", "x"}, {"A", "x", "y"}}) {
      for (View view : ignoringCase()) {
        assertTrue(view.set().removeAll(view.of(other)));
        assertFalse(view.set().removeAll(view.of(other)));
        view.assertHolds("b");
      }
      for (View view : ignoringCase()) {
        assertTrue(view.set().retainAll(view.of(other)));
        assertFalse(view.set().retainAll(view.of(other)));
        view.assertHolds("a");
      }
    }
  }

  @Test
  @SuppressWarnings("ModifyingCollectionWithItself")
  void aViewMayBeItsOwnArgument() {
    for (View view : ignoringCase()) {
      assertFalse(view.set().retainAll(view.set()));
      assertTrue(view.set().removeAll(view.set()));
      view.assertHolds();
    }
    var set = LongUniversalHashSet.of(1, 2, 3);
    assertTrue(set.removeAll(set) && set.isEmpty());
    var map = new Long2LongUniversalHashMap(new long[] {1, 2}, new long[] {2, 1});
    assertTrue(map.keySet().removeAll(map.values()) && map.isEmpty());
  }

  @Test
  void withoutAHasherTheRuleIsThatOfAbstractSet() {
    Set<String> other = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    other.add("A");
    Set<String> set = new UniversalHashSet<>(List.of("a", "b"));
    assertFalse(set.removeAll(other));
    other.add("x");
    assertTrue(set.removeAll(other));
  }

  @Test
  void aPrimitiveSetNeverSearchesTheOtherCollection() {
    long[] keys = LongStream.range(0, 1_000).toArray();
    List<Collection<Long>> others =
        List.of(
            new LongArrayList(keys) {
              @Override
              public int indexOf(long key) {
                throw new AssertionError();
              }
            },
            new ArrayList<>(LongArrayList.wrap(keys)) {
              @Override
              public int indexOf(Object key) {
                throw new AssertionError();
              }
            },
            new LongArraySet(keys) {
              @Override
              public boolean contains(long key) {
                throw new AssertionError();
              }
            });
    for (Collection<Long> other : others) {
      for (LongSet set :
          List.of(
              new LongUniversalHashSet(keys), new Long2LongUniversalHashMap(keys, keys).keySet())) {
        assertTrue(set.removeAll(other) && set.isEmpty());
        assertFalse(set.removeAll(other));
      }
    }
  }
}
