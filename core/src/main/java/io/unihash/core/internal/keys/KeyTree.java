package io.unihash.core.internal.keys;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one comparable class, in an AVL tree that never changes: a change copies one path and
 * shares the rest. The empty tree is null. Keys that compare as 0 are the peers of one node, where
 * the first stands for all. The methods that use the order throw whatever {@code compareTo} does.
 */
final class KeyTree<T> {
  final Peers<T> peers;
  private final @Nullable KeyTree<T> left;
  private final @Nullable KeyTree<T> right;
  private final int height;

  private KeyTree(@Nullable KeyTree<T> left, Peers<T> peers, @Nullable KeyTree<T> right) {
    this.peers = peers;
    this.left = left;
    this.right = right;
    height = 1 + Math.max(heightOf(left), heightOf(right));
  }

  /** Returns the keys that compare as 0 with one. */
  static <T> @Nullable Peers<T> peersOf(@Nullable KeyTree<T> root, Object key) {
    for (KeyTree<T> tree = root; tree != null; ) {
      int side = tree.sideOf(key);
      if (side == 0) {
        return tree.peers;
      }
      tree = side < 0 ? tree.left : tree.right;
    }
    return null;
  }

  /** Finds a key without the order. */
  static <T> @Nullable T scan(@Nullable KeyTree<T> tree, Object key, KeyEquality equality) {
    if (tree == null) {
      return null;
    }
    T item = Peers.find(tree.peers, key, equality);
    item = item == null ? scan(tree.left, key, equality) : item;
    return item == null ? scan(tree.right, key, equality) : item;
  }

  static <T> KeyTree<T> with(@Nullable KeyTree<T> tree, Object key, T item) {
    if (tree == null) {
      return new KeyTree<>(null, new Peers<>(key, item, null), null);
    }
    int side = tree.sideOf(key);
    if (side == 0) {
      return new KeyTree<>(tree.left, new Peers<>(key, item, tree.peers), tree.right);
    }
    return side < 0
        ? balanced(with(tree.left, key, item), tree.peers, tree.right)
        : balanced(tree.left, tree.peers, with(tree.right, key, item));
  }

  /**
   * Returns the tree without an item, or the tree itself if that is not found.
   *
   * @param key leads to the item by the order; without it, the whole tree is searched
   */
  static <T> @Nullable KeyTree<T> without(@Nullable KeyTree<T> tree, @Nullable Object key, T item) {
    if (tree == null) {
      return null;
    }
    int side = key == null ? 0 : tree.sideOf(key);
    Peers<T> peers = side == 0 ? Peers.without(tree.peers, item) : tree.peers;
    if (peers == null) {
      return joined(tree.left, tree.right);
    }
    KeyTree<T> left = key == null || side < 0 ? without(tree.left, key, item) : tree.left;
    KeyTree<T> right = key == null || side > 0 ? without(tree.right, key, item) : tree.right;
    return peers == tree.peers && left == tree.left && right == tree.right
        ? tree
        : balanced(left, peers, right);
  }

  static <T> void addTo(List<Peers<T>> all, @Nullable KeyTree<T> tree) {
    if (tree != null) {
      addTo(all, tree.left);
      Peers.addTo(all, tree.peers);
      addTo(all, tree.right);
    }
  }

  @SuppressWarnings("unchecked") // A tree holds the keys of one Comparable class.
  private int sideOf(Object key) {
    return ((Comparable<Object>) key).compareTo(peers.key);
  }

  private static int heightOf(@Nullable KeyTree<?> tree) {
    return tree == null ? 0 : tree.height;
  }

  /** Joins the two halves of a node that is gone. The least of the right half takes its place. */
  private static <T> @Nullable KeyTree<T> joined(
      @Nullable KeyTree<T> left, @Nullable KeyTree<T> right) {
    if (right == null) {
      return left;
    }
    KeyTree<T> least = right;
    while (least.left != null) {
      least = least.left;
    }
    return balanced(left, least.peers, right.withoutLeast());
  }

  private @Nullable KeyTree<T> withoutLeast() {
    return left == null ? right : balanced(left.withoutLeast(), peers, right);
  }

  /** Makes a node of halves whose heights differ by two at most. */
  private static <T> KeyTree<T> balanced(
      @Nullable KeyTree<T> left, Peers<T> peers, @Nullable KeyTree<T> right) {
    if (left != null && left.height > heightOf(right) + 1) {
      KeyTree<T> inner = left.right;
      return inner == null || inner.height <= heightOf(left.left)
          ? new KeyTree<>(left.left, left.peers, new KeyTree<>(inner, peers, right))
          : new KeyTree<>(
              new KeyTree<>(left.left, left.peers, inner.left),
              inner.peers,
              new KeyTree<>(inner.right, peers, right));
    }
    if (right != null && right.height > heightOf(left) + 1) {
      KeyTree<T> inner = right.left;
      return inner == null || inner.height <= heightOf(right.right)
          ? new KeyTree<>(new KeyTree<>(left, peers, inner), right.peers, right.right)
          : new KeyTree<>(
              new KeyTree<>(left, peers, inner.left),
              inner.peers,
              new KeyTree<>(inner.right, right.peers, right.right));
    }
    return new KeyTree<>(left, peers, right);
  }
}
