package io.unihash.core;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** A {@link HashFamily} of 64-bit keys whose functions need no boxing. */
public interface LongHashFamily extends HashFamily<Long> {
  @Override
  LongHashFunction draw(long range, RandomGenerator random);

  /** Returns whether the key is a {@code Long} in this family's domain: by default, any. */
  @Override
  default boolean accepts(@Nullable Object key) {
    return key instanceof Long;
  }
}
