package io.unihash.core.internal.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keys that neither hash code nor content separates, each with an <em>item</em> of its own: its
 * position in a table, or its entry.
 *
 * <p>A small crowd is scanned. Order is a last resort, since a {@code compareTo} may read fields
 * that change. In a large crowd, keys that share a class C implementing {@code Comparable<C>} sit
 * in a search tree, one for each C. Keys of different classes can be equal and keys that compare as
 * 0 can differ, so a lookup searches the query's own tree and scans its peers and all keys outside
 * that tree. A {@code compareTo} that throws only costs the order: {@code java.util} promises that
 * a hash table needs no more than {@code equals} and {@code hashCode}.
 *
 * <p>A crowd never changes, so threads may read it while another makes the next one, and a change
 * that throws leaves nothing behind. The next one shares all but what a lookup would visit.
 *
 * @param <T> the type of items
 */
public final class Crowd<T> {
  /** Among more keys than this, {@code HashMap} may use an order that their own class declares. */
  private static final int DECLARED_ORDER = 10;

  /** {@code HashMap} never uses an inherited order, so that waits for what is surely a flood. */
  private static final int INHERITED_ORDER = 256;

  /** A list of the trees that are not empty, each with the class that orders it. */
  private static final class Forest<T> {
    final Class<?> order;
    final KeyTree<T> tree;
    final @Nullable Forest<T> rest;

    Forest(Class<?> order, KeyTree<T> tree, @Nullable Forest<T> rest) {
      this.order = order;
      this.tree = tree;
      this.rest = rest;
    }
  }

  private final KeyEquality equality;

  /** The keys outside every tree. */
  private final @Nullable Peers<T> unordered;

  private final @Nullable Forest<T> forest;
  private final int size;

  /** Creates an empty crowd. Under a key hasher it never uses the keys' order. */
  public Crowd(KeyEquality equality) {
    this(equality, null, null, 0);
  }

  private Crowd(
      KeyEquality equality, @Nullable Peers<T> unordered, @Nullable Forest<T> forest, int size) {
    this.equality = equality;
    this.unordered = unordered;
    this.forest = forest;
    this.size = size;
  }

  /** Returns the number of keys. */
  public int size() {
    return size;
  }

  /** Returns the item of the key equal to {@code key}, or null. */
  public @Nullable T find(Object key) {
    Class<?> searched = forest == null ? null : orderOf(key, size);
    Peers<T> peers = null;
    try {
      peers = KeyTree.peersOf(treeOf(searched), key);
    } catch (RuntimeException incomparable) {
      searched = null;
    }
    T item = Peers.find(peers, key, equality);
    item = item == null ? Peers.find(unordered, key, equality) : item;
    for (Forest<T> each = forest; each != null && item == null; each = each.rest) {
      item = each.order == searched ? null : KeyTree.scan(each.tree, key, equality);
    }
    return item;
  }

  /** Returns this crowd with a key that is not yet in it. */
  public Crowd<T> with(Object key, T item) {
    return arrangedFor(size + 1, null).placed(key, item, size + 1);
  }

  /**
   * Returns this crowd without a stored key, even if that has changed since it was added; or this
   * crowd itself if it has no such item.
   */
  public Crowd<T> without(Object key, T item) {
    Crowd<T> arranged = arrangedFor(size - 1, item);
    if (arranged != this) {
      return arranged.size == size ? this : arranged;
    }
    Class<?> order = orderOf(key, size);
    KeyTree<T> tree = treeOf(order);
    KeyTree<T> smaller = withoutByOrderOrScan(tree, key, item);
    if (order != null && smaller != tree) {
      return new Crowd<>(equality, unordered, replaced(order, smaller), size - 1);
    }
    Peers<T> others = Peers.without(unordered, item);
    return others == unordered ? this : new Crowd<>(equality, others, forest, size - 1);
  }

  /** Returns one of the items; the crowd must not be empty. */
  public T any() {
    return (forest == null ? Objects.requireNonNull(unordered) : forest.tree.peers).item;
  }

  /** Returns all items. */
  public List<T> items() {
    return all().stream().map(peer -> peer.item).toList();
  }

  /** Returns the class by whose order a crowd of some size arranges the key, if any. */
  private @Nullable Class<?> orderOf(Object key, int keys) {
    if (keys <= DECLARED_ORDER || equality.hasher() != null) {
      return null;
    }
    return keys > INHERITED_ORDER ? ComparableClasses.of(key) : ComparableClasses.declaredBy(key);
  }

  /**
   * Returns this crowd, unless one key more or less takes an order into use or out of it. Then it
   * arranges the keys, but for one, as a crowd of that size does.
   */
  private Crowd<T> arrangedFor(int newSize, @Nullable T leftOut) {
    int smaller = Math.min(size, newSize);
    if ((smaller != DECLARED_ORDER && smaller != INHERITED_ORDER)
        || all().stream().allMatch(peer -> orderOf(peer.key, size) == orderOf(peer.key, newSize))) {
      return this;
    }
    Crowd<T> copy = new Crowd<>(equality);
    for (Peers<T> peer : all()) {
      copy = peer.item.equals(leftOut) ? copy : copy.placed(peer.key, peer.item, newSize);
    }
    return copy;
  }

  private List<Peers<T>> all() {
    List<Peers<T>> all = new ArrayList<>(size);
    Peers.addTo(all, unordered);
    for (Forest<T> each = forest; each != null; each = each.rest) {
      KeyTree.addTo(all, each.tree);
    }
    return all;
  }

  private Crowd<T> placed(Object key, T item, int finalSize) {
    Class<?> order = orderOf(key, finalSize);
    KeyTree<T> tree = order == null ? null : withUnlessIncomparable(treeOf(order), key, item);
    return order == null || tree == null
        ? new Crowd<>(equality, new Peers<>(key, item, unordered), forest, size + 1)
        : new Crowd<>(equality, unordered, replaced(order, tree), size + 1);
  }

  private @Nullable KeyTree<T> withUnlessIncomparable(
      @Nullable KeyTree<T> tree, Object key, T item) {
    try {
      return KeyTree.with(tree, key, item);
    } catch (RuntimeException incomparable) {
      return null;
    }
  }

  private @Nullable KeyTree<T> withoutByOrderOrScan(@Nullable KeyTree<T> tree, Object key, T item) {
    KeyTree<T> smaller;
    try {
      smaller = KeyTree.without(tree, key, item);
    } catch (RuntimeException incomparable) {
      smaller = tree;
    }
    return smaller == tree ? KeyTree.without(tree, null, item) : smaller;
  }

  private @Nullable KeyTree<T> treeOf(@Nullable Class<?> order) {
    Forest<T> each = forest;
    while (each != null && each.order != order) {
      each = each.rest;
    }
    return each == null ? null : each.tree;
  }

  /** Returns the forest with another tree for an order. */
  private @Nullable Forest<T> replaced(Class<?> order, @Nullable KeyTree<T> tree) {
    Forest<T> result = tree == null ? null : new Forest<>(order, tree, null);
    for (Forest<T> each = forest; each != null; each = each.rest) {
      result = each.order == order ? result : new Forest<>(each.order, each.tree, result);
    }
    return result;
  }
}
