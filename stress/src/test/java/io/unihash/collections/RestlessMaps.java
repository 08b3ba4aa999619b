package io.unihash.collections;

import io.unihash.collections.internal.concurrent.Limits;
import io.unihash.collections.internal.concurrent.SharedLong2LongTable;
import io.unihash.collections.internal.concurrent.SharedLong2ObjectTable;
import io.unihash.collections.internal.concurrent.SharedObject2ObjectTable;
import io.unihash.collections.internal.table.TableOptions;
import io.unihash.core.Hashable;
import io.unihash.core.KeySink;

/** Seeded maps that grow at their second key, split at their third, and redraw at any collision. */
final class RestlessMaps {
  private static final Limits LOW = new Limits(2, 4, 1, 1, 1);
  private static final TableOptions SEEDED = TableOptions.DEFAULT.withSeed(1);

  /** The first four are twins, and share their content in pairs. Its field is not final. */
  static final class Twin implements Hashable {
    int number;

    Twin(int number) {
      this.number = number;
    }

    @Override
    public void feed(KeySink sink) {
      sink.putInt(number / 2);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Twin key && number == key.number;
    }

    @Override
    public int hashCode() {
      return number < 4 ? 0 : number << 20;
    }
  }

  private RestlessMaps() {}

  static <V> ConcurrentUniversalHashMap<Twin, V> ofObjects() {
    return new ConcurrentUniversalHashMap<>(new SharedObject2ObjectTable<Twin, V>(SEEDED, LOW));
  }

  static ConcurrentLong2LongUniversalHashMap ofLongs() {
    return new ConcurrentLong2LongUniversalHashMap(new SharedLong2LongTable(SEEDED, LOW));
  }

  static <V> ConcurrentLong2ObjectUniversalHashMap<V> ofLongKeys() {
    return new ConcurrentLong2ObjectUniversalHashMap<>(new SharedLong2ObjectTable<V>(SEEDED, LOW));
  }
}
