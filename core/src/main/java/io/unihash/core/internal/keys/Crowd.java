package io.unihash.core.internal.keys;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Keys that neither hash code nor content separates, each with its position in a table.
 *
 * <p>A small crowd is scanned. Order is a last resort, since a {@code compareTo} may read fields
 * that change. In a large crowd, keys that share a class C implementing {@code Comparable<C>} sit
 * in a search tree, one for each C. Keys of different classes can be equal and keys that compare as
 * 0 can differ, so a lookup searches the query's own tree and scans its peers and all keys outside
 * that tree. A {@code compareTo} that throws only costs the order: {@code java.util} promises that
 * a hash table needs no more than {@code equals} and {@code hashCode}.
 *
 * <p>A change that throws leaves the crowd as it was. Any number of threads may call {@link #find}
 * while none changes the crowd. Changes hold its lock only so that threads which race on a table
 * cannot tie a tree into a loop.
 */
public final class Crowd {
  /** Among more keys than this, {@code HashMap} may use an order that their own class declares. */
  private static final int DECLARED_ORDER = 10;

  /** {@code HashMap} never uses an inherited order, so that waits for what is surely a flood. */
  private static final int INHERITED_ORDER = 256;

  private final KeyEquality equality;

  /** The keys outside every tree. */
  private Peers unordered = new Peers();

  private @Nullable KeyTree trees;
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
    KeyTree own = trees == null ? null : treeOf(orderOf(key, size));
    int position = -1;
    if (own != null) {
      Peers peers = null;
      try {
        peers = own.peers.get(new Peers().add(key, -1));
      } catch (RuntimeException incomparable) {
        own = null;
      }
      position = peers == null ? -1 : peers.find(key, equality);
    }
    position = position < 0 ? unordered.find(key, equality) : position;
    for (KeyTree tree = trees; tree != null && position < 0; tree = tree.next) {
      Peers peers = tree == own ? null : tree.first;
      for (; peers != null && position < 0; peers = peers.next) {
        position = peers.find(key, equality);
      }
    }
    return position;
  }

  /** Adds a key that is not yet in the crowd. */
  public synchronized void add(Object key, int position) {
    Crowd target = changesOrder(size + 1) ? copyFor(size + 1, -1) : this;
    target.place(key, position, size + 1);
    takeOver(target, size + 1);
  }

  /** Removes the stored key at a position, even if it has changed since it was added. */
  public synchronized void remove(Object key, int position) {
    if (changesOrder(size - 1)) {
      takeOver(copyFor(size - 1, position), size - 1);
      return;
    }
    KeyTree tree = treeOf(orderOf(key, size));
    if (tree == null || !(tree.removeByOrder(key, position) || tree.removeByScan(position))) {
      unordered.remove(position);
    }
    size--;
  }

  /** Returns the position of one of the keys; the crowd must not be empty. */
  public int anyPosition() {
    for (KeyTree tree = trees; tree != null; tree = tree.next) {
      if (tree.first != null) {
        return tree.first.positions[0];
      }
    }
    return unordered.positions[0];
  }

  /** Returns the class by whose order a crowd of some size arranges the key, if any. */
  private @Nullable Class<?> orderOf(Object key, int keys) {
    if (keys <= DECLARED_ORDER || equality.hasher() != null) {
      return null;
    }
    return keys > INHERITED_ORDER ? ComparableClasses.of(key) : ComparableClasses.declaredBy(key);
  }

  /** Returns whether one key more or less takes an order into use, or out of it. */
  private boolean changesOrder(int newSize) {
    int smaller = Math.min(size, newSize);
    return (smaller == DECLARED_ORDER || smaller == INHERITED_ORDER)
        && Arrays.stream(all().keys, 0, size)
            .anyMatch(key -> orderOf(key, size) != orderOf(key, newSize));
  }

  /** Arranges the keys, but for the one at a position, as a crowd of another size does. */
  private Crowd copyFor(int newSize, int leftOut) {
    Crowd copy = new Crowd(equality);
    Peers all = all();
    for (int index = 0; index < all.count; index++) {
      if (all.positions[index] != leftOut) {
        copy.place(all.keys[index], all.positions[index], newSize);
      }
    }
    return copy;
  }

  private Peers all() {
    Peers all = new Peers().addAll(unordered);
    for (KeyTree tree = trees; tree != null; tree = tree.next) {
      for (Peers peers = tree.first; peers != null; peers = peers.next) {
        all.addAll(peers);
      }
    }
    return all;
  }

  private void takeOver(Crowd other, int newSize) {
    unordered = other.unordered;
    trees = other.trees;
    size = newSize;
  }

  private void place(Object key, int position, int newSize) {
    Class<?> order = orderOf(key, newSize);
    KeyTree tree = treeOf(order);
    if (order != null && tree == null) {
      tree = new KeyTree(order, trees);
      trees = tree;
    }
    if (tree == null || !tree.tryAdd(key, position)) {
      unordered.add(key, position);
    }
  }

  private @Nullable KeyTree treeOf(@Nullable Class<?> order) {
    KeyTree tree = trees;
    while (tree != null && tree.order != order) {
      tree = tree.next;
    }
    return tree;
  }
}
