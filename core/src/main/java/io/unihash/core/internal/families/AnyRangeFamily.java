package io.unihash.core.internal.families;

import io.unihash.core.HashFamily;
import io.unihash.core.HashProperty;
import java.util.Set;

/** A built-in family that supports every positive range. Unless it says so, it has no property. */
public interface AnyRangeFamily<K> extends HashFamily<K> {
  @Override
  default long rangeAtLeast(long minimum) {
    return Math.max(minimum, 1);
  }

  @Override
  default Set<HashProperty> properties(long range) {
    Ranges.positive(this, range);
    return Set.of();
  }
}
