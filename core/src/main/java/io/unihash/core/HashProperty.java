package io.unihash.core;

/**
 * What can be proved of a {@link HashFamily}. Here m is the range, x and y are any distinct keys,
 * and probability is over the draw of h. Independence beyond pairs is reported by {@link
 * HashFamily#independence}.
 */
public enum HashProperty {
  /** h(x) = h(y) with probability at most 1/m. */
  UNIVERSAL,

  /** Every value of h(x) is equally likely. Alone this says nothing about collisions. */
  UNIFORM,

  /** Every value of h(x) - h(y) mod m is equally likely. This implies {@link #UNIVERSAL}. */
  UNIFORM_DIFFERENCE,

  /**
   * The range is a power of two and every value of h(x) XOR h(y) is equally likely. This implies
   * {@link #UNIVERSAL}.
   */
  XOR_UNIVERSAL,

  /**
   * Every pair of values (h(x), h(y)) is equally likely; also called 2-independent or strongly
   * universal. This implies all the others, {@link #XOR_UNIVERSAL} where m is a power of two.
   */
  PAIRWISE_INDEPENDENT
}
