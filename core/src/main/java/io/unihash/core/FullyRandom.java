package io.unihash.core;

import io.unihash.core.internal.families.AnyRangeFamily;
import io.unihash.core.internal.families.Guarantees;
import io.unihash.core.internal.families.LargeFamily;
import io.unihash.core.internal.families.Lengths;
import io.unihash.core.internal.families.LongFunctionOf;
import io.unihash.core.internal.families.Ranges;
import io.unihash.core.internal.math.UniformDraws;
import java.io.Serializable;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * All functions from the keys below {@code universe} to the range: a table with an independent,
 * uniform value for every key. It is the ideal that the other families stand in for, and its size
 * is why they are needed.
 */
record FullyRandom(int universe)
    implements LongHashFamily, AnyRangeFamily<Long>, LargeFamily, Serializable {
  private static final long serialVersionUID = 1;

  FullyRandom {
    if (universe < 1 || universe > Lengths.LIMIT) {
      throw new IllegalArgumentException(
          "fullyRandom needs a universe of 1 to " + Lengths.LIMIT + " keys, not " + universe);
    }
  }

  @Override
  public LongHashFunction draw(long range, RandomGenerator random) {
    long[] values = UniformDraws.drawAllBelow(universe, Ranges.positive(this, range), random);
    return new LongFunctionOf(key -> values[checked(key)], range);
  }

  @Override
  public double collisionBound(Long x, Long y, long range) {
    checked(x);
    checked(y);
    return 1.0 / Ranges.positive(this, range);
  }

  @Override
  public boolean accepts(@Nullable Object key) {
    return key instanceof Long number && number >= 0 && number < universe;
  }

  @Override
  public Set<HashProperty> properties(long range) {
    return Guarantees.ofIndependence(range, independence(range));
  }

  @Override
  public int independence(long range) {
    Ranges.positive(this, range);
    return universe;
  }

  @Override
  public double drawnWords(long range) {
    return universe;
  }

  @Override
  public String toString() {
    return "fullyRandom(" + universe + ")";
  }

  private int checked(long key) {
    if (key < 0 || key >= universe) {
      throw new IllegalArgumentException(
          "%s takes keys from 0 to %s, not %s".formatted(this, universe - 1, key));
    }
    return (int) key;
  }
}
