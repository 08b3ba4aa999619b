package io.unihash.collections;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The chains over a table's entries, made of {@code int} links in place of node objects.
 *
 * <p>A link is 0, or leads to an entry and says enough about it that most lookups never follow it
 * in vain:
 *
 * <pre>
 *   bit 31     the chain goes on after that entry
 *   bit 30     always set
 *   the tag    the same bits of the entry's hash
 *   low bits   the entry's position, in place of the bits that chose the bucket
 * </pre>
 *
 * <p>So a miss usually reads one word, and {@code equals} is called only on keys that agree in 30
 * bits of the hash.
 */
abstract class EntryChains<K extends @Nullable Object> extends EntryArrays<K> {
  private static final int GOES_ON = Integer.MIN_VALUE;
  private static final int PRESENT = 1 << 30;

  /** In {@link #links}, marks an entry that is in no chain. A real link is {@link #PRESENT}. */
  private static final int UNCHAINED = GOES_ON;

  private static final int[] NO_LINKS = {0};

  /** While linking in bulk, chains are measured only this far, or one long one would cost n². */
  private static final int MEASURED_LENGTH = 16;

  /** Zeroing a word at random costs about as much as zeroing this many in a row. */
  private static final int SCATTER_COST = 16;

  /** For each bucket, the link to its newest entry. The length is a power of two. */
  int[] heads = NO_LINKS;

  /** For each position, the link to the next entry of its chain. */
  int[] links = NO_LINKS;

  EntryChains(TableOptions options, int slotShift, @Nullable Object emptyColumn) {
    super(options, slotShift, emptyColumn);
  }

  final int headOf(int hash) {
    return heads[hash & (heads.length - 1)];
  }

  /** Returns what a link to an entry with this hash has in bit 30 and in the tag. */
  final int tagOf(int hash) {
    return (hash & -heads.length & ~GOES_ON) | PRESENT;
  }

  /** Returns the position that a link other than 0 leads to. */
  final int positionOf(int link) {
    return link & (heads.length - 1);
  }

  final int linkAfter(int link) {
    return links[positionOf(link)];
  }

  /** Counts the entries from a link on, but stops at {@code limit}, which is at least 2. */
  final int chainLength(int link, int limit) {
    int length = (link >>> 30) & 1;
    for (int rest = link; rest < 0 && length < limit; rest = linkAfter(rest)) {
      length++;
    }
    return length;
  }

  /** Puts an entry at the head of its chain. The caller counts the pairs. */
  final void link(int position, int hash) {
    int bucket = hash & (heads.length - 1);
    int old = heads[bucket];
    links[position] = old;
    heads[bucket] = ((old << 1) & GOES_ON) | tagOf(hash) | position;
  }

  final void unlink(int position) {
    int bucket = hashes[position] & (heads.length - 1);
    int head = heads[bucket];
    if (head >= 0) {
      heads[bucket] = 0;
      return;
    }
    pairs -= chainLength(head, Integer.MAX_VALUE) - 1;
    int after = links[position];
    if (positionOf(head) == position) {
      heads[bucket] = after;
      return;
    }
    int toEarlier = 0;
    int toPrevious = head;
    while (positionOf(linkAfter(toPrevious)) != position) {
      toEarlier = toPrevious;
      toPrevious = linkAfter(toPrevious);
    }
    links[positionOf(toPrevious)] = after;
    if (after == 0 && toEarlier == 0) {
      heads[bucket] &= ~GOES_ON;
    } else if (after == 0) {
      links[positionOf(toEarlier)] &= ~GOES_ON;
    }
  }

  final void markUnchained(int position) {
    links[position] = UNCHAINED;
  }

  final boolean isUnchained(int position) {
    return links[position] == UNCHAINED;
  }

  /** Empties every bucket, at a cost that follows the entries and not the capacity. */
  final void clearHeads() {
    if (end - first < heads.length / SCATTER_COST) {
      for (int position = first; position < end; position++) {
        heads[hashes[position] & (heads.length - 1)] = 0;
      }
    } else {
      Arrays.fill(heads, 0);
    }
    pairs = 0;
  }

  /** Chains all entries but the crowded ones. There must be no gaps, and every head must be 0. */
  final void linkAll(@Nullable Crowds crowds) {
    if (crowds != null) {
      Arrays.fill(links, 0, size, 0);
      crowds.forEachPosition(this::markUnchained);
    }
    long counted = 0;
    boolean exact = true;
    for (int position = 0; position < size; position++) {
      if (crowds == null || !isUnchained(position)) {
        int hash = hashes[position];
        int length = chainLength(headOf(hash), MEASURED_LENGTH);
        counted += length;
        exact &= length < MEASURED_LENGTH;
        link(position, hash);
      }
    }
    pairs = exact ? counted : countPairs();
  }

  private long countPairs() {
    long count = 0;
    for (int position = 0; position < size; position++) {
      int head = headOf(hashes[position]);
      if (head != 0 && positionOf(head) == position) {
        long length = chainLength(head, Integer.MAX_VALUE);
        count += length * (length - 1) / 2;
      }
    }
    return count;
  }
}
