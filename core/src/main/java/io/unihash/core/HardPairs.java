package io.unihash.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The pairs of keys that usually break a family, for {@link CollisionAnalysis#worstPair}: one bit
 * apart, a high power of two apart, a modulus apart, zeros added, parts swapped. Random pairs
 * almost never have these shapes. Each method returns a few hundred pairs of distinct keys, the
 * same every time, in an unmodifiable list.
 */
public final class HardPairs {
  /** The primes that hash functions most often reduce by. The last is 2^64 - 59. */
  private static final long[] USUAL_MODULI = {
    65_521, 65_537, 1_000_000_007, (1L << 31) - 1, (1L << 32) - 5, (1L << 61) - 1, -59L
  };

  /** Every pair of keys up to this is tried, since a family at a toy size has no others. */
  private static final int SMALL_KEYS = 8;

  /** Lengths on both sides of the words and blocks in which functions read a sequence. */
  private static final int[] LENGTHS = {1, 2, 3, 4, 5, 7, 8, 9, 16, 17, 33, 64, 65, 129, 256};

  /**
   * A Thue-Morse sequence of this length and its complement agree at every odd point modulo 2^64,
   * which breaks each polynomial hash that lets a long overflow.
   */
  private static final int THUE_MORSE_LENGTH = 1024;

  private HardPairs() {}

  /**
   * Returns pairs of longs.
   *
   * @param moduli differences to try besides the usual primes: the range, and any modulus that the
   *     family uses
   */
  public static List<KeyPair<Long>> longs(long... moduli) {
    Set<KeyPair<Long>> pairs = new LinkedHashSet<>();
    for (long x = 0; x < SMALL_KEYS; x++) {
      for (long y = x + 1; y <= SMALL_KEYS; y++) {
        pairs.add(new KeyPair<>(x, y));
      }
    }
    for (int shift = 0; shift < Long.SIZE; shift++) {
      long bit = 1L << shift;
      pairs.add(new KeyPair<>(0L, bit));
      pairs.add(new KeyPair<>(-1L, ~bit));
      // x and 3x are multiply-shift's worst pair; x and -x find an absolute value.
      pairs.add(new KeyPair<>(bit, 3 * bit));
      pairs.add(new KeyPair<>(bit, -bit));
    }
    for (long modulus : withUsual(moduli)) {
      for (long x = -1; x <= 1; x++) {
        pairs.add(new KeyPair<>(x, x + modulus));
        pairs.add(new KeyPair<>(x, x + 2 * modulus));
      }
    }
    for (int part = Byte.SIZE; part < Long.SIZE; part *= 2) {
      pairs.add(new KeyPair<>(1L, 1L << part));
      pairs.add(new KeyPair<>(1 + (2L << part), 2 + (1L << part)));
      pairs.add(new KeyPair<>(0L, 1 + (1L << part)));
    }
    return pairs.stream().filter(pair -> !pair.first().equals(pair.second())).toList();
  }

  /**
   * Returns pairs of int arrays, of up to 1,024 words.
   *
   * @param moduli as for {@link #longs}
   */
  public static List<KeyPair<int[]>> intArrays(long... moduli) {
    return sequences(
        Integer.SIZE, moduli, key -> Arrays.stream(key).mapToInt(word -> (int) word).toArray());
  }

  /**
   * Returns pairs of long arrays, of up to 1,024 words.
   *
   * @param moduli as for {@link #longs}
   */
  public static List<KeyPair<long[]>> longArrays(long... moduli) {
    return sequences(Long.SIZE, moduli, long[]::clone);
  }

  /**
   * Returns pairs of byte arrays, of up to 1,024 bytes.
   *
   * @param moduli as for {@link #longs}
   */
  public static List<KeyPair<byte[]>> byteArrays(long... moduli) {
    return sequences(Byte.SIZE, moduli, HardPairs::toBytes);
  }

  /**
   * Returns pairs of strings, of up to 1,024 characters. Besides the usual shapes, there are those
   * that {@code String.hashCode}, a polynomial in 37 or an encoding to bytes confuses.
   *
   * @param moduli as for {@link #longs}
   */
  public static List<KeyPair<String>> strings(long... moduli) {
    List<KeyPair<String>> pairs =
        new ArrayList<>(sequences(Character.SIZE, moduli, HardPairs::toText));
    pairs.add(new KeyPair<>("Aa", "BB"));
    pairs.add(new KeyPair<>("Af", "BA"));
    // An encoder writes a question mark for an unpaired surrogate.
    pairs.add(new KeyPair<>("?", String.valueOf(Character.MIN_HIGH_SURROGATE)));
    return List.copyOf(pairs);
  }

  /** Builds the pairs from elements of the given width, held in longs. */
  private static <K> List<KeyPair<K>> sequences(
      int width, long[] moduli, Function<long[], K> toKey) {
    List<KeyPair<long[]>> pairs = new ArrayList<>();
    for (int length : LENGTHS) {
      addShapes(pairs, length, 1L << (width - 1));
    }
    for (int shift = 0; shift < width; shift++) {
      long bit = 1L << shift;
      pairs.add(new KeyPair<>(new long[] {0}, new long[] {bit}));
      pairs.add(new KeyPair<>(new long[] {0, 0}, new long[] {bit, bit}));
      // Differences of 2^i and 3 * 2^i are the worst for odd multipliers.
      long triple = split(3 * bit, width)[0];
      pairs.add(new KeyPair<>(new long[] {bit}, new long[] {triple}));
      pairs.add(new KeyPair<>(new long[] {0, 0}, new long[] {bit, triple}));
    }
    for (long modulus : withUsual(moduli)) {
      long[] lowFirst = split(modulus, width);
      pairs.add(new KeyPair<>(new long[lowFirst.length], lowFirst));
      pairs.add(new KeyPair<>(new long[lowFirst.length], reversed(lowFirst)));
    }
    pairs.add(new KeyPair<>(thueMorse(0), thueMorse(1)));
    return pairs.stream()
        .filter(pair -> !Arrays.equals(pair.first(), pair.second()))
        .map(pair -> new KeyPair<>(toKey.apply(pair.first()), toKey.apply(pair.second())))
        .toList();
  }

  private static void addShapes(List<KeyPair<long[]>> pairs, int length, long topBit) {
    long[] zeros = new long[length];
    for (int index : IntStream.of(0, length / 2, length - 1).distinct().toArray()) {
      pairs.add(new KeyPair<>(zeros, with(zeros, index, 1)));
      pairs.add(new KeyPair<>(zeros, with(zeros, index, topBit)));
    }

    // Counting modulo a prime below 128 fits every width, and no block repeats another.
    long[] counting = LongStream.range(0, length).map(index -> 1 + index % 127).toArray();
    long[] shorter = Arrays.copyOf(counting, length - 1);
    long[] zeroAppended = Arrays.copyOf(shorter, length);
    pairs.add(new KeyPair<>(new long[length - 1], zeros));
    pairs.add(new KeyPair<>(shorter, zeroAppended));
    pairs.add(new KeyPair<>(shorter, rotated(zeroAppended, length - 1)));

    pairs.add(new KeyPair<>(counting, rotated(counting, length / 2)));
    pairs.add(new KeyPair<>(counting, reversed(counting)));
  }

  private static long[] withUsual(long[] moduli) {
    return LongStream.concat(Arrays.stream(moduli), Arrays.stream(USUAL_MODULI)).toArray();
  }

  private static long[] with(long[] key, int index, long element) {
    long[] copy = key.clone();
    copy[index] = element;
    return copy;
  }

  private static long[] rotated(long[] key, int start) {
    return IntStream.range(0, key.length)
        .mapToLong(index -> key[(start + index) % key.length])
        .toArray();
  }

  private static long[] reversed(long[] key) {
    return IntStream.range(0, key.length).mapToLong(index -> key[key.length - 1 - index]).toArray();
  }

  /** Returns the elements of a 64-bit word, the lowest first. */
  private static long[] split(long word, int width) {
    return IntStream.range(0, Long.SIZE / width)
        .mapToLong(index -> (word >>> (index * width)) & (-1L >>> (Long.SIZE - width)))
        .toArray();
  }

  private static long[] thueMorse(int first) {
    return LongStream.range(0, THUE_MORSE_LENGTH)
        .map(index -> 'a' + ((Long.bitCount(index) + first) & 1))
        .toArray();
  }

  private static byte[] toBytes(long[] elements) {
    byte[] bytes = new byte[elements.length];
    for (int index = 0; index < elements.length; index++) {
      bytes[index] = (byte) elements[index];
    }
    return bytes;
  }

  private static String toText(long[] elements) {
    StringBuilder text = new StringBuilder();
    for (long element : elements) {
      text.append((char) element);
    }
    return text.toString();
  }
}
