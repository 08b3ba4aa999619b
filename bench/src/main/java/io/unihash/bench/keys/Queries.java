package io.unihash.bench.keys;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Streams of key numbers to ask a table for, and a cursor that walks one in batches. */
public final class Queries {
  /** Enough queries a call to hide JMH's own cost, yet few enough for many calls in the warm-up. */
  public static final int BATCH = 1_024;

  /** Recent branch predictors learn a good part of a stream of 65,536 answers. */
  private static final int MIN_LENGTH = 1 << 18;

  /** Two million keys spread over a larger table already overflow every cache. */
  private static final int MAX_LENGTH = 1 << 21;

  private final int length;
  private int next;

  /** Creates a cursor over a stream whose length is a multiple of {@link #BATCH}. */
  public Queries(int length) {
    this.length = length;
  }

  /** Returns where the next batch starts. */
  public int nextBatch() {
    int start = next;
    next = start + BATCH == length ? 0 : start + BATCH;
    return start;
  }

  /**
   * Returns the numbers for a table of this size: {@code hit} and {@code miss} are shuffled streams
   * of stored and of absent keys, and {@code ordered} has the stored keys in insertion order.
   */
  public static int[] numbers(String query, int size) {
    return switch (query) {
      case "hit" -> shuffled(cycle(0, size, length(size)));
      case "miss" -> shuffled(cycle(size, size, length(size)));
      case "ordered" -> cycle(0, size, length(size));
      default -> throw new IllegalArgumentException("No such query: " + query);
    };
  }

  /** Returns the numbers of the keys that a table of this size stores. */
  public static int[] stored(int size) {
    return cycle(0, size, size);
  }

  /** Throws unless a batch found as many keys as this query must. */
  public static void check(String query, long found) {
    int expected = query.equals("miss") ? 0 : BATCH;
    if (found != expected) {
      throw new IllegalStateException("Found " + found + " keys, expected " + expected);
    }
  }

  /** Returns a shuffled copy, always in the same order for the same length. */
  public static int[] shuffled(int[] numbers) {
    int[] result = numbers.clone();
    SplittableRandom random = new SplittableRandom(numbers.length);
    for (int last = result.length - 1; last > 0; last--) {
      int other = random.nextInt(last + 1);
      int moved = result[last];
      result[last] = result[other];
      result[other] = moved;
    }
    return result;
  }

  /** A power of two that covers every key, so that the whole table competes for the caches. */
  private static int length(int size) {
    return Math.min(MAX_LENGTH, Math.max(MIN_LENGTH, Integer.highestOneBit(size - 1) << 1));
  }

  private static int[] cycle(int first, int count, int length) {
    int[] numbers = new int[length];
    double stride = Math.max(1, (double) count / length);
    Arrays.setAll(numbers, index -> first + (int) (index * stride) % count);
    return numbers;
  }
}
