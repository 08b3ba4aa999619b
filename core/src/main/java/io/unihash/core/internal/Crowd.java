package io.unihash.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Keys that no hash function can separate, each with its position in a table: tiers 3 and 4.
 *
 * <p>Keys that share a class C implementing {@code Comparable<C>} sit in a search tree, one for
 * each C. Keys of different classes can be equal and keys that compare as 0 can differ, so a lookup
 * searches the query's own tree and scans its ties and all keys outside that tree. A {@code
 * compareTo} that throws only costs the order: {@code java.util} promises that a hash table needs
 * no more than {@code equals} and {@code hashCode}.
 *
 * <p>Any number of threads may call {@link #find} while none changes the crowd.
 */
public final class Crowd {
  private final KeyEquality equality;
  private final Map<Class<?>, Map<Ties, Ties>> trees = new LinkedHashMap<>(2);
  private final Ties unordered = new Ties();
  private int size;

  /** Creates an empty crowd. Under a key hasher it never uses the keys' order. */
  public Crowd(KeyEquality equality) {
    this.equality = equality;
  }

  /** Returns the number of keys. */
  public int size() {
    return size;
  }

  /** Returns the position of the key equal to {@code key}, or -1. */
  public int find(Object key) {
    Class<?> order = orderOf(key);
    Map<Ties, Ties> own = trees.get(order);
    Ties ties = null;
    if (own != null) {
      try {
        ties = own.get(new Ties(key, -1));
      } catch (RuntimeException incomparable) {
        order = null;
      }
    }
    int position = ties == null ? -1 : ties.find(key, equality);
    if (position < 0) {
      position = unordered.find(key, equality);
    }
    for (Map.Entry<Class<?>, Map<Ties, Ties>> tree : trees.entrySet()) {
      if (tree.getKey() != order) {
        Iterator<Ties> all = tree.getValue().keySet().iterator();
        while (position < 0 && all.hasNext()) {
          position = all.next().find(key, equality);
        }
      }
    }
    return position;
  }

  /** Adds a key that is not yet in the crowd. */
  public void add(Object key, int position) {
    Class<?> order = orderOf(key);
    Ties home = unordered;
    if (order != null) {
      Ties alone = new Ties(key, position);
      try {
        home = trees.computeIfAbsent(order, unused -> new TreeMap<>()).putIfAbsent(alone, alone);
      } catch (RuntimeException incomparable) {
        home = unordered;
      }
    }
    if (home != null) {
      home.add(key, position);
    }
    size++;
  }

  /** Removes the stored key at a position, even if it has changed since it was added. */
  public void remove(Object key, int position) {
    size--;
    Map<Ties, Ties> tree = trees.get(orderOf(key));
    if (tree != null && (removeByOrder(tree, key, position) || removeByScan(tree, position))) {
      return;
    }
    unordered.remove(position);
  }

  /** Returns the position of one of the keys; the crowd must not be empty. */
  public int anyPosition() {
    for (Map<Ties, Ties> tree : trees.values()) {
      if (!tree.isEmpty()) {
        return tree.keySet().iterator().next().positions[0];
      }
    }
    return unordered.positions[0];
  }

  /** Replaces every position, without comparing keys. */
  public void renumber(IntUnaryOperator newPosition) {
    unordered.renumber(newPosition);
    for (Map<Ties, Ties> tree : trees.values()) {
      tree.keySet().forEach(ties -> ties.renumber(newPosition));
    }
  }

  private @Nullable Class<?> orderOf(Object key) {
    return equality.hasher() == null ? ComparableClasses.of(key) : null;
  }

  private static boolean removeByOrder(Map<Ties, Ties> tree, Object key, int position) {
    try {
      Ties probe = new Ties(key, position);
      Ties ties = tree.get(probe);
      if (ties == null || ties.indexOf(position) < 0) {
        return false;
      }
      return ties.keys.size() > 1 ? ties.remove(position) : tree.remove(probe) != null;
    } catch (RuntimeException incomparable) {
      return false;
    }
  }

  private static boolean removeByScan(Map<Ties, Ties> tree, int position) {
    for (Iterator<Ties> all = tree.keySet().iterator(); all.hasNext(); ) {
      Ties ties = all.next();
      if (ties.remove(position)) {
        if (ties.keys.isEmpty()) {
          all.remove();
        }
        return true;
      }
    }
    return false;
  }

  /** Keys that only a scan tells apart. In a tree, the first one stands for all. */
  private static final class Ties implements Comparable<Ties> {
    final List<Object> keys = new ArrayList<>(1);
    int[] positions = new int[1];

    Ties() {}

    Ties(Object key, int position) {
      add(key, position);
    }

    void add(Object key, int position) {
      if (keys.size() == positions.length) {
        positions = Arrays.copyOf(positions, 2 * positions.length);
      }
      positions[keys.size()] = position;
      keys.add(key);
    }

    int find(Object key, KeyEquality equality) {
      for (int i = 0; i < keys.size(); i++) {
        if (equality.equal(key, keys.get(i))) {
          return positions[i];
        }
      }
      return -1;
    }

    int indexOf(int position) {
      for (int i = 0; i < keys.size(); i++) {
        if (positions[i] == position) {
          return i;
        }
      }
      return -1;
    }

    boolean remove(int position) {
      int index = indexOf(position);
      if (index < 0) {
        return false;
      }
      keys.remove(index);
      System.arraycopy(positions, index + 1, positions, index, keys.size() - index);
      return true;
    }

    void renumber(IntUnaryOperator newPosition) {
      for (int i = 0; i < keys.size(); i++) {
        positions[i] = newPosition.applyAsInt(positions[i]);
      }
    }

    @Override
    @SuppressWarnings("unchecked") // A tree holds the keys of one Comparable class.
    public int compareTo(Ties other) {
      return ((Comparable<Object>) keys.get(0)).compareTo(other.keys.get(0));
    }
  }
}
