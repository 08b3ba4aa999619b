package io.unihash.perfect.internal.minimal;

import io.unihash.perfect.internal.index.PackedInts;
import java.util.List;

/**
 * A minimal perfect hash of n words. The slots of its {@linkplain Level levels} are numbered in one
 * run. A slot below n is the word's number, and a table maps the few others to the <em>holes</em>
 * that those leave. Immutable.
 */
public final class MinimalIndex {
  /** The most words. Two of so many 61-bit fingerprints agree in about one draw of five. */
  public static final int MAX_WORDS = 1_000_000_000;

  /** A billion words need about six. It bounds the time of a query. */
  static final int MAX_LEVELS = 16;

  /** The slots from n on are at most n/2 and this many. A build needs about n/100 and 100. */
  static final int MAX_SPARE_SLOTS = 4_096;

  private final int size;
  private final long point;
  private final List<Level> levels;
  private final Level first;
  private final PackedInts holes;

  MinimalIndex(int size, long point, List<Level> levels, PackedInts holes) {
    this.size = size;
    this.point = point;
    this.levels = List.copyOf(levels);
    this.first = levels.get(0);
    this.holes = holes;
  }

  /** Returns the number of words. */
  public int size() {
    return size;
  }

  /** Returns where the fingerprints that serve as words are evaluated. */
  public long point() {
    return point;
  }

  List<Level> levels() {
    return levels;
  }

  PackedInts holes() {
    return holes;
  }

  /** Returns a word's number, or any number for another word. It throws if there are none. */
  public int find(long word) {
    long hash = first.hash(word);
    int seed = first.seed(hash);
    int slot = first.slot(hash, seed);
    return seed != Level.BUMPED && slot < size ? slot : findAnywhere(word);
  }

  private int findAnywhere(long word) {
    long hash = word;
    int firstSlot = 0;
    for (int depth = 0; depth < levels.size(); depth++) {
      Level level = levels.get(depth);
      hash = level.hash(hash);
      int seed = level.seed(hash);
      if (seed != Level.BUMPED && size > 0) {
        int slot = firstSlot + level.slot(hash, seed);
        return slot < size ? slot : holes.get(slot - size);
      }
      firstSlot += level.slots();
    }
    return anyNumber();
  }

  /** Returns the answer for a key that cannot be one of the set. */
  public int anyNumber() {
    if (size == 0) {
      throw new IllegalArgumentException("This minimal perfect hash has no keys, and so no values");
    }
    return 0;
  }
}
