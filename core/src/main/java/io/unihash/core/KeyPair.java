package io.unihash.core;

import io.unihash.core.internal.families.FamilyKeys;
import java.util.Objects;

/**
 * Two keys to try in {@link CollisionAnalysis#worstPair}. {@link HardPairs} has the usual ones.
 *
 * @param <K> the type of keys
 * @param first one key
 * @param second the other
 */
public record KeyPair<K>(K first, K second) {
  /**
   * Makes a pair.
   *
   * @throws NullPointerException if a key is null
   */
  public KeyPair {
    Objects.requireNonNull(first, "first");
    Objects.requireNonNull(second, "second");
  }

  /** Returns both keys, arrays by their elements. */
  @Override
  public String toString() {
    return FamilyKeys.describe(first) + " and " + FamilyKeys.describe(second);
  }
}
