package io.unihash.perfect.internal.minimal;

import io.unihash.core.internal.math.Mersenne61;
import java.util.random.RandomGenerator;

/** Draws until a {@link Placement} gives every key a number of its own. */
public final class MinimalIndexer {
  /** Even a billion keys get past a draw in about four cases of five. */
  static final int MAX_DRAWS = 64;

  private MinimalIndexer() {}

  /** Returns the index of a source's keys, or refuses a repeated one. */
  public static MinimalIndex index(WordSource source, BuildOptions options) {
    RandomGenerator random = options.random();
    for (int draw = 0; draw < MAX_DRAWS; draw++) {
      long point = Mersenne61.draw(random);
      Placement placement = new Placement(source, point, random, options);
      if (placement.hasTies()) {
        source.refuseRepeat(point, placement::isTied);
        continue;
      }
      MinimalIndex index = placement.run(options.indexing());
      if (index != null) {
        return index;
      }
    }
    throw noDrawServed();
  }

  static IllegalStateException noDrawServed() {
    return new IllegalStateException("None of " + MAX_DRAWS + " draws separated the keys");
  }
}
