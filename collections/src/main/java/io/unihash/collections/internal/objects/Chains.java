package io.unihash.collections.internal.objects;

import io.unihash.collections.internal.table.RedrawRule;
import io.unihash.collections.internal.table.Table;
import io.unihash.core.internal.math.RunHash;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Chains of positions, made of {@code int} links in place of node objects, and the function that
 * takes a 32-bit <em>code</em> to its chain. It knows nothing of keys.
 *
 * <p>A link is 0, or leads to an entry and says enough about it that most lookups never follow it
 * in vain:
 *
 * <pre>
 *   bit 31     the chain goes on after that entry
 *   the tag    the same bits of the entry's code
 *   low bits   the entry's position plus one, in as many bits as number a bucket
 * </pre>
 *
 * <p>So a miss usually reads one word. The function separates all codes that differ only in their
 * low bits, so two codes of one sign with the same bucket and tag are the same code.
 */
class Chains {
  private static final int GOES_ON = Integer.MIN_VALUE;

  /** For each bucket, the link to the first entry of its chain. The length is a power of two. */
  private final int[] heads;

  /** For each position plus one, the link to the next entry of its chain. */
  private final int[] links;

  /** Two links of a chain count as a colliding pair if they differ in these bits. */
  private final int pairBits;

  private long multiplier;
  private long addend;
  private long pairs;

  /**
   * Creates empty chains for fewer positions than buckets, with a new function. Unless {@code
   * countsTwins}, entries with one tag are no colliding pair, since no draw would part them.
   */
  Chains(int buckets, int capacity, boolean countsTwins, RandomGenerator random) {
    heads = new int[buckets];
    links = new int[capacity + 1];
    pairBits = countsTwins ? ~GOES_ON : ~GOES_ON & -buckets;
    draw(random);
  }

  /** Takes over the chains of another object, with room for more positions. */
  Chains(Chains old, int capacity) {
    heads = old.heads;
    links = Arrays.copyOf(old.links, capacity + 1);
    pairBits = old.pairBits;
    multiplier = old.multiplier;
    addend = old.addend;
    pairs = old.pairs;
  }

  /** Replaces the function. The chains must be empty. */
  final void draw(RandomGenerator random) {
    multiplier = random.nextLong();
    addend = random.nextLong();
  }

  final int buckets() {
    return heads.length;
  }

  final long pairs() {
    return pairs;
  }

  final int bucketOf(int code) {
    int mask = heads.length - 1;
    return RunHash.ofInt(code, mask, multiplier, addend) & mask;
  }

  final int headAt(int bucket) {
    return heads[bucket & (heads.length - 1)];
  }

  final int headOf(int code) {
    return heads[bucketOf(code)];
  }

  /**
   * Returns the last cell of the first entry with a code's tag, or -1. Each entry has {@code 1 <<
   * shift} cells, which are {@code cells} in all.
   *
   * <p>In a large table the time goes to cache misses, and the processor overlaps those of
   * successive lookups only while few instructions wait on each. So {@code shift} comes as a
   * constant, and one comparison checks both the tag and the bound of the cells.
   */
  final int firstCandidate(int code, int cells, int shift) {
    int link = headOf(code);
    int cell = lastCell(link, code, shift);
    for (int steps = 0; cell < 0 || cell >= cells; cell = lastCell(link, code, shift)) {
      if (!goesOn(link)) {
        return -1;
      }
      // Adds one, in a way that keeps the compiler from unrolling the loop.
      steps += link >>> 31;
      link = after(link, steps);
    }
    return cell;
  }

  /**
   * Does the same for a change, and returns the complement of the chain's length if it finds none.
   * Its own loop keeps the misses of insertions out of the lookups' branch profile.
   */
  final int firstCandidate(int code, int bucket, int cells, int shift) {
    int link = headAt(bucket);
    int cell = lastCell(link, code, shift);
    for (int length = count(link); cell < 0 || cell >= cells; cell = lastCell(link, code, shift)) {
      if (!goesOn(link)) {
        return ~length;
      }
      length += link >>> 31;
      link = after(link, length - 1);
    }
    return cell;
  }

  /** Returns whether a link other than 0 has a code's tag. */
  final boolean hasTag(int link, int code) {
    return ((link ^ code) & -heads.length & ~GOES_ON) == 0;
  }

  static boolean goesOn(int link) {
    return link < 0;
  }

  /** Returns 1 for a link that leads somewhere, and 0 for 0, without a branch. */
  static int count(int link) {
    return (link | -link) >>> 31;
  }

  /** Returns the position that a link other than 0 leads to. */
  final int positionOf(int link) {
    return (link & (heads.length - 1)) - 1;
  }

  /** Returns the link after one whose chain goes on, in a walk that has made so many steps. */
  final int after(int link, int steps) {
    if (steps >= links.length) {
      throw Table.damaged();
    }
    return links[link & (heads.length - 1)];
  }

  /** Returns the link after one, or 0, in a walk that has made so many steps. */
  final int next(int link, int steps) {
    return goesOn(link) ? after(link, steps) : 0;
  }

