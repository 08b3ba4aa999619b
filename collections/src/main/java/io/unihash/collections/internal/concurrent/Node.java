package io.unihash.collections.internal.concurrent;

import org.jspecify.annotations.Nullable;

/** What a chain holds: an entry, or a set of entries that share a word. */
public abstract class Node {
  Node() {}

  /** Returns the word that the tables hash, which never changes. */
  abstract long word();

  /** Returns whether this is an entry with a value. */
  boolean isPresent() {
    return false;
  }

  /** Returns a walk over what this node holds, or null if it is an entry. */
  @Nullable Walk members() {
    return null;
  }
}
