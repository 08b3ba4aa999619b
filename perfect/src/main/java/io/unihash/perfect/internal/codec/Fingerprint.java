package io.unihash.perfect.internal.codec;

import io.unihash.core.internal.math.Mersenne61;
import io.unihash.perfect.Codec;

/**
 * Takes an encoded key to the word that a dictionary file or a minimal perfect hash is built on.
 * This is part of their stored forms, so it borrows nothing from the key hashing of the tables,
 * which may be tuned.
 *
 * <p>The key's length and its groups of seven bytes are the coefficients of a polynomial modulo p =
 * 2^61 - 1. Distinct keys of at most L bytes give distinct polynomials of degree at most ceil(L /
 * 7), which agree at no more points than that. A random word reduced modulo p is any one point with
 * probability at most 9 / 2^64, so the keys collide with probability below ceil(L / 7) / 2^60.
 */
public final class Fingerprint {
  /** Seven bytes are the most that always stay below the prime. */
  private static final int GROUP_BYTES = 7;

  private static final long GROUP_MASK = LittleEndian.mask(GROUP_BYTES);

  /** Any odd number would keep fingerprints distinct; 2^64 over the golden ratio mixes well. */
  private static final long MIXER = 0x9e3779b97f4a7c15L;

  private Fingerprint() {}

  /** Returns a bound on the chance that two distinct keys of at most so many bytes collide. */
  public static double collisionBound(int maxBytes) {
    return Math.scalb(Math.ceil((double) maxBytes / GROUP_BYTES), -60);
  }

  /** Returns the fingerprint of a key at a point from 0 to p - 1. */
  public static long of(byte[] key, long point) {
    long sum = key.length;
    int index = 0;
    for (; index < key.length - GROUP_BYTES; index += GROUP_BYTES) {
      long group = LittleEndian.getLong(key, index) & GROUP_MASK;
      sum = step(sum, point, group);
    }
    if (key.length > 0) {
      sum = Mersenne61.multiply(sum, point) + LittleEndian.tail(key, key.length - index);
    }
    return finish(sum);
  }

  /**
   * Returns the fingerprint of a key's encoding. For strings, numbers and bytes it allocates
   * nothing.
   */
  public static <K> long of(K key, Codec<K> codec, long point) {
    if (codec == Codec.strings()) {
      return ofString((String) key, point);
    }
    if (codec == Codec.longs()) {
      long value = (Long) key;
      return finish(
          step(
              step(Long.BYTES, point, value & GROUP_MASK),
              point,
              value >>> (GROUP_BYTES * Byte.SIZE)));
    }
    if (codec == Codec.ints()) {
      return finish(step(Integer.BYTES, point, Integer.toUnsignedLong((Integer) key)));
    }
    return of(CodecRules.encode(codec, key), point);
  }

  /** Takes the text to be ASCII, which is its own UTF-8, and starts again if it was not. */
  private static long ofString(String text, long point) {
    int length = text.length();
    long sum = length;
    int all = 0;
    for (int start = 0; start < length; start += GROUP_BYTES) {
      long group = 0;
      for (int offset = 0; offset < GROUP_BYTES; offset++) {
        // Past the end the last character is read again, so that no branch depends on the length.
        char next = text.charAt(Math.min(start + offset, length - 1));
        all |= next;
        group |= (long) next << (offset * Byte.SIZE);
      }
      sum = step(sum, point, group & LittleEndian.mask(Math.min(length - start, GROUP_BYTES)));
    }
    return all < 0x80 ? finish(sum) : ofUnicode(text, point);
  }

  private static long ofUnicode(String text, long point) {
    long sum = 0;
    for (int index = 0;
        index < text.length();
        index += Character.charCount(text.codePointAt(index))) {
      sum += utf8Length(text.codePointAt(index));
    }
    long group = 0;
    int filled = 0;
    for (int index = 0;
        index < text.length();
        index += Character.charCount(text.codePointAt(index))) {
      int codePoint = text.codePointAt(index);
      if (Character.getType(codePoint) == Character.SURROGATE) {
        throw new IllegalArgumentException(
            "UTF-8 cannot encode the unpaired surrogate at index " + index);
      }
      int length = utf8Length(codePoint);
      int marker = length == 1 ? 0 : (0xF00 >>> length) & 0xFF;
      for (int rest = length - 1; rest >= 0; rest--) {
        int bits = codePoint >>> (6 * rest);
        group |=
            (long) (rest == length - 1 ? marker | bits : 0x80 | (bits & 0x3F))
                << (filled++ * Byte.SIZE);
        if (filled == GROUP_BYTES) {
          sum = step(sum, point, group);
          group = 0;
          filled = 0;
        }
      }
    }
    return finish(filled == 0 ? sum : step(sum, point, group));
  }

  private static int utf8Length(int codePoint) {
    if (codePoint < 0x800) {
      return codePoint < 0x80 ? 1 : 2;
    }
    return codePoint < 0x10000 ? 3 : 4;
  }

  private static long step(long sum, long point, long group) {
    return Mersenne61.fold(Mersenne61.multiply(sum, point) + group);
  }

  /** A bijection keeps the bound, and breaks up the progressions that counting keys form. */
  private static long finish(long sum) {
    long product = Mersenne61.reduce(sum) * MIXER;
    return product ^ (product >>> 32);
  }
}
