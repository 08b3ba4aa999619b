package io.unihash.collections;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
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
 */
abstract class SlotLinks extends ChainedTable {
  static final byte EMPTY = 0;

  /** As a signed byte, only the link of a home slot whose chain goes on is greater than this. */
  static final byte END = 1;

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
  private static final float MAX_LOAD = 0.9f;

  private static final VarHandle EIGHT_LINKS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** The slots of a table that has not allocated yet: the fewest that a shift can address. */
  static final int NO_SLOTS = 2;

  private static final byte[] NO_LINKS = new byte[NO_SLOTS];

  /** One link a slot. The length is a power of two. */
  byte[] links = NO_LINKS;

  /** The next slot for each slot whose code is {@link #FAR}; null until one is. */
  private int @Nullable [] far;

  SlotLinks(TableOptions options) {
    super(options, MAX_LOAD);
  }

  /** Returns the home of the key in a slot. */
  abstract int homeOf(int slot);

  /** Copies the entry in one slot to another. */
  abstract void copyEntry(int from, int to);

  final void replaceLinks(byte[] empty) {
    links = empty;
    far = null;
    pairs = 0;
  }

  final boolean goesOn(int slot) {
    return (links[slot] & CODE_MASK) > END;
  }

  /** Returns the slot after one whose chain goes on. */
  final int next(int home, int slot) {
    int code = links[slot] & CODE_MASK;
    return code == FAR ? farLinks()[slot] : (home + DISTANCES[code]) & (links.length - 1);
  }

  /** Returns the length of the chain that starts in a home slot. */
  final int chainLength(int home) {
    int length = 1;
    for (int slot = home; goesOn(slot); slot = next(home, slot)) {
      length++;
    }
    return length;
  }

  /** Links in a slot for a new key, and returns it. At least one slot must be empty. */
  final int claim(int home) {
    byte link = links[home];
    if (link > EMPTY) {
      return extendChain(home);
    }
    if (link != EMPTY) {
      evictGuest(home);
    }
    links[home] = END;
    return home;
  }

  /**
   * Takes a slot's key out of its chain, and returns the slot that this empties. That is another
   * one if the key was the first of several: the second then moves to the home slot.
   */
  final int release(int slot) {
    int emptied = slot;
    if (links[slot] != END) {
      int home = links[slot] > 0 ? slot : homeOf(slot);
      pairs -= chainLength(home) - 1;
      if (slot == home) {
        emptied = next(home, home);
        copyEntry(emptied, home);
      }
      copyLink(emptied, previous(home, emptied));
    }
    links[emptied] = EMPTY;
    return emptied;
  }

  private int extendChain(int home) {
    pairs += chainLength(home);
    return moveOut(home, home, home);
  }

  private void evictGuest(int slot) {
    int home = homeOf(slot);
    copyEntry(slot, moveOut(home, previous(home, slot), slot));
  }

  /** Puts a free slot after {@code previous}, to go on where {@code model} does, and returns it. */
  private int moveOut(int home, int previous, int model) {
    int code = freeCode(home);
    int free = code == FAR ? anyFreeSlot() : (home + DISTANCES[code]) & (links.length - 1);
    links[free] = (byte) GUEST;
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
    for (int after = next(home, slot); after != guest; after = next(home, slot)) {
      slot = after;
    }
    return slot;
  }

  /** Returns the first code that leads from a home to an empty slot, or {@link #FAR}. */
  private int freeCode(int home) {
    int code = END + 1;
    if (home < links.length - NEAR_SLOTS) {
      for (; code <= END + NEAR_SLOTS; code += Long.BYTES) {
        long eight = (long) EIGHT_LINKS.get(links, home + code - END);
        // The lowest bit set here is the top bit of the first zero byte.
        long zeros = (eight - 0x0101010101010101L) & ~eight & 0x8080808080808080L;
        if (zeros != 0) {
          return code + (Long.numberOfTrailingZeros(zeros) >>> 3);
        }
      }
    }
    while (code < FAR && links[(home + DISTANCES[code]) & (links.length - 1)] != EMPTY) {
      code++;
    }
    return code;
  }

  /** Tries slots at random, so that no layout makes it slow: at least one in ten is empty. */
  private int anyFreeSlot() {
    farLinks();
    int slot;
    do {
      slot = (int) random.nextLong() & (links.length - 1);
    } while (links[slot] != EMPTY);
    return slot;
  }

  private int[] farLinks() {
    if (far == null) {
      far = new int[links.length];
    }
    return far;
  }
}
