package io.unihash.collections;

import io.unihash.core.internal.keys.Crowd;
import io.unihash.core.internal.keys.KeyEquality;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one table that no function separates, by their common hash. They are kept out of the
 * chains, where they would slow other keys and count as a bad draw.
 */
final class Crowds {
  private final KeyEquality equality;

  /** The hashes are values of the table's drawn function, so nobody can aim at this map. */
  private final Map<Integer, Crowd> byHash = new HashMap<>();

  Crowds(KeyEquality equality) {
    this.equality = equality;
  }

  boolean isEmpty() {
    return byHash.isEmpty();
  }

  @Nullable Crowd get(int hash) {
    return byHash.get(hash);
  }

  void add(Object key, int hash, int position) {
    byHash.computeIfAbsent(hash, unused -> new Crowd(equality)).add(key, position);
  }

  void remove(Object key, int hash, int position) {
    Crowd crowd = byHash.get(hash);
    if (crowd == null || crowd.size() == 1) {
      byHash.remove(hash);
    } else {
      crowd.remove(key, position);
    }
  }

  void renumber(IntUnaryOperator newPosition) {
    byHash.values().forEach(crowd -> crowd.renumber(newPosition));
  }

  void forEachPosition(IntConsumer action) {
    renumber(
        position -> {
          action.accept(position);
          return position;
        });
  }
}
