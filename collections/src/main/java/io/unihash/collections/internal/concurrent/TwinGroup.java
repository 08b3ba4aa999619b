package io.unihash.collections.internal.concurrent;

import io.unihash.collections.internal.table.TableOptions;
import io.unihash.core.internal.keys.ContentHash;
import io.unihash.core.internal.keys.Crowd;
import io.unihash.core.internal.keys.KeyEquality;
import org.jspecify.annotations.Nullable;

/**
 * Stands in a chain for all entries with one code, once they are more than a few. It is a second
 * table, whose words are fingerprints of content under a function of its own. Keys that share a
 * fingerprint too are in a {@link Crowd}. No key with another code ever enters it.
 *
 * <p>Any thread may search it. The lock of the segment that links it guards its changes, each of
 * which is one store, and happens only after the keys' methods have returned.
 */
final class TwinGroup extends Node {
  /** The keys with one fingerprint, which is nearly always one key unless they are opaque. */
  private static final class Tie extends Node {
    private final long fingerprint;
    volatile Crowd<ObjectNode> crowd;

    Tie(long fingerprint, Crowd<ObjectNode> crowd) {
      this.fingerprint = fingerprint;
      this.crowd = crowd;
    }

    @Override
    long word() {
      return fingerprint;
    }

    @Override
    Walk members() {
      return Walk.over(crowd.items());
    }
  }

  private final int code;
  private final KeyEquality equality;
  private final ContentHash content;
  private final Buckets[] slot = new Buckets[1];
  private final Segment ties;

  TwinGroup(int code, Limits limits, TableOptions options) {
    this.code = code;
    equality = options.equality();
    ties = new Segment(slot, 0, 0, limits, options);
    content = new ContentHash(ties.rule().random());
  }

  @Override
  long word() {
    return code;
  }

  @Override
  Walk members() {
    return Walk.over(slot);
  }

  Segment ties() {
    return ties;
  }

  boolean isEmpty() {
    return ties.nodes() == 0;
  }

  @Nullable ObjectNode find(Object key) {
    return find(key, content.fingerprint(key, equality));
  }

  /** Adds an entry and returns null, or returns the one that has its key. */
  @Nullable ObjectNode add(ObjectNode node) {
    long fingerprint = content.fingerprint(node.key, equality);
    ObjectNode other = find(node.key, fingerprint);
    if (other == null) {
      add(node, fingerprint);
    }
    return other;
  }

  /** Adds an entry without a lookup, which keys that have changed could mislead. */
  void adopt(ObjectNode node) {
    add(node, content.fingerprint(node.key, equality));
  }

  /**
   * Takes an entry out if it is there: one that is present or pending, even if its key has changed.
   */
  void remove(ObjectNode node) {
    long fingerprint = content.fingerprint(node.key, equality);
    if (!node.isPresent() && !node.isBusy() && find(node.key, fingerprint) != node) {
      return;
    }
    Node tie = tieOf(fingerprint);
    if (tie == null || !tryRemove((Tie) tie, node)) {
      Walk all = members();
      do {
        tie = all.nextLinked();
      } while (tie != null && !tryRemove((Tie) tie, node));
    }
  }

  private @Nullable ObjectNode find(Object key, long fingerprint) {
    Tie tie = tieOf(fingerprint);
    return tie == null ? null : tie.crowd.find(key);
  }

  private void add(ObjectNode node, long fingerprint) {
    Tie tie = tieOf(fingerprint);
    if (tie == null) {
      ties.add(new Tie(fingerprint, new Crowd<ObjectNode>(equality).with(node.key, node)));
    } else {
      tie.crowd = tie.crowd.with(node.key, node);
    }
  }

  private boolean tryRemove(Tie tie, ObjectNode node) {
    Crowd<ObjectNode> smaller = tie.crowd.without(node.key, node);
    if (smaller.size() == tie.crowd.size()) {
      return false;
    }
    if (smaller.size() == 0) {
      ties.remove(tie);
    } else {
      tie.crowd = smaller;
    }
    return true;
  }

  private @Nullable Tie tieOf(long fingerprint) {
    return (Tie) Buckets.in(slot, 0).find(fingerprint);
  }
}
