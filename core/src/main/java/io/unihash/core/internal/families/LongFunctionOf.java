package io.unihash.core.internal.families;

import io.unihash.core.HashFunction;
import io.unihash.core.LongHashFunction;
import java.util.function.LongUnaryOperator;

/** A hash function of longs given by a formula whose values are below the range. */
public record LongFunctionOf(LongUnaryOperator formula, long range) implements LongHashFunction {
  /** Returns a function of longs as one that takes them unboxed, which it usually is already. */
  public static LongHashFunction unboxed(HashFunction<Long> function) {
    return function instanceof LongHashFunction ofLongs
        ? ofLongs
        : new LongFunctionOf(function::hash, function.range());
  }

  @Override
  public long hash(long key) {
    return formula.applyAsLong(key);
  }
}
