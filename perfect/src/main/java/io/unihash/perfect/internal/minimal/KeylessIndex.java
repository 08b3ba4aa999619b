package io.unihash.perfect.internal.minimal;

import io.unihash.perfect.internal.codec.Fingerprint;
import java.util.Locale;

/**
 * A keyless dictionary of words: a minimal perfect hash, and for each of its numbers a
 * <em>field</em> that holds a check of the word and then its value. The fields lie end to end in an
 * array of longs, lowest bit first. Only a build changes it.
 */
public final class KeylessIndex {
  /** The check function is 2-independent up to this many bits. */
  public static final int MAX_CHECK_BITS = 32;

  /** The multipliers of a word's low and high half, and the addend. */
  static final int CHECK_PARAMETERS = 3;

  private final MinimalIndex numbers;
  private final int valueBits;
  private final int checkBits;
  private final long lowMultiplier;
  private final long highMultiplier;
  private final long addend;
  private final long[] fields;
  private final long valueMask;
  private final long checkMask;

  KeylessIndex(MinimalIndex numbers, int valueBits, int checkBits, long[] check, long[] fields) {
    this.numbers = numbers;
    this.valueBits = valueBits;
    this.checkBits = checkBits;
    this.lowMultiplier = check[0];
    this.highMultiplier = check[1];
    this.addend = check[2];
    this.fields = fields;
    this.valueMask = valueBits == 0 ? 0 : -1L >>> -valueBits;
    this.checkMask = (1L << checkBits) - 1;
  }

  /** Returns the longs that hold so many fields, with padding for a read of two after any bit. */
  static int lengthOfFields(int size, int fieldBits) {
    return Math.toIntExact((long) size * fieldBits / Long.SIZE + 2);
  }

  /** Returns the number of words. */
  public int size() {
    return numbers.size();
  }

  /** Returns where the fingerprints that serve as words are evaluated. */
  public long point() {
    return numbers.point();
  }

  /** Returns the number of a stored word, or of one that is taken for such; and otherwise -1. */
  public int find(long word) {
    if (numbers.size() == 0) {
      return -1;
    }
    int number = numbers.find(word);
    return ((bitsFrom(startOf(number)) ^ check(word)) & checkMask) == 0 ? number : -1;
  }

  /** Returns the value of a number, or the fallback for -1. */
  public long valueOr(int number, long fallback) {
    return number < 0 ? fallback : bitsFrom(startOf(number) + checkBits) & valueMask;
  }

  /** Returns the chance that a word which is not stored is taken for one that is. */
  public double falsePositiveBound() {
    return size() == 0 ? 0 : Math.scalb(1.0, -checkBits);
  }

  /** Returns a bound on the same for a key whose word is a fingerprint; docs/proofs.md has why. */
  public double falsePositiveBound(int maxKeyBytes) {
    if (maxKeyBytes < 0) {
      throw new IllegalArgumentException("maxKeyBytes is negative: " + maxKeyBytes);
    }
    double sharedWithAny = size() * Fingerprint.collisionBound(maxKeyBytes);
    double redraw = sharedWithAny * size() / 2;
    double points = 1 / Math.max(1 - redraw, 1.0 / MinimalIndexer.MAX_DRAWS);
    return Math.min(1, falsePositiveBound() + points * sharedWithAny);
  }

  /** Returns the number of keys and the widths of a field. */
  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "%,d keys with %d value bits and %d check bits", size(), valueBits, checkBits);
  }

  /** Fills the field of a word, which is still empty. */
  void set(int number, long word, long value) {
    setBits(startOf(number), check(word) & checkMask);
    setBits(startOf(number) + checkBits, value & valueMask);
  }

  MinimalIndex numbers() {
    return numbers;
  }

  int valueBits() {
    return valueBits;
  }

  int checkBits() {
    return checkBits;
  }

  long[] checkParameters() {
    return new long[] {lowMultiplier, highMultiplier, addend};
  }

  long[] fields() {
    return fields;
  }

  /** Dietzfelbinger's multiply-add-shift on the two halves, of which a field keeps the low bits. */
  private long check(long word) {
    return ((word & 0xffffffffL) * lowMultiplier + (word >>> 32) * highMultiplier + addend) >>> 32;
  }

  private long startOf(int number) {
    return (long) number * (checkBits + valueBits);
  }

  // Shifts use the low six bits of their distance, and two keep a distance of 64 from being 0.
  private long bitsFrom(long start) {
    int index = (int) (start >>> 6);
    return (fields[index] >>> start) | (fields[index + 1] << 1 << ~start);
  }

  private void setBits(long start, long bits) {
    int index = (int) (start >>> 6);
    fields[index] |= bits << start;
    fields[index + 1] |= bits >>> 1 >>> ~start;
  }
}
