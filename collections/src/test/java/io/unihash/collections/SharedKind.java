package io.unihash.collections;

import io.unihash.collections.internal.concurrent.Limits;
import io.unihash.collections.internal.concurrent.SharedLong2LongTable;
import io.unihash.collections.internal.concurrent.SharedLong2ObjectTable;
import io.unihash.collections.internal.concurrent.SharedObject2ObjectTable;
import io.unihash.collections.internal.concurrent.SharedTable;
import io.unihash.collections.internal.concurrent.SharedTables;
import io.unihash.collections.internal.table.TableOptions;
import io.unihash.core.KeyHasher;
import io.unihash.testing.CountingKey;
import io.unihash.testing.Floods;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The concurrent maps, and each way in which the one with object keys can find a key. */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
enum SharedKind {
  LONG_TO_LONG(number -> number * 0x100000001L),
  LONG_TO_OBJECT(number -> -7L * number),
  STRINGS(number -> "key " + number),
  UNDER_A_HASHER(number -> "Key " + number),
  TWINS_WITH_CONTENT(number -> List.of(number, -31 * number)),
  GROUPS_OF_TWINS(number -> number / 5 + Floods.string(number % 5, 3)),
  OPAQUE_TWINS(number -> new CountingKey(number, number / 12, new CountingKey.Calls())),
  ORDERED_TWINS(Numbered::new);

  /**
   * So low that a handful of keys cause growth, a split, shrinking, redraws and groups of twins.
   */
  static final Limits LOW = new Limits(2, 4, 1, 1, 1);

  private static final class Numbered implements Comparable<Numbered>, Serializable {
    private static final long serialVersionUID = 1;

    private final int number;

    Numbered(int number) {
      this.number = number;
    }

    @Override
    public int compareTo(Numbered other) {
      return Integer.compare(number, other.number);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Numbered that && number == that.number;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  private final IntFunction<Object> keys;

  SharedKind(IntFunction<Object> keys) {
    this.keys = keys;
  }

  Object key(int number) {
    return keys.apply(number);
  }

  ConcurrentMap<Object, Long> newMap() {
    return newMap(Limits.USUAL);
  }

  /** Returns a seeded map. It takes only this kind's keys. */
  @SuppressWarnings("unchecked")
  ConcurrentMap<Object, Long> newMap(Limits limits) {
    TableOptions options = TableOptions.DEFAULT.withSeed(1);
    ConcurrentMap<?, Long> map =
        switch (this) {
          case LONG_TO_LONG ->
              new ConcurrentLong2LongUniversalHashMap(new SharedLong2LongTable(options, limits));
          case LONG_TO_OBJECT ->
              new ConcurrentLong2ObjectUniversalHashMap<>(
                  new SharedLong2ObjectTable<Long>(options, limits));
          case UNDER_A_HASHER ->
              ofObjects(options.withKeyHasher(KeyHasher.caseInsensitive()), limits);
          default -> ofObjects(options, limits);
        };
    return (ConcurrentMap<Object, Long>) map;
  }

  ConcurrentMap<Object, Long> filled(int count) {
    ConcurrentMap<Object, Long> map = newMap();
    IntStream.range(0, count).forEach(number -> map.put(key(number), (long) number));
    return map;
  }

  static SharedTable tableOf(Map<?, ?> map) {
    if (map instanceof ConcurrentUniversalHashMap<?, ?> objects) {
      return objects.table();
    }
    return map instanceof ConcurrentLong2LongUniversalHashMap longs
        ? longs.table()
        : ((ConcurrentLong2ObjectUniversalHashMap<?>) map).table();
  }

  static void assertSound(Map<?, ?> map) {
    SharedTables.assertSound(tableOf(map));
  }

  private static ConcurrentMap<Object, Long> ofObjects(TableOptions options, Limits limits) {
    return new ConcurrentUniversalHashMap<>(
        new SharedObject2ObjectTable<Object, Long>(options, limits));
  }
}
