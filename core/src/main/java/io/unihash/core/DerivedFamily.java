package io.unihash.core;

import io.unihash.core.internal.families.FunctionOf;
import io.unihash.core.internal.families.LargeFamily;
import io.unihash.core.internal.families.LongFunctionOf;
import java.io.Serializable;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** A base family under a {@link Derivation}, for object keys or for unboxed longs. */
sealed interface DerivedFamily<K> extends HashFamily<K>, LargeFamily, Serializable {
  HashFamily<K> base();

  Derivation derivation();

  @Override
  default long rangeAtLeast(long minimum) {
    return derivation().rangeAtLeast(base(), minimum);
  }

  @Override
  default double collisionBound(K x, K y, long range) {
    long baseRange = derivation().baseRange(base(), range);
    return derivation().collisionBound(base().collisionBound(x, y, baseRange), range);
  }

  @Override
  default double drawnWords(long range) {
    return 1 + LargeFamily.drawnWords(base(), derivation().baseRange(base(), range));
  }

  @Override
  default Set<HashProperty> properties(long range) {
    return derivation().properties(base(), range);
  }

  @Override
  default int independence(long range) {
    return derivation().independence(base(), range);
  }

  record OfObjects<K>(HashFamily<K> base, Derivation derivation) implements DerivedFamily<K> {
    private static final long serialVersionUID = 1;

    public OfObjects {
      derivation.check(Objects.requireNonNull(base, "family"));
    }

    @Override
    public HashFunction<K> draw(long range, RandomGenerator random) {
      HashFunction<K> function = base.draw(derivation.baseRange(base, range), random);
      LongUnaryOperator finish = derivation.drawFinish(range, random);
      return new FunctionOf<>(key -> finish.applyAsLong(function.hash(key)), range);
    }

    @Override
    public boolean accepts(@Nullable Object key) {
      return base.accepts(key);
    }

    @Override
    public String toString() {
      return derivation.describe(base);
    }
  }

  record OfLongs(LongHashFamily base, Derivation derivation)
      implements DerivedFamily<Long>, LongHashFamily {
    private static final long serialVersionUID = 1;

    public OfLongs {
      derivation.check(Objects.requireNonNull(base, "family"));
    }

    @Override
    public LongHashFunction draw(long range, RandomGenerator random) {
      LongHashFunction function = base.draw(derivation.baseRange(base, range), random);
      LongUnaryOperator finish = derivation.drawFinish(range, random);
      return new LongFunctionOf(key -> finish.applyAsLong(function.hash(key)), range);
    }

    @Override
    public boolean accepts(@Nullable Object key) {
      return base.accepts(key);
    }

    @Override
    public String toString() {
      return derivation.describe(base);
    }
  }
}
