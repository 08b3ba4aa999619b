package io.unihash.perfect.internal.shard;

import io.unihash.core.internal.math.Mersenne61;
import io.unihash.core.internal.random.Randomness;
import io.unihash.perfect.internal.codec.Fingerprint;
import java.io.Serializable;
import java.util.Locale;
import java.util.random.RandomGenerator;

/**
 * The drawn function that picks a key's shard. It is part of the manifest's format.
 *
 * @param point where the key's fingerprint is evaluated
 */
public record Router(long point, long multiplier, long addend, int shards) implements Serializable {
  /** An open dictionary takes a mapping for each shard, and a process has room for 16,384. */
  public static final int MAX_SHARDS = 8_192;

  /** Draws a function, or refuses the number of shards. */
  public static Router draw(int shards) {
    if (shards < 1 || shards > MAX_SHARDS) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT, "A dictionary has from 1 to %,d shards, not %,d", MAX_SHARDS, shards));
    }
    RandomGenerator random = Randomness.secret();
    return new Router(Mersenne61.draw(random), random.nextLong() | 1, random.nextLong(), shards);
  }

  /** Returns the shard of an encoded key. */
  public int shardOf(byte[] key) {
    return (int) ((((Fingerprint.of(key, point) * multiplier + addend) >>> 32) * shards) >>> 32);
  }
}
