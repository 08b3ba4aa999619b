package io.unihash.bench.keys;

import java.util.Arrays;

/** Keys for a primitive map, in the one array that suits its type. The other two are empty. */
public final class KeyArray {
  public final long[] longs;
  public final int[] ints;
  public final String[] strings;

  /**
   * Makes the keys with these numbers.
   *
   * @param type {@code Long2Long} or {@code Int2Int}, with random or counting keys; or {@code
   *     Object2Int}, with text
   */
  public KeyArray(String type, KeyKind kind, int[] numbers) {
    boolean numeric = kind == KeyKind.RANDOM || kind == KeyKind.COUNTING;
    if (type.equals("Object2Int") ? kind != KeyKind.TEXT : !numeric) {
      throw new IllegalArgumentException(type + " maps are not measured on " + kind + " keys");
    }
    boolean random = kind == KeyKind.RANDOM;
    longs = new long[type.equals("Long2Long") ? numbers.length : 0];
    ints = new int[type.equals("Int2Int") ? numbers.length : 0];
    strings = new String[type.equals("Object2Int") ? numbers.length : 0];
    Arrays.setAll(longs, at -> random ? KeyKind.randomLong(numbers[at]) : counted(numbers[at]));
    Arrays.setAll(ints, at -> random ? randomInt(numbers[at]) : counted(numbers[at]));
    Arrays.setAll(strings, at -> (String) kind.key(numbers[at]));
  }

  /** Returns the number of keys. */
  public int length() {
    return longs.length + ints.length + strings.length;
  }

  private static int counted(int number) {
    return KeyKind.FIRST_COUNTED + number;
  }

  /** The finalizer of MurmurHash3, a bijection: the low half of a random long would repeat. */
  private static int randomInt(int number) {
    int bits = counted(number);
    bits = (bits ^ (bits >>> 16)) * 0x85EBCA6B;
    bits = (bits ^ (bits >>> 13)) * 0xC2B2AE35;
    return bits ^ (bits >>> 16);
  }
}
