package io.unihash.perfect.internal.minimal;

/**
 * Which slots of a level are taken. Slots that are a stride apart are neighbouring bits, so one
 * read covers all rotations of a word. Threads may share it if they keep a few slices apart.
 */
final class TakenSlots {
  private final int strideBits;
  private final long[] words;

  TakenSlots(Level level) {
    strideBits = level.strideBits();
    words = new long[((level.slots() >>> strideBits) / Long.SIZE + 2) << strideBits];
  }

  private int index(int slot) {
    int stride = 1 << strideBits;
    return ((slot >>> 6) & -stride) | (slot & (stride - 1));
  }

  /** Returns the bits of a slot and of the 63 that follow it, a stride apart. */
  long from(int slot) {
    int index = index(slot);
    int shift = slot >>> strideBits;
    // Shifts use the low six bits of their distance, and two keep a distance of 64 from being 0.
    return (words[index] >>> shift) | (words[index + (1 << strideBits)] << 1 << ~shift);
  }

  boolean contains(int slot) {
    return (words[index(slot)] & (1L << (slot >>> strideBits))) != 0;
  }

  void flip(int slot) {
    words[index(slot)] ^= 1L << (slot >>> strideBits);
  }
}
