package io.unihash.perfect.internal.minimal;

/**
 * One level of a minimal perfect hash: it gives most words a slot of their own, and <em>bumps</em>
 * the rest to the next level. All of this arithmetic is part of the stored form.
 *
 * <p>The top of a word's hash picks both its bucket and the start of its <em>slice</em>, a short
 * run of slots, so neighbouring buckets compete for neighbouring slots. The bucket's <em>seed</em>,
 * one byte, says where in their slices its words go. That is PHast (Beling and Sanders, "PHast:
 * Perfect Hashing made fast", 2025). As in Vigna's PHastR (2026), a seed is one of four layouts of
 * the bucket and one of 64 rotations of it.
 */
final class Level {
  /** The seed of a bucket whose words are bumped. */
  static final int BUMPED = 0;

  static final int LAYOUTS = 4;

  /** As many as a word has bits, so that one read tests them all. A slice has this many strides. */
  static final int ROTATIONS = Long.SIZE;

  /** A layout takes its offset from 16 bits of a hash, which bounds the slice. */
  static final int MAX_STRIDE_BITS = 10;

  private static final long MIXER = 0x9e3779b97f4a7c15L;

  private final long multiplier;
  private final long addend;
  private final int slots;
  private final int strideBits;
  private final byte[] seeds;
  private final int sliceMask;
  private final int starts;

  /**
   * Creates a level around an array of seeds.
   *
   * @param slots at least as many as a slice has
   * @param strideBits a rotation moves a word by 2 to this power slots
   */
  Level(long multiplier, long addend, int slots, int strideBits, byte[] seeds) {
    this.multiplier = multiplier;
    this.addend = addend;
    this.slots = slots;
    this.strideBits = strideBits;
    this.seeds = seeds;
    this.sliceMask = (ROTATIONS << strideBits) - 1;
    this.starts = slots - sliceMask;
  }

  /** For an odd multiplier this is a bijection, so distinct words never share a hash. */
  static long hash(long word, long multiplier, long addend) {
    // After one round, some evenly spaced words still show their pattern.
    return fold(fold(fold(word * multiplier + addend) * MIXER) * MIXER);
  }

  private static long fold(long word) {
    return word ^ (word >>> 32);
  }

  long hash(long word) {
    return hash(word, multiplier, addend);
  }

  int bucket(long hash) {
    return (int) (((hash >>> 32) * seeds.length) >>> 32);
  }

  int seed(long hash) {
    return seeds[bucket(hash)] & 0xFF;
  }

  int sliceStart(long hash) {
    return (int) (((hash >>> 32) * starts) >>> 32);
  }

  /** Returns the place in the slice. The seed's low two bits are the layout. */
  int offset(long hash, int seed) {
    // A shift uses only the low six bits of its distance.
    return ((int) ((hash * MIXER) >>> (seed << 4)) + ((seed >>> 2) << strideBits)) & sliceMask;
  }

  int slot(long hash, int seed) {
    return sliceStart(hash) + offset(hash, seed);
  }

  long multiplier() {
    return multiplier;
  }

  long addend() {
    return addend;
  }

  int slots() {
    return slots;
  }

  int strideBits() {
    return strideBits;
  }

  /** Returns the array itself, which only a build may change. */
  byte[] seeds() {
    return seeds;
  }
}
