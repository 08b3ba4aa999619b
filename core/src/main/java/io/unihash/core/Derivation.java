package io.unihash.core;

import io.unihash.core.internal.families.Guarantees;
import io.unihash.core.internal.families.Ranges;
import io.unihash.core.internal.math.UniformDraws;
import java.io.Serializable;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.random.RandomGenerator;

/** A way to make a family from another of the same keys, by changing its ranges or its values. */
sealed interface Derivation extends Serializable {
  /** Refuses a family that lacks what this needs. */
  void check(HashFamily<?> base);

  /** Returns the range to draw the base family for, having checked the derived family's. */
  long baseRange(HashFamily<?> base, long range);

  /** Draws what is done to each hash of the base function. */
  LongUnaryOperator drawFinish(long range, RandomGenerator random);

  long rangeAtLeast(HashFamily<?> base, long minimum);

  /** Returns the derived bound, given the base family's at its own range. */
  double collisionBound(double baseBound, long range);

  default int independence(HashFamily<?> base, long range) {
    return Math.max(2, base.independence(baseRange(base, range)));
  }

  default Set<HashProperty> properties(HashFamily<?> base, long range) {
    return Guarantees.ofIndependence(range, independence(base, range));
  }

  String describe(HashFamily<?> base);

  /** Prints as the derived family, so that a draw builds the text only if it fails. */
  record Name(Derivation derivation, HashFamily<?> base) {
    @Override
    public String toString() {
      return derivation.describe(base);
    }
  }

  /** A uniform constant makes h(x) uniform and leaves the uniform difference independent of it. */
  record RandomConstant(Combination combination) implements Derivation {
    private static final long serialVersionUID = 1;

    @Override
    public void check(HashFamily<?> base) {
      combination.check(base);
    }

    @Override
    public long baseRange(HashFamily<?> base, long range) {
      combination.check(base, range);
      return range;
    }

    @Override
    public LongUnaryOperator drawFinish(long range, RandomGenerator random) {
      long constant = UniformDraws.drawBelow(range, random);
      return hash -> combination.apply(hash, constant, range);
    }

    @Override
    public long rangeAtLeast(HashFamily<?> base, long minimum) {
      return combination.rangeAtLeast(base, minimum);
    }

    /** A bijection of the values keeps every collision and makes none. */
    @Override
    public double collisionBound(double baseBound, long range) {
      return baseBound;
    }

    @Override
    public String describe(HashFamily<?> base) {
      return (combination == Combination.SUM ? "addConstant(" : "xorConstant(") + base + ")";
    }
  }

  /** Any bits of independent, uniform values are independent and uniform. */
  record LowBits(int bits) implements Derivation {
    private static final long serialVersionUID = 1;

    public LowBits {
      if (bits < 0 || bits > Ranges.MAX_BITS) {
        throw new IllegalArgumentException(
            "lowBits needs from 0 to " + Ranges.MAX_BITS + " bits, not " + bits);
      }
    }

    @Override
    public void check(HashFamily<?> base) {
      Ranges.checkSupported(base, 1L << bits);
      requireProperty(base, 1L << bits, HashProperty.PAIRWISE_INDEPENDENT);
    }

    @Override
    public long baseRange(HashFamily<?> base, long range) {
      Ranges.bits(new Name(this, base), range, bits);
      return 1L << bits;
    }

    @Override
    public LongUnaryOperator drawFinish(long range, RandomGenerator random) {
      return hash -> hash & (range - 1);
    }

    /** This is 1/m, unless the base's own bound shows that its property misses the pair. */
    @Override
    public double collisionBound(double baseBound, long range) {
      return Math.min(1, Math.max(1, Math.scalb(baseBound, bits)) / range);
    }

    @Override
    public long rangeAtLeast(HashFamily<?> base, long minimum) {
      return Ranges.powerOfTwoAtLeast(new Name(this, base), minimum, bits);
    }

    @Override
    public String describe(HashFamily<?> base) {
      return "lowBits(" + base + ", " + bits + ")";
    }
  }

  /** The same functions, for one range only. */
  record OneRange(long only) implements Derivation {
    private static final long serialVersionUID = 1;

    @Override
    public void check(HashFamily<?> base) {
      Ranges.checkSupported(base, only);
    }

    @Override
    public long baseRange(HashFamily<?> base, long range) {
      if (range != only) {
        throw new IllegalArgumentException(
            describe(base) + " has only the range " + only + ", not " + range);
      }
      return range;
    }

    @Override
    public LongUnaryOperator drawFinish(long range, RandomGenerator random) {
      return LongUnaryOperator.identity();
    }

    @Override
    public long rangeAtLeast(HashFamily<?> base, long minimum) {
      return baseRange(base, Math.max(minimum, only));
    }

    @Override
    public double collisionBound(double baseBound, long range) {
      return baseBound;
    }

    @Override
    public int independence(HashFamily<?> base, long range) {
      return base.independence(baseRange(base, range));
    }

    @Override
    public Set<HashProperty> properties(HashFamily<?> base, long range) {
      return base.properties(baseRange(base, range));
    }

    @Override
    public String describe(HashFamily<?> base) {
      return "withRange(" + base + ", " + only + ")";
    }
  }

  /**
   * Refuses a family that neither states the property at this range nor one that implies it.
   *
   * <p>A combinator's result is not asked, or each level of a stack would ask all below it. So the
   * caller must still make one call on the family that refuses an unsupported range.
   */
  static void requireProperty(HashFamily<?> family, long range, HashProperty needed) {
    if (isIndependentByConstruction(family)
        && Guarantees.ofIndependence(range, 2).contains(needed)) {
      return;
    }
    Ranges.checkSupported(family, range);
    Set<HashProperty> stated =
        Guarantees.implied(range, family.properties(range).toArray(HashProperty[]::new));
    if (!stated.contains(needed)
        && !Guarantees.ofIndependence(range, family.independence(range)).contains(needed)) {
      throw new IllegalArgumentException(
          ("This combinator needs the property %s, but %s at range %s has only %s. If it has"
                  + " it at another range, pass HashFamilies.withRange(family, range).")
              .formatted(needed, family, range, stated));
    }
  }

  /** Returns whether a combinator has made the family 2-independent at every range that it has. */
  private static boolean isIndependentByConstruction(HashFamily<?> family) {
    if (family instanceof ComposedFamily<?, ?> composed) {
      return isIndependentByConstruction(composed.base());
    }
    if (family instanceof DerivedFamily<?> derived) {
      return !(derived.derivation() instanceof Derivation.OneRange)
          || isIndependentByConstruction(derived.base());
    }
    return family instanceof OverPositions;
  }
}
