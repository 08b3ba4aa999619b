package io.unihash.collections.internal.primitives;

import io.unihash.collections.internal.table.Failures;
import io.unihash.collections.internal.table.TableOptions;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The chains of a table with primitive keys, which run inside its array of slots.
 *
 * <p>A chain starts in its bucket's own slot, its <em>home</em>, so a hit on its first key costs
 * one cache miss. Its other keys are <em>guests</em> in free slots, and move on when a chain needs
 * that slot as its home. Each slot has one byte, 0 if it is empty:
 *
 * <pre>
 *   bit 7      the key is a guest
 *   bits 0-6   END, or a code for the next slot's distance from the chain's home, or FAR
 * </pre>
 *
 * <p>The links, the function and the keys are layers of one object, each with private fields, so
 * that a lookup reaches all three in one step.
 */
public abstract class SlotLinks extends Table {
  static final byte EMPTY = 0;

  /** As a signed byte, only the link of a home slot whose chain goes on is greater than this. */
  static final byte END = 1;

  /** The slots of a table that has not allocated yet: the fewest that a shift can address. */
  static final int NO_SLOTS = 2;

  private static final int GUEST = 0x80;
  private static final int CODE_MASK = 0x7f;

  /**
   * The next slot is in {@link #far}. It is the escape that keeps a bad draw from forcing growth.
   */
  private static final int FAR = CODE_MASK;

  /** The first codes reach the slots just after the home, which often share its cache line. */
  private static final int NEAR_SLOTS = 16;

  /** The distance for each code. Those after the near ones scatter, to leave any crowded region. */
  private static final int[] DISTANCES = new int[CODE_MASK + 1];

  static {
    for (int code = END + 1; code < FAR; code++) {
      DISTANCES[code] = code <= END + NEAR_SLOTS ? code - END : (code * 0x9e3779b9) >>> 2;
    }
  }

  /** Guests need free slots: at this load, one search in 100,000 finds none within the codes. */
  static final float MAX_LOAD = 0.9f;

  /** At that load, so many slots taken at random are all in use less than once in 10^40. */
  private static final int MAX_RANDOM_TRIES = 1_000;

  private static final int BLOCK = 1 << UsedBlocks.BITS;

  /** So few slots are passed quickly without a record of the blocks in use. */
  private static final int FEW_SLOTS = 256;

  private static final VarHandle EIGHT_LINKS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final byte[] NO_LINKS = new byte[NO_SLOTS];

  /** One link a slot. The length is a power of two. */
  private byte[] links = NO_LINKS;

  /** The next slot for each slot whose code is {@link #FAR}; null until one is. */
  private int @Nullable [] far;

  /** Null in a table of few slots. */
  private @Nullable UsedBlocks blocks;

  /**
   * The same, once they are kept up. A table that is dense and has only grown never pays for it.
   */
  private @Nullable UsedBlocks used;

  /** The number of pairs of keys that share a chain. */
  private long pairs;

  SlotLinks(TableOptions options) {
    super(options);
  }

  /** Returns the home of the key in a slot. */
  abstract int homeOf(int slot);

  /** Copies the entry in one slot to another. */
  abstract void copyEntry(int from, int to);

  /** Sets the keys in some slots to 0, which lookups rely on, and drops any references. */
  abstract void eraseEntries(int from, int to);

  abstract RandomGenerator random();

  /** Returns the number of keys in each bucket. */
  public final int[] bucketSizes() {
    int[] sizes = new int[links.length];
    Arrays.setAll(sizes, slot -> links[slot] > EMPTY ? chainLength(slot) : 0);
    return sizes;
  }

  final int slots() {
    return links.length;
  }

  final long pairs() {
    return pairs;
  }

  final byte linkAt(int slot) {
    return links[slot];
  }

  final void openLinks(byte[] empty) {
    links = empty;
  }

  final void adoptLinks(SlotLinks other) {
    links = other.links;
    far = other.far;
    blocks = other.blocks;
    used = null;
    pairs = other.pairs;
  }

  /** Allocates the record of the blocks in use, if the slots are many. */
  final void openBlocks() {
    blocks = links.length > FEW_SLOTS ? new UsedBlocks(links.length / BLOCK) : null;
  }

  /** Keeps that record from now on, before the table can become sparse. It allocates nothing. */
  final void trackBlocks() {
    if (used == null && blocks != null) {
      for (int slot = 0; slot < links.length; slot += BLOCK) {
        if (!isBlockEmpty(slot)) {
          blocks.add(slot / BLOCK);
        }
      }
      used = blocks;
    }
  }

  /** Empties all slots, at a cost that follows the entries. */
  final void clearSlots() {
    trackBlocks();
    int block = 0;
    while (used != null && used.firstFrom(block) >= 0) {
      block = used.firstFrom(block);
      clearSlots(block * BLOCK, (block + 1) * BLOCK);
      used.remove(block++);
    }
    if (used == null) {
      clearSlots(0, links.length);
    }
    pairs = 0;
  }

  final boolean goesOn(int slot) {
    return (links[slot] & CODE_MASK) > END;
  }

  /** Returns the slot after one whose chain goes on, in a walk that has made so many steps. */
  final int next(int home, int slot, int steps) {
    int code = links[slot] & CODE_MASK;
    if (code != FAR && steps < FAR) {
      return (home + DISTANCES[code]) & (links.length - 1);
    }
    if (steps >= links.length) {
      throw Failures.damaged();
    }
    return code == FAR ? farLinks()[slot] : (home + DISTANCES[code]) & (links.length - 1);
  }

