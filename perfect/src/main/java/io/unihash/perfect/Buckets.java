package io.unihash.perfect;

import java.util.Arrays;

/** The first level of FKS: words sorted by counting into the buckets of one function. */
final class Buckets {
  /**
   * A first level is kept if its squared bucket sizes sum to at most this multiple of n. The sum is
   * n plus twice the colliding pairs, and with n/2 buckets there are about n of those on average.
   * So by Markov's inequality about one draw in three, or more, is kept.
   */
  static final int MAX_SLOTS_PER_KEY = 4;

  /** The hashes of the words, bucket after bucket, and in order of position within a bucket. */
  final long[] hashes;

  /** The position of the word behind each of {@link #hashes}. */
  final int[] positions;

  /** The words that {@link #removeTies} has taken out. */
  final Ties ties = new Ties();

  private final int[] starts;
  private final int[] sizes;

  /**
   * Sorts words that all fall in one run of a first level of {@code total} buckets, and numbers the
   * run's buckets from 0. A dictionary file is built one run at a time.
   */
  Buckets(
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
  static int countFor(int words) {
    return Math.max(1, (words + 1) / 2);
  }

  int count() {
    return sizes.length;
  }

  int start(int bucket) {
    return starts[bucket];
  }

  int size(int bucket) {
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
  boolean removeTies(int bucket) {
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

  long sumOfSquares() {
    long sum = 0;
    for (int size : sizes) {
      sum += (long) size * size;
    }
    return sum;
  }
}
