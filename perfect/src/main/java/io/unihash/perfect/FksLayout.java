package io.unihash.perfect;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The construction of Fredman, Komlós and Szemerédi (1984) on 64-bit words, whatever keys they
 * stand for. It takes linear time on average and at most four slots a word, and depends on nothing
 * but the words and the random numbers.
 *
 * <p>A first function splits the words into {@link Buckets}. Each bucket of b words then chooses
 * from a {@link FunctionPool} one that is collision-free, in b slots if it can and b² if it must. A
 * word is found again by:
 *
 * <pre>{@code
 * long hash = WordFunction.hash(word, multiplier, addend);
 * int bucket = WordFunction.scale(hash, choices.length);
 * int slots = offsets[bucket + 1] - offsets[bucket];
 * int slot = offsets[bucket] + FunctionPool.slot(pool, choices[bucket], hash, slots);
 * }</pre>
 *
 * <p>An empty bucket leads to its successor's first slot, so one spare slot follows the last.
 *
 * <p>Dictionary files are built by this class too: a change to what it chooses changes their bytes.
 *
 * @param offsets the first slot of each bucket, and then the number of slots
 * @param positions for each slot, the spare included, where its word stood in the input, or -1
 * @param tags for each slot, the spare included, the {@linkplain WordFunction#tag tag} of its hash
 * @param ties the words that equal an earlier one, and so have no slot of their own
 * @param draws the number of first functions drawn
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier of arrays that is never compared.
record FksLayout(
    long multiplier,
    long addend,
    long[] pool,
    int[] offsets,
    byte[] choices,
    int[] positions,
    byte[] tags,
    Ties ties,
    int draws) {

  /** Keeps four slots a word within the length of an array. */
  static final int MAX_WORDS = 500_000_000;

  /** Functions tried before a bucket gets more slots. More would save under 1% of the slots. */
  private static final int TRIES = 32;

  /** Up to this size, a failed search is a cheaper sign of equal words than looking for them. */
  private static final int SMALL_BUCKET = 8;

  /** Lays out the first {@code count} words, at most {@link #MAX_WORDS}. They may repeat. */
  static FksLayout draw(long[] words, int count, RandomGenerator random) {
    for (int draws = 1; ; draws++) {
      long multiplier = random.nextLong() | 1;
      long addend = random.nextLong();
      Buckets buckets = new Buckets(words, count, multiplier, addend);
      if (!buckets.isBalanced()) {
        continue;
      }
      FunctionPool functions = new FunctionPool(random);
      int[] offsets = new int[buckets.count() + 1];
      byte[] choices = new byte[buckets.count()];
      if (fitAll(buckets, functions, offsets, choices)) {
        int length = offsets[buckets.count()] + 1;
        FksLayout layout =
            new FksLayout(
                multiplier,
                addend,
                functions.parameters(),
                offsets,
                choices,
                new int[length],
                new byte[length],
                buckets.ties,
                draws);
        layout.fillSlots(buckets);
        return layout;
      }
    }
  }

  /** Returns the number of slots, without the spare. */
  int slots() {
    return offsets[choices.length];
  }

  /** Gives each bucket a function and its slots, or returns false if one has no function. */
  static boolean fitAll(Buckets buckets, FunctionPool functions, int[] offsets, byte[] choices) {
    for (int bucket = 0; bucket < choices.length; bucket++) {
      int slots =
          buckets.size(bucket) < 2
              ? buckets.size(bucket)
              : fit(buckets, bucket, functions, choices);
      if (slots < 0) {
        return false;
      }
      offsets[bucket + 1] = offsets[bucket] + slots;
    }
    return true;
  }

  /** Records a bucket's choice and returns its number of slots, or -1 if no function fits. */
  private static int fit(Buckets buckets, int bucket, FunctionPool functions, byte[] choices) {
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
        choices[bucket] = (byte) choice;
        return slots;
      }
      if (buckets.removeTies(bucket)) {
        return fit(buckets, bucket, functions, choices);
      }
      if (slots == most) {
        return -1;
      }
      slots += Math.min(most - slots, 1 + slots / 8);
    }
  }

  private void fillSlots(Buckets buckets) {
    Arrays.fill(positions, -1);
    for (int bucket = 0; bucket < choices.length; bucket++) {
      int offset = offsets[bucket];
      int slots = offsets[bucket + 1] - offset;
      int end = buckets.start(bucket) + buckets.size(bucket);
      for (int place = buckets.start(bucket); place < end; place++) {
        long hash = buckets.hashes[place];
        int slot = offset + FunctionPool.slot(pool, choices[bucket], hash, slots);
        positions[slot] = buckets.positions[place];
        tags[slot] = WordFunction.tag(hash);
      }
    }
  }
}
