package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArraySet;
import it.unimi.dsi.fastutil.longs.LongCollection;
import it.unimi.dsi.fastutil.longs.LongIterator;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** An override is called wherever HashSet or fastutil calls it. */
@SuppressWarnings({"serial", "overloads"})
class SubclassTest {
  private final List<String> log = new ArrayList<>();

  private static final class LowerCaseSet extends UniversalHashSet<String> {
    LowerCaseSet(Collection<String> source) {
      super(source);
    }

    @Override
    public boolean add(String element) {
      return super.add(element.toLowerCase(Locale.ROOT));
    }
  }

  @Test
  void aSetIsBuiltThroughItsOwnAdd() {
    assertEquals(Set.of("a"), new LowerCaseSet(List.of("A", "a")));
  }

  private static class AbsoluteSet extends LongUniversalHashSet {
    AbsoluteSet(Collection<Long> source) {
      super(source);
    }

    AbsoluteSet(LongCollection source) {
      super(source);
    }

    AbsoluteSet(Iterator<?> source) {
      super(source);
    }

    AbsoluteSet(LongIterator source) {
      super(source);
    }

    AbsoluteSet(long[] source) {
      super(source);
    }

    @Override
    public boolean add(long element) {
      return super.add(Math.abs(element));
    }
  }

  @Test
  void aPrimitiveSetIsBuiltThroughItsOwnAdd() {
    LongArrayList source = LongArrayList.of(-1, 1);
    for (var set :
        List.of(
            new AbsoluteSet(source),
            new AbsoluteSet(List.copyOf(source)),
            new AbsoluteSet(source.iterator()),
            new AbsoluteSet(List.copyOf(source).iterator()),
            new AbsoluteSet(source.toLongArray()))) {
      assertEquals(Set.of(1L), set);
    }
  }

  private static final class AbsoluteMap extends Long2LongUniversalHashMap {
    AbsoluteMap(Map<Long, Long> source) {
      super(source);
    }

    AbsoluteMap(Long2LongOpenHashMap source) {
      super(source);
    }

    AbsoluteMap(long[] keys, long[] values) {
      super(keys, values);
    }

    @Override
    public long put(long key, long value) {
      return super.put(Math.abs(key), value);
    }
  }

  @Test
  void aPrimitiveMapIsBuiltThroughItsOwnPut() {
    Map<Long, Long> source = Map.of(-1L, 5L);
    for (var map :
        List.of(
            new AbsoluteMap(source),
            new AbsoluteMap(new Long2LongOpenHashMap(source)),
            new AbsoluteMap(new long[] {-1}, new long[] {5}))) {
      assertEquals(Map.of(1L, 5L), map);
    }
  }

  private <T> T logged(String method, T result) {
    log.add(method);
    return result;
  }

  @Test
  void theMethodsOfMapCallTheOverridesThatFastutilsDo() {
    assertCallsAlike(
        new Long2LongOpenHashMap() {
          @Override
          public long put(long key, long value) {
            return logged("put", super.put(key, value));
          }

          @Override
          public long get(long key) {
            return logged("get", super.get(key));
          }

          @Override
          public long remove(long key) {
            return logged("remove", super.remove(key));
          }

          @Override
          public boolean containsKey(long key) {
            return logged("containsKey", super.containsKey(key));
          }
        },
        new Long2LongUniversalHashMap() {
          @Override
          public long put(long key, long value) {
            return logged("put", super.put(key, value));
          }

          @Override
          public long get(long key) {
            return logged("get", super.get(key));
          }

          @Override
          public long remove(long key) {
            return logged("remove", super.remove(key));
          }

          @Override
          public boolean containsKey(long key) {
            return logged("containsKey", super.containsKey(key));
          }
        },
        1L,
        2L);
    assertCallsAlike(
        new Object2IntOpenHashMap<String>() {
          @Override
          public int put(String key, int value) {
            return logged("put", super.put(key, value));
          }
        },
        new Object2IntUniversalHashMap<String>() {
          @Override
          public int put(String key, int value) {
            return logged("put", super.put(key, value));
          }
        },
        "key",
        2);
  }

  private <K, V> void assertCallsAlike(Map<K, V> theirs, Map<K, V> ours, K key, V value) {
    List<Function<Map<K, V>, Object>> calls =
        List.of(
            map -> map.put(key, value),
            map -> map.get(key),
            map -> map.getOrDefault(key, value),
            map -> map.containsKey(key),
            map -> map.remove(key),
            map -> map.remove(key, value),
            map -> map.putIfAbsent(key, value),
            map -> map.replace(key, value),
            map -> map.replace(key, value, value),
            map -> map.computeIfAbsent(key, absent -> value),
            map -> map.computeIfPresent(key, (present, old) -> value),
            map -> map.compute(key, (any, old) -> old == null ? value : null),
            map -> map.merge(key, value, (old, given) -> null),
            map -> {
              map.putAll(Map.of(key, value));
              return map.size();
            });
    assertCallsAlike(theirs, ours, Map.of(key, value), calls);
  }

