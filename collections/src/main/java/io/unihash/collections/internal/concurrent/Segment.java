package io.unihash.collections.internal.concurrent;

import io.unihash.collections.internal.table.RedrawRule;
import io.unihash.collections.internal.table.TableOptions;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * The writers' side of some {@link Buckets}: it counts their nodes and colliding pairs, and
 * replaces them to grow, shrink or redraw. It knows nothing of keys, and calls no user's code.
 *
 * <p>The caller holds the lock that guards it. A method that throws leaves the same nodes linked.
 */
final class Segment {
  /** A segment grows beyond one node for two buckets. A fork costs as much as six buckets. */
  private static final int BUCKETS_PER_NODE = 2;

  /** It shrinks below one node for this many buckets. */
  private static final int MAX_SPARSENESS = 16;

  /** After so many changes of writer, the only segment is split at a fraction of the usual size. */
  private static final int MANY_HANDOVERS = 8;

  private static final int EARLY_SPLIT = 8;

  private static final VarHandle ENTRIES =
      Handles.field(MethodHandles.lookup(), "entries", long.class);

  /** Readers find the buckets in this array, away from the fields that every writer changes. */
  private final Buckets[] slots;

  private final int slot;
  private final Limits limits;
  private final RedrawRule rule;

  private int nodes;
  private long pairs;
  private int changes;

  /** Removals since the buckets were made, which pay for shrinking one that began large. */
  private long removals;

  /** A share of the table's size. Only the sum over all segments means anything. */
  @SuppressWarnings("UnusedVariable") // The handle reads it.
  private long entries;

  /**
   * The identity hash code of the thread that last added a node, and how often that has changed.
   */
  private int writer;

  private int handovers;

  /** Whether other segments have taken this one's nodes. */
  boolean isRetired;

  /** Creates a segment with room for so many nodes, and publishes its buckets in a slot. */
  Segment(Buckets[] slots, int slot, int room, Limits limits, TableOptions options) {
    this.slots = slots;
    this.slot = slot;
    this.limits = limits;
    this.rule = new RedrawRule(options);
    draw(lengthFor(room)).publishIn(slots, slot);
  }

  Buckets buckets() {
    return Buckets.in(slots, slot);
  }

  RedrawRule rule() {
    return rule;
  }

  int nodes() {
    return nodes;
  }

  /** Any thread may call this. */
  long entries() {
    return (long) ENTRIES.getAcquire(this);
  }

  void countEntries(long added) {
    ENTRIES.setRelease(this, entries + added);
  }

  /**
   * Notes that this thread is about to add a node, and returns whether the only segment of a table
   * should be split first. Threads that take turns at one lock are worth the memory sooner.
   */
  boolean shouldSplit() {
    int thread = System.identityHashCode(Thread.currentThread());
    handovers += thread == writer || handovers > MANY_HANDOVERS ? 0 : 1;
    writer = thread;
    int most = limits.splitBuckets / (handovers > MANY_HANDOVERS ? EARLY_SPLIT : 1);
    return isFull() && buckets().length() >= most;
  }

  boolean isFull() {
    int length = buckets().length();
    return nodes >= length / BUCKETS_PER_NODE && length < TableOptions.MAX_BUCKETS;
  }

  /** Links a node, after growing or redrawing if that is due. */
  void add(Node node) {
    if (isFull()) {
      rebuild(2 * buckets().length());
    }
    long word = node.word();
    Buckets buckets = buckets();
    int bucket = buckets.bucketOf(word);
    int others = buckets.othersAt(bucket, word);
    if (others > 0 && isOverloaded(others) && rule.tryPayForRedraw(nodes, changes)) {
      // Room that was asked for in advance is given up, or a redraw would cost more than was paid.
      rebuild(Math.min(buckets.length(), lengthFor(2L * nodes)));
      rule.countRedraw();
      buckets = buckets();
      bucket = buckets.bucketOf(word);
      others = buckets.othersAt(bucket, word);
    }
    buckets.setChainAt(bucket, Fork.before(buckets.chainAt(bucket), node));
    nodes++;
    pairs += others;
    changes++;
  }

  /** Unlinks a node, and returns whether it was linked. It never runs out of memory. */
  boolean remove(Node node) {
    long word = node.word();
    Buckets buckets = buckets();
    int bucket = buckets.bucketOf(word);
    int others = buckets.othersAt(bucket, word);
    if (!buckets.unlink(bucket, node)) {
      return false;
    }
    nodes--;
    pairs -= others;
    changes++;
    int sparse = buckets.length() / MAX_SPARSENESS;
    if (++removals >= sparse && nodes <= sparse && buckets.length() > lengthFor(2L * nodes)) {
      removals = 0;
      try {
        rebuild(lengthFor(2L * nodes));
      } catch (OutOfMemoryError | StackOverflowError full) {
        // The removal has happened and must not fail. Later ones will try again.
      }
    }
    return true;
  }

  /** Puts one node in the place of all that have its word, with one store. */
  void gather(Node group) {
    long word = group.word();
    Buckets buckets = buckets();
    int bucket = buckets.bucketOf(word);
    Object kept = group;
    int gathered = 0;
    for (Object chain = buckets.chainAt(bucket); chain != null; chain = Fork.restOf(chain)) {
      if (Fork.beginsWith(chain, word)) {
        gathered++;
      } else {
        kept = Fork.before(kept, Fork.firstOf(chain));
      }
    }
    buckets.setChainAt(bucket, kept);
    nodes -= gathered - 1;
    pairs -= (gathered - 1L) * buckets.othersAt(bucket, word);
    changes++;
  }

  long pairs() {
    return pairs;
  }

  private boolean isOverloaded(int others) {
    return others >= limits.overlongChain
        || RedrawRule.areTooMany(pairs + others, nodes + 1, buckets().length());
  }

  /** Links the nodes into new buckets under a function that keeps the rule, and publishes those. */
  private void rebuild(int length) {
    Buckets fresh = draw(length);
    long newPairs = fill(fresh);
    for (int draws = 1;
        RedrawRule.areTooMany(newPairs, nodes, length) && draws < RedrawRule.DRAWS_AT_RESIZE;
        draws++) {
      fresh = draw(length);
      newPairs = fill(fresh);
      rule.countRedraw();
    }
    fresh.publishIn(slots, slot);
    pairs = newPairs;
    removals = 0;
  }

  private long fill(Buckets fresh) {
    Buckets old = buckets();
    long newPairs = 0;
    for (int bucket = 0; bucket < old.length(); bucket++) {
      for (Object chain = old.chainAt(bucket); chain != null; chain = Fork.restOf(chain)) {
        newPairs += fresh.fill(Fork.firstOf(chain));
      }
    }
    return newPairs;
  }

  private Buckets draw(int length) {
    int spentBits = Integer.numberOfTrailingZeros(slots.length);
    return new Buckets(length, spentBits, rule.random().nextLong(), rule.random().nextLong());
  }

  private int lengthFor(long room) {
    long needed = Math.min(room * BUCKETS_PER_NODE, TableOptions.MAX_BUCKETS);
    return needed <= limits.minBuckets
        ? limits.minBuckets
        : Integer.highestOneBit((int) needed - 1) << 1;
  }
}
