package io.unihash.core.internal.math;

/**
 * A fixed bijection to put in front of a linear hash function.
 *
 * <p>Such a function meets its bound on average, but on an arithmetic progression most draws are
 * perfect and a few are very bad. A bijection keeps distinct keys distinct, and so keeps the bound,
 * while it breaks up the progressions that real keys form.
 */
public final class Mixing {
  private Mixing() {}

  /** A fixed bijection of 64-bit words. */
  public static long mix(long word) {
    // Without the first fold, multiples of a high power of two would stay a progression.
    long product = (word ^ (word >>> 32)) * 0x9e3779b97f4a7c15L;
    return product ^ (product >>> 32);
  }
}
