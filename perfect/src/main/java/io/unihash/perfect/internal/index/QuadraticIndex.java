package io.unihash.perfect.internal.index;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * One function into n² slots, drawn until no two words collide. Each of the n(n-1)/2 pairs collides
 * with probability about 1/n², so a draw succeeds more often than not. Cells are positions.
 */
public final class QuadraticIndex extends WordIndex {
  /** The default limit: its table takes 34 MB, where FKS would take 12 kB. */
  public static final int DEFAULT_MAX_KEYS = 4_096;

  /** The square of this is the largest power of two that is an array length. */
  public static final int MAX_KEYS = 32_768;

  /** Says whether the keys at two positions are the same as far as an index can tell. */
  public interface Sameness {
    /** Compares the keys at two positions. */
    boolean test(int earlier, int later);
  }

  private final long multiplier;
  private final long addend;

  /** For each slot one more than its cell, so that an empty one gives {@link #ABSENT}. */
  private final char[] table;

  private final int words;
  private final int draws;

  private QuadraticIndex(RandomGenerator random, char[] table, int words, int draws) {
    this.multiplier = random.nextLong() | 1;
    this.addend = random.nextLong();
    this.table = table;
    this.words = words;
    this.draws = draws;
  }

  /** Indexes at most {@link #MAX_KEYS} words, and reports those that equal an earlier one. */
  static QuadraticIndex of(long[] words, RandomGenerator random, Ties ties) {
    int distinct = countDistinct(words);
    char[] table = new char[Math.max(1, distinct * distinct)];
    int[] slots = new int[words.length];
    for (int draws = 1; ; draws++) {
      QuadraticIndex index = new QuadraticIndex(random, table, words.length, draws);
      for (int position = 0; position < words.length; position++) {
        slots[position] = index.slot(words[position]);
      }
      if (fill(table, slots, (first, later) -> words[first] == words[later], ties)) {
        return index;
      }
    }
  }

  /**
   * Enters each position at its slot in an empty table. If different keys collide it returns false,
   * and leaves the table and the ties as they were.
   */
  public static boolean fill(char[] table, int[] slots, Sameness same, Ties ties) {
    Ties found = new Ties();
    for (int position = 0; position < slots.length; position++) {
      int occupant = table[slots[position]] - 1;
      if (occupant == ABSENT) {
        table[slots[position]] = (char) (position + 1);
      } else if (same.test(occupant, position)) {
        found.add(occupant, position);
      } else {
        for (int earlier = 0; earlier < position; earlier++) {
          table[slots[earlier]] = 0;
        }
        return false;
      }
    }
    ties.addAll(found);
    return true;
  }

  private static int countDistinct(long[] words) {
    long[] sorted = words.clone();
    Arrays.sort(sorted);
    int distinct = 0;
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || sorted[i] != sorted[i - 1]) {
        distinct++;
      }
    }
    return distinct;
  }

  @Override
  public int cellCount() {
    return words;
  }

  @Override
  public IndexStats stats() {
    return words == 0 ? IndexStats.NONE : new IndexStats(1, table.length, draws, 0);
  }

  @Override
  public int find(long word) {
    return table[slot(word)] - 1;
  }

  private int slot(long word) {
    return WordFunction.scale(WordFunction.hash(word, multiplier, addend), table.length);
  }
}
