package io.unihash.perfect.internal.index;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The construction of Fredman, Komlós and Szemerédi (1984) on 64-bit words, whatever keys they
 * stand for.
 *
 * <ol>
 *   <li>A first function sorts n words into buckets. It is kept if the squares of their sizes sum
 *       to at most 4n: {@link #isBalanced}.
 *   <li>Each bucket of b words tries functions of a {@link FunctionPool} until one has no
 *       collision, in about b slots if it can and b² if it must: {@link #fit}. That takes O(b²)
 *       time on average.
 * </ol>
 *
 * <p>Dictionary files are built by this class too: a change to what it chooses changes their bytes.
 */
public final class TwoLevels {
  /**
   * A first level is kept if its squared bucket sizes sum to at most this multiple of n. The sum is
   * n plus twice the colliding pairs, and with n/2 buckets there are about n of those on average.
   * So by Markov's inequality about one draw in three, or more, is kept.
   */
  public static final int MAX_SLOTS_PER_KEY = 4;

  /** Keeps four slots a word, each with a key and a value, within the length of an array. */
  public static final int MAX_WORDS = 250_000_000;

  /** Functions tried before a bucket gets more slots. More would save under 1% of the slots. */
  private static final int TRIES = 32;

  /** Up to this size, a failed search is a cheaper sign of equal words than looking for them. */
  private static final int SMALL_BUCKET = 8;

  /** A bucket's number of slots, and its choice from the pool. */
  record Fit(int slots, int choice) {}

  /** The hashes of the words, bucket after bucket, and in order of position within a bucket. */
  private final long[] hashes;

  /** The position of the word behind each of {@link #hashes}. */
  private final int[] positions;

  private final Ties ties = new Ties();

  private final int[] starts;
  private final int[] sizes;

  /**
   * Sorts words that all fall in one run of a first level of {@code total} buckets, and numbers the
   * run's buckets from 0. A dictionary file is built one run at a time.
   */
  public TwoLevels(
      long[] words, int count, long multiplier, long addend, int total, int first, int buckets) {
    sizes = new int[buckets];
    for (int position = 0; position < count; position++) {
      long hash = WordFunction.hash(words[position], multiplier, addend);
      sizes[WordFunction.scale(hash, total) - first]++;
    }
    starts = new int[buckets];
    int end = 0;
    for (int bucket = 0; bucket < buckets; bucket++) {
      end += sizes[bucket];
      starts[bucket] = end;
    }
    hashes = new long[count];
    positions = new int[count];
    for (int position = count - 1; position >= 0; position--) {
      long hash = WordFunction.hash(words[position], multiplier, addend);
      int place = --starts[WordFunction.scale(hash, total) - first];
      hashes[place] = hash;
      positions[place] = position;
    }
  }

  /** Two words a bucket halve the first level, and buckets stay small enough to pack tightly. */
  public static int bucketsFor(int words) {
    return Math.max(1, (words + 1) / 2);
  }

  /** Returns the number of buckets. */
  public int count() {
    return sizes.length;
  }

  /** Returns the first-level hash of a bucket's word. */
  public long hash(int bucket, int member) {
    return hashes[starts[bucket] + member];
  }

  /** Returns where a bucket's word stood among those given. */
  public int position(int bucket, int member) {
    return positions[starts[bucket] + member];
  }

  /** Returns the words that {@link #removeTies} has taken out. */
  public Ties ties() {
    return ties;
  }

  /** Returns the number of words in a bucket. */
  public int size(int bucket) {
    return sizes[bucket];
  }

  /**
   * Returns whether a first level may be kept. Equal words count once: no draw parts them.
   *
   * @param otherSquares the sum of the squared sizes of its buckets that are not among these
   * @param allWords the number of words in all its buckets
   */
  boolean isBalanced(long otherSquares, int allWords) {
    long limit = (long) MAX_SLOTS_PER_KEY * allWords - otherSquares;
    if (sumOfSquares() <= limit) {
      return true;
    }
    for (int bucket = 0; bucket < sizes.length; bucket++) {
      removeTies(bucket);
    }
    return sumOfSquares() <= limit;
  }

  /** Leaves in a bucket only the first of equal words, and returns whether it had any. */
  public boolean removeTies(int bucket) {
    int size = sizes[bucket];
    if (size < 2) {
      return false;
    }
    int start = starts[bucket];
    long[] sorted = Arrays.copyOfRange(hashes, start, start + size);
    Arrays.sort(sorted);
    int[] firstPositions = new int[size];
    Arrays.fill(firstPositions, -1);
    int kept = 0;
    for (int place = start; place < start + size; place++) {
      // Among equal elements a search ends at the same one every time.
      int rank = Arrays.binarySearch(sorted, hashes[place]);
      if (firstPositions[rank] >= 0) {
        ties.add(firstPositions[rank], positions[place]);
      } else {
        firstPositions[rank] = positions[place];
        hashes[start + kept] = hashes[place];
        positions[start + kept] = positions[place];
        kept++;
      }
    }
    sizes[bucket] = kept;
    return kept < size;
  }

  /** Returns the sum of the squared sizes, which bounds the slots. */
  public long sumOfSquares() {
    long sum = 0;
    for (int size : sizes) {
      sum += (long) size * size;
    }
    return sum;
  }

  /** Gives each bucket a function and its slots, or returns false if one has no function. */
  public boolean fitAll(FunctionPool functions, int[] offsets, byte[] choices) {
    for (int bucket = 0; bucket < choices.length; bucket++) {
      int slots = sizes[bucket];
      if (slots > 1) {
        Fit fit = fit(bucket, functions);
        if (fit == null) {
          return false;
        }
        slots = fit.slots();
        choices[bucket] = (byte) fit.choice();
      }
      offsets[bucket + 1] = offsets[bucket] + slots;
    }
    return true;
  }

  /** Searches for a bucket's function, and returns null if none fits. */
  @Nullable Fit fit(int bucket, FunctionPool functions) {
    if (sizes[bucket] > SMALL_BUCKET) {
      removeTies(bucket);
    }
    int size = sizes[bucket];
    int most = size * size;
    // Each size starts where about one function in twenty, or more, is collision-free.
    int slots = size + most / 20;
    while (true) {
      int tries = slots == most ? FunctionPool.CAPACITY : TRIES;
      int choice = functions.choose(hashes, starts[bucket], size, slots, tries);
      if (choice != FunctionPool.NONE) {
        return new Fit(slots, choice);
      }
      if (removeTies(bucket)) {
        return fit(bucket, functions);
      }
      if (slots == most) {
        return null;
      }
      slots += Math.min(most - slots, 1 + slots / 8);
    }
  }
}
