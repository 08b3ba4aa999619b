package io.unihash.core.internal.families;

import io.unihash.core.HashFamily;

/** A built-in family whose functions can be large. */
public interface LargeFamily {
  /** What any other function is taken to hold: an object with two numbers. */
  int USUAL_WORDS = 4;

  /**
   * Returns about how many 64-bit words a function for a supported range holds. It is a double
   * because combinators multiply it.
   */
  double drawnWords(long range);

  /** Returns the same for any family. */
  static double drawnWords(HashFamily<?> family, long range) {
    return family instanceof LargeFamily large ? large.drawnWords(range) : USUAL_WORDS;
  }
}
