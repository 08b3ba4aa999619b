package io.unihash.core;

import io.unihash.core.internal.families.Ranges;
import io.unihash.core.internal.math.Modulus;

/**
 * The two ways to add hash values. Each keeps its own kind of uniform difference, not the other.
 */
enum Combination {
  SUM(HashProperty.UNIFORM_DIFFERENCE),
  XOR(HashProperty.XOR_UNIVERSAL);

  private final HashProperty needed;

  Combination(HashProperty needed) {
    this.needed = needed;
  }

  long apply(long a, long b, long range) {
    return this == SUM ? Modulus.add(a, b, range) : a ^ b;
  }

  /** Refuses a family whose differences, of this kind, are not uniform at this range. */
  void check(HashFamily<?> family, long range) {
    Derivation.requireProperty(family, range, needed);
  }

  /** Refuses a family early, by the first range at which a property says anything. */
  void check(HashFamily<?> family) {
    rangeAtLeast(family, 2);
  }

  long rangeAtLeast(HashFamily<?> family, long minimum) {
    long least = this == SUM ? minimum : Ranges.powerOfTwoAtLeast(family, minimum, Ranges.MAX_BITS);
    long range = family.rangeAtLeast(least);
    check(family, range);
    return range;
  }
}
