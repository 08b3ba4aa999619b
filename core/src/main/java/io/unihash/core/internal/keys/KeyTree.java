package io.unihash.core.internal.keys;

import java.util.Iterator;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The keys of one comparable class. Their peers are also a list, to be walked with no iterator. */
final class KeyTree {
  final Class<?> order;
  final @Nullable KeyTree next;
  final TreeMap<Peers, Peers> peers = new TreeMap<>();
  @Nullable Peers first;

  KeyTree(Class<?> order, @Nullable KeyTree next) {
    this.order = order;
    this.next = next;
  }

  boolean tryAdd(Object key, int position) {
    Peers alone = new Peers().add(key, position);
    Peers earlier;
    try {
      earlier = peers.putIfAbsent(alone, alone);
    } catch (RuntimeException incomparable) {
      return false;
    }
    if (earlier != null) {
      earlier.add(key, position);
      return true;
    }
    alone.next = first;
    if (first != null) {
      first.previous = alone;
    }
    first = alone;
    return true;
  }

  boolean removeByOrder(Object key, int position) {
    try {
      Peers found = peers.get(new Peers().add(key, position));
      if (found == null || found.indexOf(position) < 0) {
        return false;
      }
      if (found.count == 1 && peers.remove(found) == null) {
        return false;
      }
      return remove(found, position);
    } catch (RuntimeException incomparable) {
      return false;
    }
  }

  boolean removeByScan(int position) {
    for (Iterator<Peers> all = peers.keySet().iterator(); all.hasNext(); ) {
      Peers found = all.next();
      if (found.indexOf(position) >= 0) {
        if (found.count == 1) {
          all.remove();
        }
        return remove(found, position);
      }
    }
    return false;
  }

  private boolean remove(Peers found, int position) {
    found.remove(position);
    if (found.count == 0) {
      if (found.next != null) {
        found.next.previous = found.previous;
      }
      if (found.previous == null) {
        first = found.next;
      } else {
        found.previous.next = found.next;
      }
    }
    return true;
  }
}
