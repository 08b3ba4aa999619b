package io.unihash.collections.internal.concurrent;

import io.unihash.collections.internal.table.TableOptions;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The engine of the concurrent maps: chains that are read without a lock, and whose function can be
 * drawn anew at any time. A redraw sends every key to another bucket, so no table can be converted
 * bin by bin. Instead entries outlive their tables.
 *
 * <p><b>Terms.</b> An <em>entry</em> is a key with its value and its lock. It is <em>pending</em>
 * while a function computes its first value, then <em>present</em>, and at last <em>dead</em>; it
 * never goes back. Its <em>word</em> is a {@code long} key itself, or 31 bits of an object's hash
 * code. The word picks a {@link Segment}, which has a lock and publishes {@link Buckets}. A
 * bucket's <em>chain</em> is one node, or a {@link Fork} to a node and the rest. An entry is
 * <em>linked</em> while the buckets that are published lead to it, directly or through a {@link
 * TwinGroup}.
 *
 * <pre>
 *   slots     [ buckets 0 | buckets 1 | ... ]        one until the table is large, then 16
 *   buckets   function;  [ - | a | - | fork | ... ]
 *   fork      b, and the rest: c
 * </pre>
 *
 * <p><b>Invariants.</b>
 *
 * <ol>
 *   <li>At most one entry of a key is linked. The key is in the map exactly while that is present.
 *   <li>Only the holder of a segment's lock changes what is linked in it. Each change is one store,
 *       made after all that can fail. Buckets that have been replaced never change again.
 *   <li>Only the holder of an entry's lock changes its value or unlinks it. A pending entry is
 *       locked before it is linked, and stays locked until it is present or dead.
 *   <li>An entry is unlinked before it dies. Only if a function has failed and unlinking fails too
 *       does a dead entry stay, until the next writer of its key unlinks it.
 *   <li>A thread takes an entry's lock before a segment's, and never the other way round. Under a
 *       segment's lock it calls no function, and of user's code only the keys' methods and the key
 *       hasher's.
 * </ol>
 *
 * <p><b>Linearization points.</b> A call that adds a key takes effect at the store that links a
 * present entry, or that gives a pending one its value. One that replaces takes effect at the store
 * of the value, and one that removes at the store that unlinks. A writer that changes nothing takes
 * effect while it holds the entry's lock, or as a read does if it needs no lock.
 *
 * <p><b>Why reads are right.</b> The slots, the chains, the forks' links, the crowds and the values
 * are all read and written as volatile, so those accesses have one order, and each publishes what
 * its writer did before. New buckets are filled with plain stores and then published. A fork that
 * is cut out keeps its link, and a node is only ever added at the head of a chain. So a read meets
 * only entries that were linked at some moment of its own duration, and misses none that was linked
 * throughout, even if its buckets were replaced meanwhile (the hindsight argument of O'Hearn and
 * others, 2010). Hence:
 *
 * <ul>
 *   <li>If it finds no entry, there was a moment when none was linked, and it takes effect then.
 *   <li>If it reads a value, that was the key's value then. Or else the entry has been unlinked
 *       meanwhile, and it was the value just before.
 *   <li>If it reads none, the entry is pending then, or was unlinked meanwhile, or is dead and
 *       linked. Each is a moment without the key.
 * </ul>
 *
 * <p>The size counts present entries, in shares that are summed without a lock. It is exact only
 * while no thread writes.
 */
public abstract class SharedTable {
  /** The low bits of a word that choose among the segments. */
  private static final int MAX_SEGMENT_BITS = 4;

  final TableOptions options;
  final Limits limits;

  /** Odd. It keeps keys with the same low bits, and those of outsiders, from sharing one lock. */
  private final long spread;

  // A split sets the slots first, so that no writer can use a segment that readers do not see.
  private volatile Buckets[] slots;
  private volatile Segment[] segments;

  /** Redraws of the segment that was split. */
  private volatile int earlierRedraws;

  /** Creates an empty table that takes its first draws from {@code random}. */
  SharedTable(TableOptions options, Limits limits, RandomGenerator random) {
    this.options = options;
    this.limits = limits;
    spread = random.nextLong() | 1;
    int room = options.trustedSize(0);
    Buckets[] first = new Buckets[room > limits.splitBuckets / 2 ? 1 << limits.segmentBits : 1];
    segments = newSegments(first, room, random);
    slots = first;
  }

  /** Returns what the table was made with. */
  public final TableOptions options() {
    return options;
  }

  /** Returns the number of keys. */
  public final long count() {
    long count = 0;
    for (Segment segment : segments) {
      count += segment.entries();
    }
    return Math.max(count, 0);
  }

