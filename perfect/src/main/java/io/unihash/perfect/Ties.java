package io.unihash.perfect;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Positions whose word or key also stands at an earlier position, each with the first such
 * position. The ties of one word are listed in ascending order.
 */
final class Ties {
  private int[] pairs = {};
  private int size;

  void add(int first, int later) {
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
  BitSet laterPositions() {
    BitSet positions = new BitSet();
    for (int tie = 0; tie < size; tie++) {
      positions.set(later(tie));
    }
    return positions;
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  int first(int tie) {
    return pairs[2 * tie];
  }

  int later(int tie) {
    return pairs[2 * tie + 1];
  }
}
