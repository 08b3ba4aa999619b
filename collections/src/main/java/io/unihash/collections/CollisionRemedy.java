package io.unihash.collections;

import io.unihash.core.internal.keys.ContentHash;
import io.unihash.core.internal.keys.Crowd;
import io.unihash.core.internal.keys.FamilyFunction;
import java.util.Arrays;

/**
 * Finds out why a table with object keys has too many collisions, and acts on the cause.
 *
 * <p>Keys with the same 32-bit hash are <em>twins</em>; at tier 1 they almost surely have the same
 * hash code. If the collisions are not between twins, the draw was bad and another will do. Twins
 * that differ in content need a function of the content. Other twins go into a crowd.
 */
final class CollisionRemedy {
  /** Tier 2 is worth its cost when it would undo at least one colliding pair in this many. */
  private static final int SEPARABLE_SHARE = 4;

  private final KeyTable<?> table;

  /** Tells whether keys differ in content. A fresh one, since the table's own may be at fault. */
  private final ContentHash probe;

  private CollisionRemedy(KeyTable<?> table) {
    this.table = table;
    this.probe = new ContentHash(table.random);
  }

  /** Acts for a key that is about to join a chain of the given length and overload the table. */
  static void apply(KeyTable<?> table, Object key, int hash, int chainLength) {
    FamilyFunction family = table.function.family();
    if (family != null) {
      if (table.isOverloaded(chainLength, boundOf(family, table, key, hash))
          && table.tryPayForRedraw()) {
        table.redraw(false);
      }
      return;
    }
    boolean overlong = chainLength >= ChainedTable.OVERLONG_CHAIN;
    if (overlong && table.function.isOrdinary(key)) {
      int[] twins = twinsFrom(table, table.headOf(hash), hash, chainLength);
      if (twins.length >= ChainedTable.OVERLONG_CHAIN / 2) {
        new CollisionRemedy(table).thinOut(twins, key, hash);
        return;
      }
    }
    if (table.tryPayForRedraw()) {
      new CollisionRemedy(table).surveyAndRedraw();
    }
  }

  /** A family states its bound for a pair, so one pair from the chain stands for all. */
  private static double boundOf(FamilyFunction family, KeyTable<?> table, Object key, int hash) {
    Object other = table.storedKeyAt(table.positionOf(table.headOf(hash)));
    return key == KeyFunction.NULL_KEY || other == KeyFunction.NULL_KEY
        ? 1
        : family.collisionBound(key, other);
  }

  /** Returns the positions with this hash among the first {@code limit} entries from a link on. */
  private static int[] twinsFrom(KeyTable<?> table, int link, int hash, int limit) {
    int[] twins = new int[table.chainLength(link, limit)];
    int count = 0;
    int next = link;
    for (int step = 0; step < twins.length; step++) {
      int position = table.positionOf(next);
      if (table.hashes[position] == hash && table.storedKeyAt(position) != KeyFunction.NULL_KEY) {
        twins[count++] = position;
      }
      next = table.linkAfter(next);
    }
    return Arrays.copyOf(twins, count);
  }

  /** Deals with one chain full of the key's twins. */
  private void thinOut(int[] twins, Object key, int hash) {
    Crowd crowd = table.crowds == null ? null : table.crowds.get(hash);
    boolean separable =
        countSeparable(key, twins) > 0
            || (crowd != null && countSeparable(key, crowd.anyPosition()) > 0);
    // A table leaves tier 1 only once, so the insertions so far have paid for that.
    if (separable && (table.function.isTierOne() || table.tryPayForRedraw())) {
      table.redraw(true);
    } else {
      for (int twin : twins) {
        table.crowd(twin);
      }
    }
  }

  /** Looks at the whole table, and draws the kind of function that would help, if one would. */
  private void surveyAndRedraw() {
    long twinPairs = 0;
    long separablePairs = 0;
    for (int position = table.first; position < table.end; position++) {
      if (table.isGap(position) || table.isUnchained(position)) {
        continue;
      }
      Object key = table.storedKeyAt(position);
      int rest = table.links[position];
      if (rest != 0 && key != KeyFunction.NULL_KEY) {
        int[] twins = twinsFrom(table, rest, table.hashes[position], ChainedTable.OVERLONG_CHAIN);
        twinPairs += twins.length;
        separablePairs += twins.length == 0 ? 0 : countSeparable(key, twins);
      }
    }
    if (separablePairs > table.pairs / SEPARABLE_SHARE) {
      table.redraw(true);
    } else if (twinPairs <= table.pairs / 2
        || table.areTooMany(table.pairs - twinPairs, 1.0 / table.heads.length)) {
      table.redraw(!table.function.isTierOne());
    }
  }

  private int countSeparable(Object key, int... positions) {
    long fingerprint = probe.fingerprint(key, table.options.equality);
    int count = 0;
    for (int position : positions) {
      if (probe.fingerprint(table.storedKeyAt(position), table.options.equality) != fingerprint) {
        count++;
      }
    }
    return count;
  }
}
