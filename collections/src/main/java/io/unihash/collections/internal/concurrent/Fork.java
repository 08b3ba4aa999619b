package io.unihash.collections.internal.concurrent;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** A node of a chain and the way to the rest. The last node of a chain needs none. */
final class Fork {
  private static final VarHandle REST = Handles.field(MethodHandles.lookup(), "rest", Object.class);

  /** Part of the node's word, so that most lookups pass without reading the node. */
  final int tag;

  final Node node;

  /** A fork or a node. */
  volatile Object rest;

  @SuppressWarnings("NullAway") // The handle sets the rest.
  Fork(Node node, Object rest) {
    this.tag = tagOf(node.word());
    this.node = node;
    // No fence is due: whatever publishes this fork comes later.
    REST.set(this, rest);
  }

  /** Returns the tag of a word, which for a code is the code. */
  static int tagOf(long word) {
    return Long.hashCode(word);
  }

  /** Returns the first node of a chain. */
  static Node firstOf(Object chain) {
    return chain instanceof Fork fork ? fork.node : (Node) chain;
  }

  /** Returns a chain without its first node. */
  static @Nullable Object restOf(Object chain) {
    return chain instanceof Fork fork ? fork.rest : null;
  }

  /** Returns a chain with one more node at its head. */
  static Object before(@Nullable Object chain, Node node) {
    return chain == null ? node : new Fork(node, chain);
  }

  /** Returns whether the first node of a chain has a word. */
  static boolean beginsWith(Object chain, long word) {
    return chain instanceof Fork fork
        ? fork.tag == tagOf(word) && fork.node.word() == word
        : ((Node) chain).word() == word;
  }
}
