package io.unihash.perfect.internal.file;

import io.unihash.core.internal.math.Mersenne61;
import io.unihash.perfect.internal.codec.LittleEndian;

/**
 * Takes an encoded key to the word that a dictionary file's index is built on. This is part of the
 * file format, so it borrows nothing from the key hashing of the tables, which may be tuned.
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

  /** Returns the fingerprint of a key at a point from 0 to p - 1. */
  public static long of(byte[] key, long point) {
    long sum = key.length;
    int index = 0;
    for (; index < key.length - GROUP_BYTES; index += GROUP_BYTES) {
      long group = LittleEndian.getLong(key, index) & GROUP_MASK;
      sum = Mersenne61.fold(Mersenne61.multiply(sum, point) + group);
    }
    if (key.length > 0) {
      sum = Mersenne61.multiply(sum, point) + LittleEndian.tail(key, key.length - index);
    }
    // A bijection keeps the bound, and breaks up the progressions that counting keys form.
    long product = Mersenne61.reduce(sum) * MIXER;
    return product ^ (product >>> 32);
  }
}
