package io.unihash.perfect.internal.index;

import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;

/**
 * The second level of FKS: functions that all buckets share, so that a bucket stores only its
 * choice among them. They are drawn as they are first needed.
 */
public final class FunctionPool {
  /** The width of a choice. */
  static final int CHOICE_BITS = 6;

  /**
   * Each function separates b words in b² slots with probability about 1/2 or more, so all of them
   * fail a bucket with probability near 2^-64 or less.
   */
  static final int CAPACITY = 1 << CHOICE_BITS;

  /** What {@link #choose} returns if no function will do. */
  static final int NONE = -1;

  private final RandomGenerator random;

  /** The multiplier and the addend of each function in turn. */
  private long[] parameters = new long[8];

  private int drawn;

  /** Draws the first function. */
  public FunctionPool(RandomGenerator random) {
    this.random = random;
    drawAnother();
  }

  /** Returns where in a bucket of that many slots the chosen function puts a first-level hash. */
  public static int slot(long[] parameters, int choice, long hash, int slots) {
    return WordFunction.scale(
        WordFunction.hash(hash, parameters[2 * choice], parameters[2 * choice + 1]), slots);
  }

  /** Returns the multiplier and the addend of each function drawn so far. */
  public long[] parameters() {
    return Arrays.copyOf(parameters, 2 * drawn);
  }

  /** Returns the first of {@code tries} functions that separates a run of hashes, or NONE. */
  int choose(long[] hashes, int start, int size, int slots, int tries) {
    for (int choice = 0; choice < tries; choice++) {
      if (choice == drawn) {
        drawAnother();
      }
      if (separates(choice, hashes, start, size, slots)) {
        return choice;
      }
    }
    return NONE;
  }

  private boolean separates(int choice, long[] hashes, int start, int size, int slots) {
    if (slots > Long.SIZE) {
      BitSet taken = new BitSet(slots);
      for (int place = start; place < start + size; place++) {
        taken.set(slot(parameters, choice, hashes[place], slots));
      }
      return taken.cardinality() == size;
    }
    long taken = 0;
    for (int place = start; place < start + size; place++) {
      taken |= 1L << slot(parameters, choice, hashes[place], slots);
    }
    return Long.bitCount(taken) == size;
  }

  private void drawAnother() {
    if (2 * drawn == parameters.length) {
      parameters = Arrays.copyOf(parameters, 2 * parameters.length);
    }
    parameters[2 * drawn] = random.nextLong() | 1;
    parameters[2 * drawn + 1] = random.nextLong();
    drawn++;
  }
}
