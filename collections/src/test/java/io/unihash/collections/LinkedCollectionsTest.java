package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.unihash.core.KeyHasher;
import io.unihash.testing.Serialization;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The linked map and set against the JDK's, call by call. */
@SuppressWarnings("serial") // The subclasses keep fields that need no version.
class LinkedCollectionsTest {
  /** From Java 21 on, the JDK's classes are the model for the two ends as well. */
  private static final boolean JDK_HAS_ENDS = Runtime.version().feature() >= 21;

  private static final class Ours extends UniversalLinkedHashMap<Object, Integer> {
    final List<String> asked = new ArrayList<>();
    final int limit;

    Ours(Builder<Object, Integer> options, boolean accessOrder, int limit) {
      super(options, accessOrder);
      this.limit = limit;
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<Object, Integer> eldest) {
      return decide(this, eldest, limit, asked);
    }
  }

  private static final class Theirs extends LinkedHashMap<Object, Integer> {
    final List<String> asked = new ArrayList<>();
    final int limit;

    Theirs(boolean accessOrder, int limit) {
      super(16, 0.75f, accessOrder);
      this.limit = limit;
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<Object, Integer> eldest) {
      return decide(this, eldest, limit, asked);
    }
  }

  /** With some limits it removes or rewrites the entry itself, as the JDK's contract allows. */
  private static boolean decide(
      Map<Object, Integer> map, Map.Entry<Object, Integer> eldest, int limit, List<String> asked) {
    asked.add(eldest + " of " + map.size());
    boolean isOver = map.size() > limit;
    if (isOver && limit % 4 == 1) {
      map.remove(eldest.getKey());
    } else if (limit % 4 == 2) {
      eldest.setValue(map.size());
    }
    return isOver;
  }

  @Property(seed = "1", tries = 400)
  void theMapActsAsTheJdksInEitherOrder(
      @ForAll Mode mode,
      @ForAll long seed,
      @ForAll boolean accessOrder,
      @ForAll @IntRange(min = 1, max = 150) int keys,
      @ForAll @IntRange(max = 100) int limit) {
    Ours ours = new Ours(mode.mapOptions(seed), accessOrder, limit);
    Theirs theirs = new Theirs(accessOrder, limit);
    SplittableRandom random = new SplittableRandom(seed);
    for (int step = 0; step < 400; step++) {
      boolean inOrder = step < keys / 2;
      Object key = inOrder ? mode.key(step) : LinkedHashMapModelTest.randomKey(mode, keys, random);
      Integer value = random.nextInt(10) == 0 ? null : random.nextInt(4);
      Function<Map<Object, Integer>, Object> call =
          inOrder ? map -> map.put(key, value) : randomCall(random, key, value);
      Iterator<?> ourIterator = ours.keySet().iterator();
      Iterator<?> theirIterator = theirs.keySet().iterator();
      assertEquals(call.apply(theirs), call.apply(ours));
      assertEquals(failsFast(theirIterator), failsFast(ourIterator));
      assertEquals(new ArrayList<>(theirs.entrySet()), new ArrayList<>(ours.entrySet()));
    }
    assertEquals(theirs.asked, ours.asked);
    Engines.assertSound(ours);
  }

  private static Function<Map<Object, Integer>, Object> randomCall(
      SplittableRandom random, Object key, Integer value) {
    return switch (random.nextInt(JDK_HAS_ENDS ? 0 : 6, 40)) {
      case 0 -> map -> call(map, "putFirst", key, value);
      case 1 -> map -> call(map, "putLast", key, value);
      case 2 -> map -> call(map, "firstEntry");
      case 3 -> map -> call(map, "lastEntry");
      case 4 -> map -> call(map, "pollFirstEntry");
      case 5 -> map -> call(map, "pollLastEntry");
      case 6 -> map -> map.keySet().contains(key) && map.values().contains(value);
      case 7 -> map -> map.entrySet().contains(new AbstractMap.SimpleEntry<>(key, value));
      case 8 ->
          map -> {
            map.putAll(Collections.singletonMap(key, value));
            map.replaceAll((any, old) -> old);
            return null;
          };
      default -> LinkedHashMapModelTest.operation(random, key, value);
    };
  }

