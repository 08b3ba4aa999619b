package io.unihash.perfect;

import org.jspecify.annotations.Nullable;

/**
 * The second level of the construction of Fredman, Komlós and Szemerédi (1984), on 64-bit words,
 * whatever keys they stand for. Each of the {@link Buckets}, with its b words, chooses from a
 * {@link FunctionPool} a function that is collision-free, in about b slots if it can and b² if it
 * must. That takes O(b²) time on average.
 *
 * <p>Dictionary files are built by this class too: a change to what it chooses changes their bytes.
 */
final class FksLayout {
  /** Keeps four slots a word, each with a key and a value, within the length of an array. */
  static final int MAX_WORDS = 250_000_000;

  /** Functions tried before a bucket gets more slots. More would save under 1% of the slots. */
  private static final int TRIES = 32;

  /** Up to this size, a failed search is a cheaper sign of equal words than looking for them. */
  private static final int SMALL_BUCKET = 8;

  /** A bucket's number of slots, and its choice from the pool. */
  record Fit(int slots, int choice) {}

  private FksLayout() {}

  /** Gives each bucket a function and its slots, or returns false if one has no function. */
  static boolean fitAll(Buckets buckets, FunctionPool functions, int[] offsets, byte[] choices) {
    for (int bucket = 0; bucket < choices.length; bucket++) {
      int slots = buckets.size(bucket);
      if (slots > 1) {
        Fit fit = fit(buckets, bucket, functions);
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
  static @Nullable Fit fit(Buckets buckets, int bucket, FunctionPool functions) {
    if (buckets.size(bucket) > SMALL_BUCKET) {
      buckets.removeTies(bucket);
    }
    int size = buckets.size(bucket);
    int most = size * size;
    // Each size starts where about one function in twenty, or more, is collision-free.
    int slots = size + most / 20;
    while (true) {
      int tries = slots == most ? FunctionPool.CAPACITY : TRIES;
      int choice = functions.choose(buckets.hashes, buckets.start(bucket), size, slots, tries);
      if (choice != FunctionPool.NONE) {
        return new Fit(slots, choice);
      }
      if (buckets.removeTies(bucket)) {
        return fit(buckets, bucket, functions);
      }
      if (slots == most) {
        return null;
      }
      slots += Math.min(most - slots, 1 + slots / 8);
    }
  }
}
