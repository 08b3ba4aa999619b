package io.unihash.collections.internal.concurrent;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Visits the entries that are linked in some buckets. It takes no lock, and stays with the buckets
 * that it began with, in which a key has only one place. So it meets no key twice.
 */
public final class Walk {
  private static final Buckets[] NONE = {};

  private final Buckets[] tables;

  // The buckets of all tables are numbered through. This walk has those from next to end.
  private long next;
  private final long end;
  private int table;
  private long firstOfTable;

  /** The rest of the chain at hand. */
  private @Nullable Object chain;

  /** The rest of the group of twins at hand. */
  private @Nullable Walk members;

  private Walk(Buckets[] tables, long next, long end) {
    this.tables = tables;
    this.next = next;
    this.end = end;
  }

  /** Begins a walk over the buckets that are published in some slots. */
  static Walk over(Buckets[] slots) {
    Buckets[] tables = new Buckets[slots.length];
    long buckets = 0;
    for (int slot = 0; slot < slots.length; slot++) {
      tables[slot] = Buckets.in(slots, slot);
      buckets += tables[slot].length();
    }
    return new Walk(tables, 0, buckets);
  }

  static Walk over(List<? extends Node> nodes) {
    Walk walk = new Walk(NONE, 0, 0);
    for (Node node : nodes) {
      walk.chain = Fork.before(walk.chain, node);
    }
    return walk;
  }

  /** Returns the next entry, which may have no value, or null at the end. */
  public @Nullable Node next() {
    while (true) {
      Node member = members == null ? null : members.next();
      if (member != null) {
        return member;
      }
      Node node = nextLinked();
      members = node == null ? null : node.members();
      if (members == null) {
        return node;
      }
    }
  }

  /** Gives half of the buckets that are left to another walk, or returns null if there is one. */
  public @Nullable Walk split() {
    long first = next;
    next = (next + end) >>> 1;
    return next == first ? null : new Walk(tables, first, next);
  }

  /** Returns the next node of the chains themselves, which may be a group. */
  @Nullable Node nextLinked() {
    while (chain == null) {
      if (next == end) {
        return null;
      }
      while (next - firstOfTable >= tables[table].length()) {
        firstOfTable += tables[table++].length();
      }
      chain = tables[table].chainAt((int) (next++ - firstOfTable));
    }
    Node node = Fork.firstOf(chain);
    chain = Fork.restOf(chain);
    return node;
  }
}