  private static boolean failsFast(Iterator<?> iterator) {
    try {
      iterator.next();
      return false;
    } catch (ConcurrentModificationException | NoSuchElementException e) {
      return e instanceof ConcurrentModificationException;
    }
  }

  private static Object call(Object target, String name, Object... arguments) {
    Class<?>[] types = Collections.nCopies(arguments.length, Object.class).toArray(Class<?>[]::new);
    return assertDoesNotThrow(
        () -> target.getClass().getMethod(name, types).invoke(target, arguments));
  }

  @Property(seed = "2", tries = 200)
  void theSetsEndsActAsThoseOfAListWithoutRepeats(
      @ForAll Mode mode, @ForAll long seed, @ForAll @IntRange(min = 1, max = 150) int keys) {
    var set = new UniversalLinkedHashSet<>(mode.setOptions(seed));
    List<Object> model = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(seed);
    for (int step = 0; step < 400; step++) {
      boolean inOrder = step < keys / 2;
      Object key = inOrder ? mode.key(step) : LinkedHashMapModelTest.randomKey(mode, keys, random);
      int choice = inOrder ? 1 : random.nextInt(model.isEmpty() ? 2 : 5);
      switch (choice) {
        case 0 -> set.addFirst(key);
        case 1 -> set.addLast(key);
        case 2 -> assertEquals(model.remove(0), set.removeFirst());
        case 3 -> assertEquals(model.remove(model.size() - 1), set.removeLast());
        default -> assertEquals(!model.contains(key) && model.add(key), set.add(key));
      }
      if (choice < 2) {
        model.remove(key);
        model.add(choice == 0 ? 0 : model.size(), key);
      }
      assertEquals(model, new ArrayList<>(set));
      if (!model.isEmpty()) {
        assertEquals(model.get(0), set.getFirst());
        assertEquals(model.get(model.size() - 1), set.getLast());
      }
    }
    Engines.assertSound(set);
  }

  @Test
  void anEmptyCollectionHasNoEnds() {
    var set = new UniversalLinkedHashSet<String>();
    Stream.<Executable>of(set::getFirst, set::getLast, set::removeFirst, set::removeLast)
        .forEach(call -> assertThrows(NoSuchElementException.class, call));
    var map = new UniversalLinkedHashMap<String, Integer>();
    Stream.of(map.firstEntry(), map.lastEntry(), map.pollFirstEntry(), map.pollLastEntry())
        .forEach(Assertions::assertNull);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theMapsEndsTakeAndGiveEntries(boolean accessOrder) {
    var map = new Ours(UniversalHashMap.builder(), accessOrder, 3);
    assertNull(map.putLast("b", 2));
    assertNull(map.putFirst("a", 1));
    assertNull(map.putLast("c", 3));
    assertEquals(3, map.putFirst("c", 4));
    assertEquals(1, map.putLast("a", 5));
    assertNull(map.putFirst("evicted at once", 6));
    assertEquals("{c=4, b=2, a=5}", map.toString());
    assertEquals(List.of("b=2 of 1", "a=1 of 2", "a=1 of 3", "evicted at once=6 of 4"), map.asked);

    Map.Entry<Object, Integer> first = map.firstEntry();
    map.replaceAll((key, value) -> -value);
    assertEquals(List.of(Map.entry("c", 4), Map.entry("a", -5)), List.of(first, map.lastEntry()));
    assertThrows(UnsupportedOperationException.class, () -> first.setValue(0));
    assertEquals(Map.entry("a", -5), map.pollLastEntry());
    assertEquals(Map.entry("c", -4), map.pollFirstEntry());
    map.put("last as usual", 7);
    assertEquals("{b=-2, last as usual=7}", map.toString());
  }

  @Test
  void aCloneAndAStreamKeepTheOrderAndItsKindAndAskNothing() throws Exception {
    for (boolean accessOrder : new boolean[] {false, true}) {
      var map = new Ours(Mode.HASHER.mapOptions(1), accessOrder, 99);
      IntStream.range(0, 30).forEach(number -> map.putFirst("key" + number, number));
      map.asked.clear();
      for (Ours copy : List.of((Ours) map.clone(), Serialization.copy(map))) {
        assertEquals(map.toString(), copy.toString());
        assertEquals(List.of(), copy.asked);
        copy.get("key29");
        assertEquals(accessOrder ? 29 : 0, copy.lastEntry().getValue());
        assertThrows(ClassCastException.class, () -> copy.put(1, 1), "the hasher is kept");
      }
      assertEquals(0, map.lastEntry().getValue());
    }
  }

  @Test
  void theConstructorsAreTheJdksAndEvictNothing() {
    Map<String, Integer> source = new TreeMap<>(Map.of("a", 1, "b", 2));
    var copy =
        new UniversalLinkedHashMap<>(source) {
          @Override
          protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
            return true;
          }
        };
    List<Map<String, Integer>> maps =
        List.of(
            new UniversalLinkedHashMap<>(),
            new UniversalLinkedHashMap<>(1),
            new UniversalLinkedHashMap<>(1, 1f));
    maps.forEach(map -> map.putAll(source));
    Stream.concat(maps.stream(), Stream.of(copy))
        .forEach(map -> assertEquals("1 {a=1, b=2}", map.get("a") + " " + map));
    assertThrows(IllegalArgumentException.class, () -> new UniversalLinkedHashMap<>(-1));
    assertThrows(IllegalArgumentException.class, () -> new UniversalLinkedHashSet<>(-1));
    assertThrows(IllegalArgumentException.class, () -> new UniversalLinkedHashSet<>(1, 0f));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anEvictedEntryHasNothingMoreToDoWithTheMap(boolean removesItself) {
    List<Map.Entry<String, Integer>> evicted = new ArrayList<>();
    var cache =
        new UniversalLinkedHashMap<String, Integer>() {
          @Override
          protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
            return size() > 1
                && evicted.add(eldest)
                && !(removesItself && keySet().remove(eldest.getKey()));
          }
        };
    cache.put("a", 1);
    cache.put("b", 2);
    cache.put("a", 3);
    assertEquals(1, evicted.get(0).setValue(9));
    assertEquals("[a=9, b=2] {a=3}", evicted + " " + cache);
  }

