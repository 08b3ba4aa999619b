package io.unihash.perfect.internal.index;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Positions whose word or key also stands at an earlier position, each with the first such
 * position. The ties of one word are listed in ascending order.
 */
public final class Ties {
  private int[] pairs = {};
  private int size;

  /** Records a tie. */
  public void add(int first, int later) {
    if (2 * size == pairs.length) {
      pairs = Arrays.copyOf(pairs, Math.max(8, 2 * pairs.length));
    }
    pairs[2 * size] = first;
    pairs[2 * size + 1] = later;
    size++;
  }

  void addAll(Ties others) {
    for (int tie = 0; tie < others.size; tie++) {
      add(others.first(tie), others.later(tie));
    }
  }

  /** Returns every position that is the later one of a tie. */
  public BitSet laterPositions() {
    BitSet positions = new BitSet();
    for (int tie = 0; tie < size; tie++) {
      positions.set(later(tie));
    }
    return positions;
  }

  /** Returns every position that is part of a tie. */
  public BitSet allPositions() {
    BitSet positions = new BitSet();
    for (int index = 0; index < 2 * size; index++) {
      positions.set(pairs[index]);
    }
    return positions;
  }

  /** Returns the number of ties. */
  public int size() {
    return size;
  }

  /** Returns whether there is no tie. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Returns the earlier position of a tie. */
  public int first(int tie) {
    return pairs[2 * tie];
  }

  /** Returns the later position of a tie. */
  public int later(int tie) {
    return pairs[2 * tie + 1];
  }
}
