package io.unihash.core.internal.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The tables' function, enumerated with 8-bit keys and 8 buckets on its real code. */
class RunHashTest {
  /** A function of an 8-bit key, whose multiplier and addend have 8 bits each. */
  private interface Toy {
    long hash(int key, long multiplier, long addend);
  }

  /** Moves a key's upper five bits up, and leaves its low three. */
  private static long spread(int key, int shift) {
    return ((long) (key >> 3) << shift) | (key & 7);
  }

  @Test
  void longKeysCollideInExactlyOneDrawOfEightUnlessTheyShareTheirHighPart() {
    assertExact((key, a, b) -> RunHash.ofLong(key, 3, a << 56, b << 56));
    assertExact((key, a, b) -> RunHash.ofLong(spread(key, 59), 3, a, b << 56));
  }

  @Test
  void intKeysCollideInExactlyOneDrawOfEightUnlessTheyShareTheirHighPart() {
    assertExact((key, a, b) -> RunHash.ofInt(key, 7, a << 24, b << 27));
    assertExact((key, a, b) -> RunHash.ofInt((int) spread(key, 27), 7, a, b << 27));
  }

  @Test
  void aHighPartOfFullWidthWouldDoubleTheBound() {
    int[][] collisions = collisions((key, a, b) -> key + (((a * (key & ~7) + b) & 0xff) >> 5));
    int worst = Arrays.stream(collisions).flatMapToInt(Arrays::stream).max().orElseThrow();
    assertTrue(worst >= 65_536 * 2 / 8, worst + " of 65,536");
  }

  @Property(seed = "9", tries = 200)
  void aRunNoLongerThanTheRangePutsAtMostTwoKeysInABucket(
      @ForAll long start, @ForAll long seed, @ForAll @IntRange(min = 1, max = 10) int bits) {
    long[] draw = new SplittableRandom(seed).longs(2).toArray();
    int mask = (1 << bits) - 1;
    int[] longs = new int[mask + 1];
    int[] ints = new int[mask + 1];
    for (int step = 0; step <= mask; step++) {
      long key = start + step;
      assertTrue(++longs[(int) RunHash.ofLong(key, bits, draw[0], draw[1]) & mask] <= 2);
      assertTrue(++ints[RunHash.ofInt((int) key, mask, draw[0], draw[1]) & mask] <= 2);
    }
  }

  private static void assertExact(Toy function) {
    int[][] collisions = collisions(function);
    for (int x = 0; x < 256; x++) {
      for (int y = 0; y < x; y++) {
        assertEquals(x >> 3 == y >> 3 ? 0 : 65_536 / 8, collisions[x][y]);
      }
    }
  }

  /** Returns, for each key and each smaller one, in how many of all draws they collide. */
  private static int[][] collisions(Toy function) {
    int[][] collisions = new int[256][256];
    int[][] members = new int[8][256];
    for (int draw = 0; draw < 65_536; draw++) {
      int[] sizes = new int[8];
      for (int key = 0; key < 256; key++) {
        int bucket = (int) function.hash(key, draw >> 8, draw & 0xff) & 7;
        for (int index = 0; index < sizes[bucket]; index++) {
          collisions[key][members[bucket][index]]++;
        }
        members[bucket][sizes[bucket]++] = key;
      }
    }
    return collisions;
  }
}
