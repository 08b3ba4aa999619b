package io.unihash.core;

import io.unihash.core.internal.families.Guarantees;
import io.unihash.core.internal.families.LargeFamily;
import io.unihash.core.internal.families.Lengths;
import io.unihash.core.internal.families.LongFunctionOf;
import io.unihash.core.internal.families.Ranges;
import io.unihash.core.internal.math.UniformDraws;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * h(x) = c_l + the sum, or the XOR, of h_i(x_i), with independent functions h_i and one uniform
 * constant c_l for each length l. Keys of one length differ at some position, whose function makes
 * the difference uniform; keys of different lengths have different constants. Either way the
 * constant makes the pair of hashes independent.
 *
 * <p>A composed base may not tell two words apart, so keys of one length get the bound of the
 * position where the base does best.
 */
record OverPositions(HashFamily<Long> base, Combination combination, int maxLength)
    implements HashFamily<long[]>, LargeFamily, Serializable {
  private static final long serialVersionUID = 1;

  OverPositions {
    Lengths.checkMaximum(maxLength);
    combination.check(Objects.requireNonNull(base, "family"));
  }

  @Override
  public HashFunction<long[]> draw(long range, RandomGenerator random) {
    combination.check(base, range);
    if (maxLength == 0) {
      Ranges.checkSupported(base, range);
    }
    LongHashFunction[] functions = new LongHashFunction[maxLength];
    for (int index = 0; index < maxLength; index++) {
      functions[index] = LongFunctionOf.unboxed(base.draw(range, random));
    }
    long[] constants = UniformDraws.drawAllBelow(maxLength + 1, range, random);
    return new HashFunction<>() {
      @Override
      public long hash(long[] key) {
        Lengths.checkKey(key.length, maxLength);
        long hash = constants[key.length];
        for (int index = 0; index < key.length; index++) {
          hash = combination.apply(hash, functions[index].hash(key[index]), range);
        }
        return hash;
      }

      @Override
      public long range() {
        return range;
      }
    };
  }

  @Override
  public long rangeAtLeast(long minimum) {
    return combination.rangeAtLeast(base, minimum);
  }

  @Override
  public double collisionBound(long[] x, long[] y, long range) {
    combination.check(base, range);
    Lengths.checkKey(Math.max(x.length, y.length), maxLength);
    if (!accepts(x) || !accepts(y)) {
      throw new IllegalArgumentException(this + " takes only words that " + base + " accepts");
    }
    if (x.length != y.length || Arrays.equals(x, y)) {
      Ranges.checkSupported(base, range);
      return x.length == y.length ? 1 : 1.0 / range;
    }
    double best = 1;
    for (int index = 0; index < x.length && best > 1.0 / range; index++) {
      if (x[index] != y[index]) {
        best = Math.min(best, base.collisionBound(x[index], y[index], range));
      }
    }
    return Math.max(best, 1.0 / range);
  }

  @Override
  public double drawnWords(long range) {
    return maxLength * (LargeFamily.drawnWords(base, range) + 1);
  }

  @Override
  public boolean accepts(@Nullable Object key) {
    if (!(key instanceof long[] words) || words.length > maxLength) {
      return false;
    }
    for (long word : words) {
      if (!base.accepts(word)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Set<HashProperty> properties(long range) {
    Ranges.checkSupported(base, range);
    combination.check(base, range);
    return Guarantees.ofIndependence(range, 2);
  }

  @Override
  public String toString() {
    String name = combination == Combination.SUM ? "sumOverPositions" : "xorOverPositions";
    return name + "(" + base + ", " + maxLength + ")";
  }
}
