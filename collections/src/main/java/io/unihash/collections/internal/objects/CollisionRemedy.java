package io.unihash.collections.internal.objects;

import io.unihash.collections.internal.table.RedrawRule;
import io.unihash.core.internal.families.FamilyFunction;
import io.unihash.core.internal.keys.Crowd;
import java.util.Arrays;

/**
 * Finds out why a new key meets too many others, and acts on the cause.
 *
 * <p>If they have other codes, the draw was bad and another will do. If they are its {@link Twins},
 * no draw helps: their hash code is split, or they go into a crowd. Each step leaves a sound table
 * with the same entries, so a later one may fail.
 */
final class CollisionRemedy {
  /**
   * A hash code is split when a key meets this many twins. Below that, comparing is cheaper than
   * reading content, and the pairs that ordinary text has by chance change nothing.
   */
  private static final int TWINS_TO_SPLIT = 3;

  /** A crowd is a scan too, so it is worth its lookup only to keep a long one from other keys. */
  private static final int TWINS_TO_CROWD = 7;

  private CollisionRemedy() {}

  /** Readies the table for an absent key, and returns the key's hash afterwards. */
  static long apply(Entries<?> entries, KeyIndex index, Object key, long oldHash) {
    int oldCode = Twins.codeOf(oldHash);
    if (!Chains.goesOn(index.headOf(oldCode)) && index.crowdOf(oldCode) == null) {
      return oldHash;
    }
    FamilyFunction family = index.family();
    if (family != null) {
      return isFamilyOverloaded(entries, index, family, key, (int) oldHash)
              && index.rule().tryPayForRedraw(entries)
          ? redrawCodes(entries, index, key)
          : oldHash;
    }
    long hash = key == Entries.NULL_KEY ? oldHash : partFromTwins(entries, index, key, oldHash);
    int code = Twins.codeOf(hash);
    int newPairs = index.pairsOfNew(code);
    boolean overloaded =
        (newPairs > 1 && index.wouldHaveTooMany(newPairs, entries.size() + 1))
            || (newPairs >= RedrawRule.OVERLONG_CHAIN && index.isOverlong(code));
    if (overloaded && index.rule().tryPayForRedraw(entries)) {
      index.redraw(entries);
    }
    return hash;
  }

  /** Returns whether a key belongs in the crowd of its code, if there is one. */
  static boolean joinsCrowd(Entries<?> entries, KeyIndex index, Object key, long hash) {
    // A key with content must not hide in a crowd from the count that would split its hash code.
    return key != Entries.NULL_KEY
        && (isOfContent(entries, hash)
            || !Twins.isSplit(index.function(entries).splitHash(key, (int) hash)));
  }

  /** A family states its bound for a pair, so one pair from the chain stands for all. */
  private static boolean isFamilyOverloaded(
      Entries<?> entries, KeyIndex index, FamilyFunction family, Object key, int code) {
    int length = index.pairsOfNew(code);
    if (length < 2 || length >= RedrawRule.OVERLONG_CHAIN) {
      return length > 1;
    }
    long pairs = index.pairs() + length;
    int keys = entries.size() + 1;
    Object other = entries.storedKeyAt(index.positionOf(index.headOf(code)));
    return RedrawRule.areTooMany(pairs, keys, index.buckets())
        && key != Entries.NULL_KEY
        && other != Entries.NULL_KEY
        && RedrawRule.areTooManyUnder(family.collisionBound(key, other), pairs, keys);
  }

  private static long partFromTwins(Entries<?> entries, KeyIndex index, Object key, long hash) {
    int code = Twins.codeOf(hash);
    Crowd crowd = index.crowdOf(code);
    int count = index.countTwins(code);
    if (count >= TWINS_TO_SPLIT && !isOfContent(entries, hash)) {
      long split = index.function(entries).splitHash(key, code);
      if (Twins.isSplit(split)) {
        split(entries, index, code);
        return split;
      }
    }
    if (crowd == null && count < TWINS_TO_CROWD) {
      return hash;
    }
    int[] twins = crowd == null ? twinsOf(entries, index, code) : new int[] {crowd.anyPosition()};
    if (isOfContent(entries, hash)
        && areSeparable(entries, index, key, twins)
        && index.rule().tryPayForRedraw(entries)) {
      return redrawCodes(entries, index, key);
    }
    if (crowd == null) {
      int[] members =
          Arrays.stream(twins)
              .filter(
                  twin ->
                      joinsCrowd(
                          entries, index, entries.storedKeyAt(twin), index.hashAt(entries, twin)))
              .toArray();
      if (members.length > 1) {
        index.openTwins(entries).crowd(entries, index, code, members);
      }
    }
    return hash;
  }

  private static void split(Entries<?> entries, KeyIndex index, int hashCode) {
    int[] positions = twinsOf(entries, index, hashCode);
    long[] hashes = new long[positions.length];
    int count = 0;
    for (int position : positions) {
      if (!Twins.isSplit(index.hashAt(entries, position))) {
        positions[count] = position;
        hashes[count] = index.function(entries).splitHash(entries.storedKeyAt(position), hashCode);
        count += Twins.isSplit(hashes[count]) ? 1 : 0;
      }
    }
    index.openTwins(entries).split(index, hashCode, Arrays.copyOf(positions, count), hashes);
  }

  /** Returns the positions of the chained keys with this code, but for null. */
  private static int[] twinsOf(Entries<?> entries, KeyIndex index, int code) {
    int[] twins = new int[index.countTwins(code)];
    int count = 0;
    int steps = 0;
    for (int link = index.headOf(code); link != 0; link = index.next(link, steps++)) {
      int position = index.positionOf(link);
      if (index.codeAt(entries, position) == code
          && entries.storedKeyAt(position) != Entries.NULL_KEY) {
        twins[count++] = position;
      }
    }
    return Arrays.copyOf(twins, count);
  }

  /** Asks a fresh function, since keys may have been aimed at the table's own. */
  private static boolean areSeparable(
      Entries<?> entries, KeyIndex index, Object key, int[] positions) {
    KeyFunction probe = KeyFunction.draw(entries.options(), 0, index.rule().random());
    int code = probe.codeOf(key);
    for (int position : positions) {
      if (probe.codeOf(entries.storedKeyAt(position)) != code) {
        return true;
      }
    }
    return false;
  }

  private static long redrawCodes(Entries<?> entries, KeyIndex index, Object key) {
    index.redrawCodes(entries);
    return index.hash(key);
  }

  private static boolean isOfContent(Entries<?> entries, long hash) {
    return Twins.isSplit(hash) || entries.options().hasOwnHashing();
  }
}