  /** Returns the first slot in use from one on, going round. There must be one. */
  final int firstOccupiedFrom(int start) {
    int slot = start;
    for (int laps = 0; laps < 2; laps++) {
      while (slot >= 0 && slot < links.length) {
        long rest = (long) EIGHT_LINKS.get(links, slot & -Long.BYTES) >>> (slot * Byte.SIZE);
        if (rest != 0) {
          return slot + (Long.numberOfTrailingZeros(rest) >>> 3);
        }
        slot = (slot & -Long.BYTES) + Long.BYTES;
        slot = used != null && slot % BLOCK == 0 ? used.firstFrom(slot / BLOCK) * BLOCK : slot;
      }
      slot = 0;
    }
    throw Failures.damaged();
  }

  /** Lists the slots in use, of which there must be so many. */
  final int[] occupiedSlots(int count) {
    int[] occupied = new int[count];
    int found = 0;
    for (int slot = 0; found < count; slot++) {
      // Without a branch, since the slots in use fall at random.
      int link = links[slot];
      occupied[found] = slot;
      found += (link | -link) >>> 31;
    }
    return occupied;
  }

  /** Returns the length of the chain that starts in a home slot. */
  final int chainLength(int home) {
    int length = 1;
    for (int slot = home; goesOn(slot); length++) {
      slot = next(home, slot, length);
    }
    return length;
  }

  /** Starts a chain in a home slot that is empty. */
  final void startChain(int home) {
    occupy(home, END);
  }

  /** Starts a chain in a home slot that holds a guest. At least one slot must be empty. */
  final void evictGuest(int home) {
    int guestsHome = homeOf(home);
    copyEntry(home, moveOut(guestsHome, previous(guestsHome, home), home));
    links[home] = END;
  }

  /** Links a slot into a chain of known length, and returns it. At least one slot must be empty. */
  final int extendChain(int home, int length) {
    int slot = moveOut(home, home, home);
    pairs += length;
    return slot;
  }

  /**
   * Takes a slot's key out of its chain, and returns the slot that this empties. That is another
   * one if the key was the first of several: the second then moves to the home slot.
   */
  final int release(int slot) {
    trackBlocks();
    int emptied = slot;
    if (links[slot] != END) {
      int home = links[slot] > 0 ? slot : homeOf(slot);
      pairs -= chainLength(home) - 1;
      if (slot == home) {
        emptied = next(home, home, 0);
        copyEntry(emptied, home);
      }
      copyLink(emptied, previous(home, emptied));
    }
    links[emptied] = EMPTY;
    if (used != null && isBlockEmpty(emptied & -BLOCK)) {
      used.remove(emptied / BLOCK);
    }
    return emptied;
  }

  private void occupy(int slot, byte link) {
    links[slot] = link;
    if (used != null) {
      used.add(slot >>> UsedBlocks.BITS);
    }
  }

  private void clearSlots(int from, int to) {
    Arrays.fill(links, from, to, EMPTY);
    eraseEntries(from, to);
  }

  private boolean isBlockEmpty(int first) {
    for (int slot = first; slot < first + BLOCK; slot += Long.BYTES) {
      if ((long) EIGHT_LINKS.get(links, slot) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Puts a free slot after {@code previous}, to go on where {@code model} does, and returns it. */
  private int moveOut(int home, int previous, int model) {
    int code = freeCode(home);
    int free = code == FAR ? anyFreeSlot() : (home + DISTANCES[code]) & (links.length - 1);
    occupy(free, (byte) GUEST);
    copyLink(model, free);
    links[previous] = (byte) ((links[previous] & GUEST) | code);
    if (code == FAR) {
      farLinks()[previous] = free;
    }
    return free;
  }

  /** Makes one slot of a chain go on where another does. */
  private void copyLink(int from, int to) {
    int code = links[from] & CODE_MASK;
    links[to] = (byte) ((links[to] & GUEST) | code);
    if (code == FAR) {
      farLinks()[to] = farLinks()[from];
    }
  }

  private int previous(int home, int guest) {
    int slot = home;
    for (int steps = 0; next(home, slot, steps) != guest; steps++) {
      slot = next(home, slot, steps);
    }
    return slot;
  }

  /** Returns the first code that leads from a home to an empty slot, or {@link #FAR}. */
  private int freeCode(int home) {
    int code = END + 1;
    for (; code <= END + NEAR_SLOTS; code += Long.BYTES) {
      int from = home + code - END;
      if (from > links.length - Long.BYTES) {
        break;
      }
      long eight = (long) EIGHT_LINKS.get(links, from);
      // The lowest bit set here is the top bit of the first zero byte.
      long zeros = (eight - 0x0101010101010101L) & ~eight & 0x8080808080808080L;
      if (zeros != 0) {
        return code + (Long.numberOfTrailingZeros(zeros) >>> 3);
      }
    }
    while (code < FAR && links[(home + DISTANCES[code]) & (links.length - 1)] != EMPTY) {
      code++;
    }
    return code;
  }

  /** Tries slots at random, so that no layout makes it slow. It allocates before any change. */
  private int anyFreeSlot() {
    farLinks();
    for (int tries = 0; tries < MAX_RANDOM_TRIES; tries++) {
      int slot = (int) random().nextLong() & (links.length - 1);
      if (links[slot] == EMPTY) {
        return slot;
      }
    }
    throw Failures.damaged();
  }

  private int[] farLinks() {
    if (far == null) {
      far = new int[links.length];
    }
    return far;
  }
}