  /** Puts an entry first in its chain, where it makes a known number of colliding pairs. */
  final void link(int position, int code, int bucket, int newPairs) {
    push(bucket, headAt(bucket), linkTo(position, code));
    pairs += newPairs;
  }

  /** Puts an entry first in its chain, and returns the number of pairs that it makes there. */
  final int link(int position, int code) {
    int bucket = bucketOf(code);
    int own = linkTo(position, code);
    int old = heads[bucket];
    int newPairs = pairsWith(own, old);
    push(bucket, old, own);
    pairs += newPairs;
    return newPairs;
  }

  /**
   * Puts an entry first in its chain while all are linked, and returns whether that is overlong.
   */
  final boolean relink(int position, int code) {
    int bucket = bucketOf(code);
    int old = headAt(bucket);
    if (goesOn(old) || (hasTag(old, code) && old != 0)) {
      return link(position, code) >= RedrawRule.OVERLONG_CHAIN && isOverlong(code);
    }
    // Without a branch on whether the bucket is empty, since that falls at random.
    pairs += -old >>> 31;
    links[position + 1] = old;
    heads[bucket & (heads.length - 1)] = linkTo(position, code) | (-old & GOES_ON);
    return false;
  }

  /** Returns the number of pairs that an entry with this code would make. */
  final int pairsOfNew(int code) {
    return pairsWith(linkTo(-1, code), headOf(code));
  }

  /** Returns the number of entries in the code's chain that have its tag. */
  final int countTwins(int code) {
    int twins = 0;
    int steps = 0;
    for (int link = headOf(code); link != 0; link = next(link, steps++)) {
      twins += hasTag(link, code) ? 1 : 0;
    }
    return twins;
  }

  /** Returns whether the code's chain holds too many other tags, even if each had one entry. */
  final boolean isOverlong(int code) {
    int own = linkTo(-1, code);
    int distinct = 0;
    int steps = 0;
    for (int link = headOf(code); link != 0 && distinct < RedrawRule.OVERLONG_CHAIN; ) {
      int next = next(link, steps++);
      if (((link ^ own) & pairBits) != 0 && !repeats(link, next)) {
        distinct++;
      }
      link = next;
    }
    return distinct == RedrawRule.OVERLONG_CHAIN;
  }

  final void unlink(int position, int code) {
    unlink(position, code, bucketOf(code));
  }

  final void unlink(int position, int code, int bucket) {
    if (goesOn(headAt(bucket))) {
      unlinkFromSeveral(bucket, linkTo(position, code));
    } else {
      heads[bucket & (heads.length - 1)] = 0;
    }
  }

  /** Empties the chain of a code. The count of pairs is right again once all chains are empty. */
  final void clearChain(int code) {
    heads[bucketOf(code)] = 0;
    pairs = 0;
  }

  final void clearChains() {
    Arrays.fill(heads, 0);
    pairs = 0;
  }

  /** Returns an array with an element for each position, which is free once the chains are dead. */
  final int[] scratch() {
    return links;
  }

  /** The first shift drops bit 31. Another tag leaves bits that put the result out of bounds. */
  private int lastCell(int link, int code, int shift) {
    return (((link - (code & -heads.length)) << 1) >> (1 - shift)) - 1;
  }

  private int linkTo(int position, int code) {
    return (code & -heads.length & ~GOES_ON) | (position + 1);
  }

  private void push(int bucket, int old, int own) {
    links[own & (heads.length - 1)] = old;
    heads[bucket & (heads.length - 1)] = own | ((old | -old) & GOES_ON);
  }

  private int pairsWith(int own, int head) {
    int found = count(head) & count((head ^ own) & pairBits);
    int steps = 0;
    for (int link = head; goesOn(link); ) {
      link = after(link, steps++);
      found += count((link ^ own) & pairBits);
    }
    return found;
  }

  /** Returns whether the rest of a chain has the tag of a link. */
  private boolean repeats(int tagged, int rest) {
    int steps = 0;
    for (int link = rest; link != 0; link = next(link, steps++)) {
      if (((link ^ tagged) & pairBits) == 0) {
        return true;
      }
    }
    return false;
  }

  private void unlinkFromSeveral(int bucket, int own) {
    int mask = heads.length - 1;
    int head = heads[bucket];
    int second = links[head & mask];
    if (!goesOn(second)) {
      // Most such chains have two entries. Without a branch, the XOR leaves the other one's link.
      pairs -= count((head ^ second) & pairBits);
      heads[bucket] = (head ^ second ^ own) & ~GOES_ON;
      links[head & mask] = 0;
      return;
    }
    pairs -= pairsWith(own, head);
    int rest = links[own & mask];
    if ((head & ~GOES_ON) == own) {
      heads[bucket] = rest;
      return;
    }
    int toEarlier = 0;
    int toPrevious = head;
    for (int steps = 0; (after(toPrevious, steps) & ~GOES_ON) != own; steps++) {
      toEarlier = toPrevious;
      toPrevious = links[toPrevious & mask];
    }
    links[toPrevious & mask] = rest;
    if (rest == 0) {
      links[toEarlier & mask] &= ~GOES_ON;
    }
  }
}
