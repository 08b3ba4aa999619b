package io.unihash.perfect;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collector;

/** Entries collected for a map from objects to objects. */
final class MapDraft {
  final ObjectKeyDraft keys;

  /** The values at the odd indexes, as a map has them, so that one being read can use this. */
  Object[] pairs;

  MapDraft(int expected) {
    keys = new ObjectKeyDraft(expected);
    pairs = new Object[2 * KeyDraft.capacity(expected)];
  }

  static MapDraft copyOf(Map<?, ?> map) {
    MapDraft draft = new MapDraft(map.size());
    map.forEach(draft::put);
    return draft;
  }

  /** Returns a draft of keys and values that alternate. */
  static MapDraft ofPairs(Object... flat) {
    MapDraft draft = new MapDraft(flat.length / 2);
    for (int i = 0; i < flat.length; i += 2) {
      draft.put(flat[i], flat[i + 1]);
    }
    return draft;
  }

  static <T, M> Collector<T, ?, M> collector(
      Function<? super T, ?> keyOf, Function<? super T, ?> valueOf, Function<MapDraft, M> build) {
    Objects.requireNonNull(keyOf, "The key function is null");
    Objects.requireNonNull(valueOf, "The value function is null");
    return Collector.<T, MapDraft, M>of(
        () -> new MapDraft(0),
        (draft, element) -> draft.put(keyOf.apply(element), valueOf.apply(element)),
        MapDraft::append,
        build);
  }

  void put(Object key, Object value) {
    if (value == null) {
      throw KeyDraft.nullValue(key);
    }
    int position = keys.size;
    if (2 * position == pairs.length) {
      pairs = Arrays.copyOf(pairs, 2 * KeyDraft.grow(position));
    }
    keys.add(key);
    pairs[2 * position + 1] = value;
  }

  Object valueAt(int position) {
    return pairs[2 * position + 1];
  }

  private MapDraft append(MapDraft other) {
    for (int position = 0; position < other.keys.size; position++) {
      put(other.keys.objectAt(position), other.valueAt(position));
    }
    return this;
  }
}
