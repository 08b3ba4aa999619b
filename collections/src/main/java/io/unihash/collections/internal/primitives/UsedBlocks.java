package io.unihash.collections.internal.primitives;

import org.jspecify.annotations.Nullable;

/**
 * Which blocks of 64 slots hold an entry, so that a search for the next one passes any number of
 * empty slots in a few steps.
 *
 * <p>It is a tree of words with 64 children each, at most four levels deep. A bit of a leaf stands
 * for a block, and any other bit for a child that is not 0.
 */
final class UsedBlocks {
  /** The logarithm of both the slots in a block and the bits in a word. */
  static final int BITS = 6;

  private final long[] words;

  /** The level above, or null if this one is a single word. */
  private final @Nullable UsedBlocks parent;

  /** Creates the record of so many empty blocks, a power of two. */
  UsedBlocks(int blocks) {
    words = new long[Math.max(1, blocks >>> BITS)];
    parent = words.length == 1 ? null : new UsedBlocks(words.length);
  }

  void add(int block) {
    long word = words[block >>> BITS];
    if ((word & (1L << block)) == 0) {
      words[block >>> BITS] = word | (1L << block);
      if (parent != null) {
        parent.add(block >>> BITS);
      }
    }
  }

  void remove(int block) {
    words[block >>> BITS] &= ~(1L << block);
    if (parent != null && words[block >>> BITS] == 0) {
      parent.remove(block >>> BITS);
    }
  }

  /** Returns the first block in use from one on, or -1. */
  int firstFrom(int block) {
    int index = block >>> BITS;
    long rest = index < words.length ? words[index] >>> block : 0;
    if (rest != 0) {
      return block + Long.numberOfTrailingZeros(rest);
    }
    index = parent == null ? -1 : parent.firstFrom(index + 1);
    return index < 0 ? -1 : (index << BITS) + Long.numberOfTrailingZeros(words[index]);
  }
}
