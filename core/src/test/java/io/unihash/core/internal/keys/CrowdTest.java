package io.unihash.core.internal.keys;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.KeyHasher;
import io.unihash.core.KeySink;
import io.unihash.testing.CountingKey;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.chrono.ChronoLocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CrowdTest {
  private final CountingKey.Calls calls = new CountingKey.Calls();

  /** Holds the latest crowd, as a table does. */
  private static final class Latest {
    Crowd<Integer> crowd;

    Latest(KeyEquality equality) {
      crowd = new Crowd<>(equality);
    }

    int find(Object key) {
      return Objects.requireNonNullElse(crowd.find(key), -1);
    }

    void add(Object key, int position) {
      crowd = crowd.with(key, position);
    }

    void remove(Object key, int position) {
      crowd = crowd.without(key, position);
    }

    int size() {
      return crowd.size();
    }

    int anyPosition() {
      return crowd.any();
    }
  }

  /** Ties in groups of four. */
  private record Coarse(int id) implements Comparable<Coarse> {
    @Override
    public int compareTo(Coarse other) {
      return Integer.compare(id / 4, other.id / 4);
    }
  }

  /** Its order throws on null and on contents of different classes. */
  private record Box<T extends Comparable<T>>(T content) implements Comparable<Box<T>> {
    @Override
    public int compareTo(Box<T> other) {
      return content.compareTo(other.content);
    }
  }

  private Object key(SplittableRandom random, int ids) {
    int id = random.nextInt(ids);
    return switch (random.nextInt(6)) {
      case 0 -> new CountingKey(id, 0, calls);
      case 1 -> CountingKey.ordered(id, 0, calls);
      case 2 -> new Coarse(id);
      case 3 -> new Box<>(id);
      case 4 -> new Box<>(id == 0 ? null : "s" + id);
      default -> "s" + id;
    };
  }

  @Property(seed = "8", tries = 60)
  void aMixOfClassesTiesAndBrokenOrdersActsAsAMap(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    // Sizes that hover around either threshold of order, between them and beyond.
    int ids = List.of(3, 30, 77, 200).get(random.nextInt(4));
    Latest crowd = new Latest(KeyEquality.NATURAL);
    List<Object> stored = new ArrayList<>();
    Map<Object, Integer> model = new HashMap<>();
    for (int step = 0; step < 1_500; step++) {
      Object key = key(random, ids);
      int position = crowd.find(key);
      assertEquals(model.getOrDefault(key, -1), position);
      if (position < 0) {
        crowd.add(key, stored.size());
        model.put(key, stored.size());
        stored.add(key);
        assertTrue(model.containsValue(crowd.anyPosition()));
      } else if (random.nextBoolean()) {
        crowd.remove(stored.get(position), position);
        model.remove(key);
      }
      assertEquals(model.size(), crowd.size());
      assertSame(crowd.crowd, crowd.crowd.without(key, -1));
    }
    assertEquals(Set.copyOf(model.values()), Set.copyOf(crowd.crowd.items()));
    model.forEach((key, position) -> assertEquals(position, crowd.find(key)));
  }

  @Test
  void orderedKeysAreFoundMissedAndRemovedInLogarithmicCalls() {
    Latest crowd = new Latest(KeyEquality.NATURAL);
    for (int id = 0; id < 4_096; id++) {
      crowd.add(CountingKey.ordered(2 * id, 0, calls), id);
    }
    calls.reset();
    assertEquals(-1, crowd.find(CountingKey.ordered(4_001, 0, calls)));
    assertEquals(2_000, crowd.find(CountingKey.ordered(4_000, 0, calls)));
    crowd.remove(CountingKey.ordered(4_000, 0, calls), 2_000);
    assertTrue(calls.comparisons <= 4 * 24 && calls.equalities == 1);
  }

  @Test
  void aRemovalSearchesByOrderInsteadOfScanning() {
    Latest crowd = new Latest(KeyEquality.NATURAL);
    crowd.add(new CountingKey(-1, 0, calls), 7);
    assertEquals(7, crowd.anyPosition());
    for (int id = 0; id < 300; id++) {
      crowd.add(CountingKey.ordered(id, 0, calls), id + 100);
    }
    calls.reset();
    crowd.find(CountingKey.ordered(40, 0, calls));
    long search = calls.comparisons;
    crowd.remove(CountingKey.ordered(40, 0, calls), 140);
    assertEquals(2 * search, calls.comparisons, "one search to find, and one to remove");
    assertEquals(-1, crowd.find(CountingKey.ordered(40, 0, calls)));
  }

  @Test
  void aKeyThatChangedIsStillRemoved() {
    Latest crowd = new Latest(KeyEquality.NATURAL);
    List<StringBuilder> keys =
        "abcdefghijklmn"
            .chars()
            .mapToObj(letter -> new StringBuilder().append((char) letter))
            .toList();
    keys.forEach(key -> crowd.add(key, crowd.size()));
    keys.get(0).setCharAt(0, 'z');
    crowd.remove(keys.get(0), 0);
    assertEquals(-1, crowd.find(keys.get(0)));
    assertEquals(13, crowd.size());
    assertEquals(2, crowd.find(keys.get(2)));
  }

  @Test
  void theOrderIsNeverUsedUnderAHasher() {
    KeyHasher<CountingKey> blind =
        new KeyHasher<>() {
          @Override
          public Class<?> keyType() {
            return CountingKey.class;
          }

          @Override
          public boolean equal(CountingKey a, CountingKey b) {
            return a.id % 300 == b.id % 300;
          }

          @Override
          public void feed(CountingKey key, KeySink sink) {}
        };
    Latest crowd = new Latest(KeyEquality.of(blind));
    for (int id = 0; id < 300; id++) {
      crowd.add(CountingKey.ordered(id, 0, calls), id);
    }
    assertEquals(3, crowd.find(CountingKey.ordered(303, 0, calls)));
    assertEquals(0, calls.comparisons);
  }

  /** Declares its order, and counts the comparisons. */
  private record Declared(int id, CountingKey.Calls calls) implements Comparable<Declared> {
    @Override
    public int compareTo(Declared other) {
      calls.comparisons++;
      return Integer.compare(id, other.id);
    }
  }

  @Test
  void aDeclaredOrderIsUsedAmongMoreThanTenKeysOnly() {
    assertOrderIsUsedAbove(10, id -> new Declared(id, calls));
  }

  @Test
  void anInheritedOrderIsUsedAmongMoreThan256KeysOnly() {
    assertOrderIsUsedAbove(256, id -> CountingKey.ordered(id, 0, calls));
  }

  private void assertOrderIsUsedAbove(int count, IntFunction<Object> keys) {
    Latest crowd = new Latest(KeyEquality.NATURAL);
    IntStream.range(0, count).forEach(id -> crowd.add(keys.apply(id), id));
    for (int round = 0; round < 2; round++) {
      IntStream.range(0, count).forEach(id -> assertEquals(id, crowd.find(keys.apply(id))));
      assertEquals(0, calls.comparisons);
      crowd.add(keys.apply(count), count);
      calls.reset();
      assertEquals(3, crowd.find(keys.apply(3)));
      assertTrue(calls.comparisons > 0 && calls.equalities <= 1);
      calls.reset();
      crowd.remove(keys.apply(count), count);
      assertEquals(-1, crowd.find(keys.apply(count)));
    }
  }

  @SuppressWarnings("ComparableType") // Its subclasses choose what they compare to.
  private abstract static class SelfTyped<T> implements Comparable<T> {
    @Override
    public int compareTo(T other) {
      return 0;
    }
  }

  private static final class Leaf extends SelfTyped<Leaf> {}

  private static final class ComparesToStrings extends SelfTyped<String> {}

  @Test
  void theComparableClassIsFoundThroughInterfacesAndTypeVariables() {
    assertEquals(String.class, ComparableClasses.of(""));
    assertEquals(ChronoLocalDate.class, ComparableClasses.of(LocalDate.EPOCH));
    assertEquals(DayOfWeek.class, ComparableClasses.of(DayOfWeek.MONDAY));
    assertEquals(Leaf.class, ComparableClasses.of(new Leaf()));
    assertEquals(Box.class, ComparableClasses.of(new Box<>(1)));
    assertNull(ComparableClasses.of(new ComparesToStrings()));
    assertNull(ComparableClasses.of(new Object()));
  }

  @Property(seed = "1", tries = 30)
  @SuppressWarnings("JavaUtilDate")
  void timestampsUseTheirOrderAndADateAmongThemHidesNone(@ForAll long seed) {
    assertEquals(Timestamp.class, ComparableClasses.declaredBy(new Timestamp(0)));
    Random random = new Random(seed);
    List<Integer> nanos =
        new ArrayList<>(IntStream.range(1, random.nextInt(12, 400)).boxed().toList());
    IntFunction<Timestamp> at = nano -> Timestamp.from(Instant.ofEpochSecond(1, nano));
    Latest crowd = new Latest(KeyEquality.NATURAL);
    crowd.add(new Date(1_000), 0);
    Collections.shuffle(nanos, random);
    nanos.forEach(nano -> crowd.add(at.apply(nano), nano));
    assertEquals(0, crowd.find(new Date(1_000)));
    Collections.shuffle(nanos, random);
    for (int nano : nanos) {
      assertEquals(nano, crowd.find(at.apply(nano)));
      crowd.remove(at.apply(nano), nano);
    }
  }

  @Property(seed = "1", tries = 20)
  void theTreeStaysBalancedAndEarlierCrowdsStayAsTheyWere(
      @ForAll long seed, @ForAll boolean ascending) {
    Latest crowd = new Latest(KeyEquality.NATURAL);
    List<Integer> ids =
        new ArrayList<>(
            IntStream.range(0, 1_000).map(id -> ascending ? id : 999 - id).boxed().toList());
    ids.forEach(id -> crowd.add(new Declared(id, calls), id));
    Crowd<Integer> full = crowd.crowd;
    Collections.shuffle(ids.subList(500, 1_000), new Random(seed));
    ids.subList(0, 980).forEach(id -> crowd.remove(new Declared(id, calls), id));
    // An AVL tree of 20 keys has at most 6 levels, and one of 1,000 has 14.
    ids.subList(980, 1_000).forEach(id -> assertFoundWithin(6, crowd.crowd, id));
    ids.forEach(id -> assertFoundWithin(14, full, id));
  }

  private void assertFoundWithin(int comparisons, Crowd<Integer> crowd, int id) {
    calls.reset();
    assertEquals(id, crowd.find(new Declared(id, calls)));
    assertTrue(calls.comparisons <= comparisons);
  }
}
