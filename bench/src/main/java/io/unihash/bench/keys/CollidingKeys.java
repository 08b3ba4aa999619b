package io.unihash.bench.keys;

import java.util.List;
import java.util.SplittableRandom;

/** Distinct keys that share one hash code, and ordinary keys of the same shape. */
public final class CollidingKeys {
  /** A string has this many two-letter blocks, enough for 32,768 colliding keys. */
  private static final int BLOCKS = 15;

  private CollidingKeys() {}

  /** Returns one of the strings made of "Aa" and "BB", two blocks with the same hash code. */
  public static String string(int number) {
    if (number >>> BLOCKS != 0) {
      throw new IllegalArgumentException("There are only " + (1 << BLOCKS) + " colliding strings");
    }
    StringBuilder key = new StringBuilder();
    for (int block = 0; block < BLOCKS; block++) {
      key.append(((number >> block) & 1) == 0 ? "Aa" : "BB");
    }
    return key.toString();
  }

  /** Returns random letters, as many as a colliding string has. */
  public static String ordinaryString(int number) {
    SplittableRandom random = new SplittableRandom(number);
    StringBuilder key = new StringBuilder();
    for (int letter = 0; letter < 2 * BLOCKS; letter++) {
      key.append((char) random.nextInt('a', 'z' + 1));
    }
    return key.toString();
  }

  /** Returns a pair whose second element cancels the first in the list's hash code. */
  public static List<Integer> list(int number) {
    return List.of(number, -31 * number);
  }

  /** Returns a pair whose second element is random. */
  public static List<Integer> ordinaryList(int number) {
    return List.of(number, (int) KeyKind.randomLong(number));
  }
}