  @Test
  void aBoundedCacheStaysSmallWhenMuchIsPutAtOnce() {
    var cache = new Ours(UniversalHashMap.builder(), false, 100);
    cache.putAll(
        IntStream.range(0, 10_000).boxed().collect(Collectors.toMap(key -> key, key -> key)));
    assertEquals(List.of(100, 192), List.of(cache.size(), Engines.capacity(cache)));
  }

  @Test
  void addingTheFirstElementFirstIsNoChange() {
    var set = new UniversalLinkedHashSet<>(IntStream.range(0, 20).boxed().toList());
    Iterator<Integer> elements = set.iterator();
    set.addFirst(0);
    assertEquals(0, elements.next());
  }

  /** What the kept stream holds. */
  static List<Object> keptInstances() {
    var recent =
        new UniversalLinkedHashMap<>(
            UniversalHashMap.<String, Integer>builder().keyHasher(KeyHasher.caseInsensitive()),
            true);
    var plain = new UniversalLinkedHashMap<String, Integer>();
    for (var map : List.of(recent, plain)) {
      map.put("b", 1);
      map.put(null, null);
      map.putFirst("a", 2);
    }
    return new ArrayList<>(List.of(recent, plain, new UniversalLinkedHashSet<>(List.of(3, 1, 2))));
  }

  @Test
  void theKeptStreamOpensWithItsOrdersAndOptions() throws Exception {
    List<?> kept;
    try (var in = LinkedCollectionsTest.class.getResourceAsStream("linked-version1.ser")) {
      kept = (List<?>) Serialization.read(in.readAllBytes());
    }
    assertEquals(keptInstances().toString(), kept.toString());
    assertEquals(2, ((UniversalLinkedHashMap<?, ?>) kept.get(0)).get("A"));
    assertEquals(2, ((UniversalLinkedHashMap<?, ?>) kept.get(1)).get("a"));
    assertEquals(3, ((UniversalLinkedHashSet<?>) kept.get(2)).removeFirst());
    assertEquals("[{b=1, null=null, a=2}, {a=2, b=1, null=null}, [1, 2]]", kept.toString());
  }
}
