package io.unihash.perfect;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * An {@link FksLayout} packed for lookups, at about three bytes a key. Cells are its slots, so a
 * hit reads a bucket and then its tag, key and value side by side, and most misses end at the tag.
 */
final class FksIndex extends WordIndex {
  private static final int OFFSET_BITS = Integer.SIZE - FunctionPool.CHOICE_BITS;
  private static final int OFFSET_MASK = (1 << OFFSET_BITS) - 1;

  /** Blocks of 4,096 buckets: their bases stay in the cache, and their slots within the mask. */
  private static final int BLOCK_BITS = 12;

  /** With no word stored, this sends every query to tag 0, which the only slot does not have. */
  private static final FksLayout NO_WORDS =
      new FksLayout(
          0, 0, new long[2], new int[2], new byte[1], new int[0], new byte[] {1}, new Ties(), 0);

  private final long multiplier;
  private final long addend;
  private final long[] pool;

  /** For each bucket, and one more, the low bits of its offset above its choice of function. */
  private final int[] buckets;

  /** The whole offset of each block's first bucket, or null if the low bits are all there is. */
  private final int @Nullable [] bases;

  private final byte[] tags;

  /** Packs a layout that {@link #fits}. */
  FksIndex(FksLayout layout) {
    multiplier = layout.multiplier();
    addend = layout.addend();
    pool = layout.pool();
    tags = layout.tags();
    int[] offsets = layout.offsets();
    byte[] choices = layout.choices();
    buckets = new int[offsets.length];
    for (int bucket = 0; bucket < choices.length; bucket++) {
      buckets[bucket] = (offsets[bucket] << FunctionPool.CHOICE_BITS) | choices[bucket];
    }
    buckets[choices.length] = layout.slots() << FunctionPool.CHOICE_BITS;
    bases = layout.slots() <= OFFSET_MASK ? null : basesOf(offsets);
  }

  /** Indexes words, and reports those that equal an earlier one. */
  static Placement<WordIndex> place(long[] words, RandomGenerator random, Ties ties) {
    FksLayout layout;
    do {
      layout = words.length == 0 ? NO_WORDS : FksLayout.draw(words, words.length, random);
    } while (!fits(layout.offsets()));
    ties.addAll(layout.ties());
    int buckets = Math.min(words.length, layout.choices().length);
    return new Placement<>(
        new FksIndex(layout),
        layout.positions(),
        new DictionaryStats(words.length, buckets, layout.slots(), layout.draws(), 0));
  }

  /** Returns whether the low bits of an offset tell it from all others in its block. */
  static boolean fits(int[] offsets) {
    for (int first = 0; first < offsets.length; first += 1 << BLOCK_BITS) {
      int end = Math.min(first + (1 << BLOCK_BITS), offsets.length - 1);
      if (offsets[end] - offsets[first] > OFFSET_MASK) {
        return false;
      }
    }
    return true;
  }

  private static int[] basesOf(int[] offsets) {
    int[] bases = new int[((offsets.length - 1) >>> BLOCK_BITS) + 1];
    for (int block = 0; block < bases.length; block++) {
      bases[block] = offsets[block << BLOCK_BITS];
    }
    return bases;
  }

  @Override
  int find(long word) {
    long hash = WordFunction.hash(word, multiplier, addend);
    int bucket = WordFunction.scale(hash, buckets.length - 1);
    int packed = buckets[bucket];
    int offset = packed >>> FunctionPool.CHOICE_BITS;
    int slots = (buckets[bucket + 1] >>> FunctionPool.CHOICE_BITS) - offset;
    if (bases != null) {
      int base = bases[bucket >>> BLOCK_BITS];
      offset = base + ((offset - base) & OFFSET_MASK);
      slots &= OFFSET_MASK;
    }
    int slot = offset + FunctionPool.slot(pool, packed & (FunctionPool.CAPACITY - 1), hash, slots);
    return tags[slot] == WordFunction.tag(hash) ? slot : ABSENT;
  }
}