  /** Begins a walk over the entries. */
  public final Walk walk() {
    return Walk.over(slots);
  }

  /**
   * Removes each entry that a walk finds. It waits for pending ones, apart from the caller's own.
   */
  public final void clear() {
    Walk walk = walk();
    for (Node node = walk.next(); node != null; node = walk.next()) {
      if (node.isPresent() || !Thread.holdsLock(node)) {
        synchronized (node) {
          if (mayChange((EntryNode) node)) {
            unlink((EntryNode) node);
          }
        }
      }
    }
  }

  /** Counts the keys in each bucket and the redraws, as well as that can be done without a lock. */
  public final Census census() {
    return new Census(segments, earlierRedraws);
  }

  /** Returns the chain in which a word belongs. */
  final @Nullable Object chainOf(long word) {
    return bucketsOf(word).chainOf(word);
  }

  final Buckets bucketsOf(long word) {
    Buckets[] all = slots;
    return Buckets.in(all, segmentOf(word, all.length));
  }

  /** Links an entry in a segment and returns null, or returns the one that has its key. */
  abstract @Nullable EntryNode linkIn(Segment segment, EntryNode node);

  /** Unlinks an entry from a segment, if it is linked. */
  abstract void unlinkIn(Segment segment, EntryNode node);

  /** Links a present or pending entry and returns null, or returns the one that has its key. */
  final @Nullable EntryNode link(EntryNode node, boolean isPresent) {
    while (true) {
      Segment[] all = segments;
      Segment segment = all[segmentOf(node.word(), all.length)];
      synchronized (segment) {
        if (segment.isRetired) {
          continue;
        }
        if (all.length == 1 && segment.shouldSplit()) {
          split(segment);
          continue;
        }
        EntryNode other = linkIn(segment, node);
        if (other == null && isPresent) {
          segment.countEntries(1);
        }
        return other;
      }
    }
  }

  /** Counts a pending entry that is about to get its value. */
  final void countIn(EntryNode node) {
    while (true) {
      Segment segment = segmentOf(node);
      synchronized (segment) {
        if (!segment.isRetired) {
          segment.countEntries(1);
          return;
        }
      }
    }
  }

  /** Unlinks an entry whose lock the caller holds, and lets it die. */
  final void unlink(EntryNode node) {
    while (true) {
      Segment segment = segmentOf(node);
      synchronized (segment) {
        if (!segment.isRetired) {
          unlinkIn(segment, node);
          segment.countEntries(node.isPresent() ? -1 : 0);
          node.kill();
          return;
        }
      }
    }
  }

  /**
   * Returns whether an entry whose lock the caller has just taken is present. If not, it is dead
   * and no longer linked, and the caller must look for the key again.
   *
   * @throws IllegalStateException if the caller is inside a function on this entry
   */
  final boolean mayChange(EntryNode node) {
    if (node.isBusy()) {
      throw new IllegalStateException("A function must not change the key that it was called for");
    }
    if (node.isPresent()) {
      return true;
    }
    unlink(node);
    return false;
  }

  /** Returns the segments, for tests. */
  final Segment[] segments() {
    return segments;
  }

  private Segment segmentOf(EntryNode node) {
    Segment[] all = segments;
    return all[segmentOf(node.word(), all.length)];
  }

  /** Words that differ only in the bits that a segment's function leaves out never share one. */
  private int segmentOf(long word, int count) {
    return (int) (word + (((word >>> MAX_SEGMENT_BITS) * spread) >>> -MAX_SEGMENT_BITS))
        & (count - 1);
  }

  /** Shares out the nodes of the only segment, whose lock the caller holds. */
  private void split(Segment only) {
    Buckets[] newSlots = new Buckets[1 << limits.segmentBits];
    Segment[] parts = newSegments(newSlots, 2 * only.nodes(), only.rule().random());
    Walk walk = walk();
    for (Node node = walk.nextLinked(); node != null; node = walk.nextLinked()) {
      parts[segmentOf(node.word(), parts.length)].add(node);
    }
    parts[0].countEntries(only.entries());
    earlierRedraws = only.rule().redraws();
    only.isRetired = true;
    slots = newSlots;
    segments = parts;
  }

  private Segment[] newSegments(Buckets[] newSlots, int room, RandomGenerator random) {
    Segment[] made = new Segment[newSlots.length];
    for (int slot = 0; slot < made.length; slot++) {
      int share = (room + made.length - 1) / made.length;
      made[slot] = new Segment(newSlots, slot, share, limits, options.forPart(random));
    }
    return made;
  }
}
