package io.unihash.core.internal.families;

import io.unihash.core.HashFunction;
import java.util.function.ToLongFunction;

/** A hash function given by a formula whose values are below the range. */
public record FunctionOf<K>(ToLongFunction<K> formula, long range) implements HashFunction<K> {
  @Override
  public long hash(K key) {
    return formula.applyAsLong(key);
  }
}