  private <K, V> void assertCallsAlike(
      Map<K, V> theirs, Map<K, V> ours, Map<K, V> entry, List<Function<Map<K, V>, Object>> calls) {
    for (var call : calls) {
      for (boolean present : new boolean[] {false, true}) {
        List<List<String>> logs = new ArrayList<>();
        for (Map<K, V> map : List.of(theirs, ours)) {
          map.clear();
          map.putAll(present ? entry : Map.of());
          log.clear();
          log.add("returns " + call.apply(map));
          logs.add(List.copyOf(log));
        }
        assertEquals(logs.get(0), logs.get(1));
      }
    }
  }

  @Test
  void aSubclassStillFollowsJavaUtil() {
    Map<Long, Long> map = new AbsoluteMap(Map.of(1L, 1L));
    Map<?, ?> untyped = map;
    assertNull(untyped.get("other"));
    assertNull(untyped.remove("other"));
    List<Runnable> inserting =
        List.of(
            () -> map.computeIfAbsent(0L, key -> map.put(map.size() + 1L, 0L)),
            () -> map.computeIfPresent(1L, (key, old) -> map.put(map.size() + 1L, 0L)),
            () -> map.compute(1L, (key, old) -> map.put(map.size() + 1L, 0L)),
            () -> map.merge(1L, 1L, (old, given) -> map.put(map.size() + 1L, 0L)));
    inserting.forEach(call -> assertThrows(ConcurrentModificationException.class, call::run));
    assertTrue(map.containsKey(1L));
  }

  @Test
  void theViewsCallTheOverridesThatHashMapsDo() {
    assertViewsCallAlike(
        new HashMap<Long, Long>() {
          @Override
          public boolean containsKey(Object key) {
            return logged("containsKey", super.containsKey(key));
          }

          @Override
          public boolean containsValue(Object value) {
            return logged("containsValue", super.containsValue(value));
          }

          @Override
          public void clear() {
            log.add("clear");
            super.clear();
          }
        },
        new UniversalHashMap<Long, Long>() {
          @Override
          public boolean containsKey(Object key) {
            return logged("containsKey", super.containsKey(key));
          }

          @Override
          public boolean containsValue(Object value) {
            return logged("containsValue", super.containsValue(value));
          }

          @Override
          public void clear() {
            log.add("clear");
            super.clear();
          }
        });
  }

  @Test
  void theViewsCallTheOverridesThatFastutilsDo() {
    assertViewsCallAlike(
        new Long2LongOpenHashMap() {
          @Override
          public boolean containsKey(long key) {
            return logged("containsKey", super.containsKey(key));
          }

          @Override
          public boolean containsValue(long value) {
            return logged("containsValue", super.containsValue(value));
          }

          @Override
          public long remove(long key) {
            return logged("remove", super.remove(key));
          }

          @Override
          public void clear() {
            log.add("clear");
            super.clear();
          }
        },
        new Long2LongUniversalHashMap() {
          @Override
          public boolean containsKey(long key) {
            return logged("containsKey", super.containsKey(key));
          }

          @Override
          public boolean containsValue(long value) {
            return logged("containsValue", super.containsValue(value));
          }

          @Override
          public long remove(long key) {
            return logged("remove", super.remove(key));
          }

          @Override
          public void clear() {
            log.add("clear");
            super.clear();
          }
        });
  }

  private void assertViewsCallAlike(Map<Long, Long> theirs, Map<Long, Long> ours) {
    assertCallsAlike(
        theirs,
        ours,
        Map.of(1L, 2L),
        List.of(
            map -> map.keySet().contains(1L),
            map -> map.keySet().remove(1L),
            map -> map.values().contains(2L),
            map -> map.containsValue(2L),
            map -> cleared(map.keySet()),
            map -> cleared(map.values()),
            map -> cleared(map.entrySet())));
  }

  private static boolean cleared(Collection<?> view) {
    view.clear();
    return view.isEmpty();
  }

  @Test
  void aSubclassWhoseDefaultIsNanTellsAbsentKeysFromStoredNans() {
    var longs = new Long2DoubleUniversalHashMap() {};
    var objects = new Object2DoubleUniversalHashMap<Long>() {};
    longs.defaultReturnValue(Double.NaN);
    objects.defaultReturnValue(Double.NaN);
    for (Map<Long, Double> map : List.<Map<Long, Double>>of(longs, objects)) {
      assertNull(map.get(1L));
      assertEquals(2.0, map.merge(2L, 2.0, Double::sum));
      assertNull(map.putIfAbsent(3L, Double.NaN));
      assertEquals(Double.NaN, map.get(3L));
    }
  }

  @Test
  void removeAllOfALargerSetCallsTheSetsOwnRemove() {
    List<Long> removed = new ArrayList<>();
    var set =
        new LongUniversalHashSet(new long[] {1}) {
          @Override
          public boolean remove(long key) {
            removed.add(key);
            return super.remove(key);
          }
        };
    assertTrue(set.removeAll(LongArraySet.of(1, 2)));
    assertEquals(List.of(1L, 2L), removed);
  }
}
