package io.unihash.core.internal.families;

import io.unihash.core.HashFunction;
import io.unihash.core.internal.math.Mersenne61;
import io.unihash.core.internal.math.UniformDraws;
import java.util.random.RandomGenerator;

/**
 * A function of sequences of any length, bytes or characters, that are read as 64-bit words.
 *
 * <ol>
 *   <li>NH (Black, Halevi, Krawczyk, Krovetz and Rogaway, 1999) compresses each block of 16 words
 *       to two: the sums of the high and of the low words of (x_2i + k_2i)(x_2i+1 + k_2i+1). The
 *       last pair of a key is read where the key ends, overlapping the one before, so nothing is
 *       padded. A key of at most two words skips this step.
 *   <li>A pair-multiply modulo p = 2^61 - 1 turns the two words into the block's digest. The last
 *       block's also takes in the key's length.
 *   <li>Horner's rule, starting at 1, evaluates the digests of all but the last block at a random
 *       point, giving s.
 *   <li>The hash is (a * s + the last digest + b) mod p, scaled to the range.
 * </ol>
 *
 * <p>Keys of at most B blocks collide with probability at most 1/m + (B + 1)/p. The derivation is
 * in docs/families.md.
 *
 * @param <K> the type of keys
 */
public abstract class BlockHash<K> implements HashFunction<K> {
  private static final int WORDS_PER_BLOCK = 16;

  /** A word is split into this many low bits, which are a residue, and the four above them. */
  private static final int PIECE_BITS = 60;

  private static final long PIECE_MASK = (1L << PIECE_BITS) - 1;

  private final long[] blockKeys;
  private final long firstOffset;
  private final long secondOffset;
  private final long restMultiplier;
  private final long point;
  private final long multiplier;
  private final long addend;

  /** a * 1 + b, which is all that steps 3 and 4 add for a key of one block. */
  private final long oneBlockAddend;

  private final long range;

  /** Draws a function. */
  protected BlockHash(long range, RandomGenerator random) {
    this.blockKeys = UniformDraws.drawWords(WORDS_PER_BLOCK, random);
    this.firstOffset = Mersenne61.draw(random);
    this.secondOffset = Mersenne61.draw(random);
    this.restMultiplier = Mersenne61.draw(random);
    this.point = Mersenne61.draw(random);
    this.multiplier = Mersenne61.draw(random);
    this.addend = Mersenne61.draw(random);
    this.oneBlockAddend = Mersenne61.reduce(multiplier + addend);
    this.range = range;
  }

  /** Returns the bound for keys of at most {@code length} elements. */
  public static double collisionBound(int length, int elementsPerWord, long range) {
    int blocks = 1 + Math.max(length - 1, 0) / (WORDS_PER_BLOCK * elementsPerWord);
    return Math.min(1, 1.0 / range + (blocks + 1.0) / Mersenne61.PRIME);
  }

  /** Returns how many of a key's elements fill a word. */
  protected abstract int elementsPerWord();

  /** Returns the word that starts at this element, the first element in its lowest bits. */
  protected abstract long wordAt(K key, int index);

  /** Returns a word that tells apart the keys of this length, which is less than a word's. */
  protected abstract long partialWord(K key, int length);

  @Override
  public final long range() {
    return range;
  }

  /** Hashes a key of this many elements. */
  protected final long hash(K key, int length) {
    int word = elementsPerWord();
    if (length > 2 * word) {
      return length > WORDS_PER_BLOCK * word
          ? hashBlocks(key, length)
          : hashLastBlock(key, 0, length, oneBlockAddend);
    }
    return length >= word
        ? finish(wordAt(key, 0), wordAt(key, length - word), length, oneBlockAddend)
        : finish(partialWord(key, length), 0, length, oneBlockAddend);
  }

  private long hashBlocks(K key, int length) {
    int word = elementsPerWord();
    long state = 1;
    int start = 0;
    for (; length - start > WORDS_PER_BLOCK * word; start += WORDS_PER_BLOCK * word) {
      long high = 0;
      long low = 0;
      for (int index = 0; index < WORDS_PER_BLOCK; index += 2) {
        long left = wordAt(key, start + index * word) + blockKeys[index];
        long right = wordAt(key, start + (index + 1) * word) + blockKeys[index + 1];
        high += Math.multiplyHigh(left, right);
        low += left * right;
      }
      state = Mersenne61.fold(Mersenne61.multiply(state, point) + digest(high, low, 0));
    }
    long leading = Mersenne61.fold(Mersenne61.multiply(state, multiplier) + addend);
    return hashLastBlock(key, start, length, leading);
  }

  private long hashLastBlock(K key, int start, int length, long leading) {
    int word = elementsPerWord();
    int lastPair = length - 2 * word;
    long high = 0;
    long low = 0;
    int lastIndex = (length - start - 1) / (2 * word) * 2;
    // With != the compiler keeps a plain loop; preparing an unrolled one costs more than it saves.
    for (int index = 0; index != lastIndex; index += 2) {
      int position = start + index * word;
      long left = wordAt(key, position) + blockKeys[index];
      long right = wordAt(key, position + word) + blockKeys[index + 1];
      high += Math.multiplyHigh(left, right);
      low += left * right;
    }
    long left = wordAt(key, lastPair) + blockKeys[lastIndex];
    long right = wordAt(key, lastPair + word) + blockKeys[lastIndex + 1];
    return finish(high + Math.multiplyHigh(left, right), low + left * right, length, leading);
  }

  private long finish(long first, long second, int length, long leading) {
    return Mersenne61.scale(Mersenne61.reduce(digest(first, second, length) + leading), range);
  }

  /**
   * Returns an unsigned number below 5 * 2^61 whose residue has uniform difference: all 128 bits
   * and the length go into three residues u, and it is (u_1 + c_1)(u_2 + c_2) + c_3 * u_3.
   */
  private long digest(long first, long second, int length) {
    long rest = ((long) length << 8) | ((first >>> PIECE_BITS) << 4) | (second >>> PIECE_BITS);
    // Both factors are below 1.5 * 2^61, so the product folds to less than 3.25 * 2^61.
    long pair =
        Mersenne61.multiply(
            (first & PIECE_MASK) + firstOffset, (second & PIECE_MASK) + secondOffset);
    return pair + Mersenne61.multiply(rest, restMultiplier);
  }
}
