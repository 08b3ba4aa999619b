package io.unihash.perfect;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * One function into n² slots, drawn until no two words collide. Each of the n(n-1)/2 pairs collides
 * with probability about 1/n², so a draw succeeds more often than not. Cells are positions.
 */
final class QuadraticIndex extends WordIndex {
  /** The default limit: its table takes 34 MB, where FKS would take 12 kB. */
  static final int DEFAULT_MAX_KEYS = 4_096;

  /** The square of this is the largest power of two that is an array length. */
  static final int MAX_KEYS = 32_768;

  /** Says whether the keys at two positions are the same as far as an index can tell. */
  interface Sameness {
    boolean test(int earlier, int later);
  }

  private final long multiplier;
  private final long addend;

  /** For each slot one more than its cell, so that an empty one gives {@link #ABSENT}. */
  private final char[] table;

  private QuadraticIndex(long multiplier, long addend, char[] table) {
    this.multiplier = multiplier;
    this.addend = addend;
    this.table = table;
  }

  /** Indexes at most {@link #MAX_KEYS} words, and reports those that equal an earlier one. */
  static Placement<WordIndex> place(long[] words, RandomGenerator random, Ties ties) {
    int distinct = countDistinct(words);
    char[] table = new char[Math.max(1, distinct * distinct)];
    int[] slots = new int[words.length];
    for (int draws = 1; ; draws++) {
      QuadraticIndex index = new QuadraticIndex(random.nextLong() | 1, random.nextLong(), table);
      for (int position = 0; position < words.length; position++) {
        slots[position] = index.slot(words[position]);
      }
      int[] positions = fill(table, slots, (first, later) -> words[first] == words[later], ties);
      if (positions != null) {
        int used = Math.min(1, distinct);
        return new Placement<>(
            index,
            positions,
            new DictionaryStats(words.length, used, distinct * distinct, used * draws, 0));
      }
    }
  }

  /**
   * Enters each position at its slot in an empty table and returns the position for each cell. If
   * different keys collide it returns null, and leaves the table and the ties as they were.
   */
  static int @Nullable [] fill(char[] table, int[] slots, Sameness same, Ties ties) {
    int[] positions = new int[slots.length];
    Ties found = new Ties();
    for (int position = 0; position < slots.length; position++) {
      int occupant = table[slots[position]] - 1;
      if (occupant == ABSENT) {
        table[slots[position]] = (char) (position + 1);
        positions[position] = position;
      } else if (same.test(occupant, position)) {
        found.add(occupant, position);
        positions[position] = ABSENT;
      } else {
        for (int earlier = 0; earlier < position; earlier++) {
          table[slots[earlier]] = 0;
        }
        return null;
      }
    }
    ties.addAll(found);
    return positions;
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
  int find(long word) {
    return table[slot(word)] - 1;
  }

  private int slot(long word) {
    return WordFunction.scale(WordFunction.hash(word, multiplier, addend), table.length);
  }
}
