package io.unihash.core.internal.keys;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list of keys that only a scan tells apart, each with its item. The empty list is null. */
final class Peers<T> {
  final Object key;
  final T item;
  final @Nullable Peers<T> rest;

  Peers(Object key, T item, @Nullable Peers<T> rest) {
    this.key = key;
    this.item = item;
    this.rest = rest;
  }

  static <T> @Nullable T find(@Nullable Peers<T> list, Object key, KeyEquality equality) {
    for (Peers<T> peer = list; peer != null; peer = peer.rest) {
      if (equality.equal(key, peer.key)) {
        return peer.item;
      }
    }
    return null;
  }

  /** Returns the list without an item, in any order, or the list itself if it has no such item. */
  static <T> @Nullable Peers<T> without(@Nullable Peers<T> list, T item) {
    Peers<T> found = list;
    while (found != null && !found.item.equals(item)) {
      found = found.rest;
    }
    if (found == null) {
      return list;
    }
    Peers<T> others = found.rest;
    for (Peers<T> peer = list; peer != null && peer != found; peer = peer.rest) {
      others = new Peers<>(peer.key, peer.item, others);
    }
    return others;
  }

  static <T> void addTo(List<Peers<T>> all, @Nullable Peers<T> list) {
    for (Peers<T> peer = list; peer != null; peer = peer.rest) {
      all.add(peer);
    }
  }
}
