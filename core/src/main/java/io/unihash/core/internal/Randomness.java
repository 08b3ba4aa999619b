package io.unihash.core.internal;

import java.security.SecureRandom;
import java.util.concurrent.ThreadLocalRandom;
import java.util.random.RandomGenerator;

/**
 * Where tables get their draws.
 *
 * <p>A call of {@code SecureRandom} for each table would cost more than filling a small one. So it
 * is asked once for a key, and each draw is {@link SipHash} of a fresh number under that key: a few
 * nanoseconds, no lock, and no draw tells anything about another.
 */
public abstract sealed class Randomness implements RandomGenerator {
  private static final Randomness SECRET = new Secret();

  /** Returns the source of unpredictable draws. It is safe to share between threads. */
  public static Randomness secret() {
    return SECRET;
  }

  /** Returns a source for one thread whose draws depend on the seed alone, in any JVM. */
  public static Randomness seeded(long seed) {
    return new Seeded(new SipHash(seed, 0));
  }

  private static final class Secret extends Randomness {
    /** Starting SecureRandom takes milliseconds, so it waits for the first draw. */
    private static final class Key {
      static final SipHash FUNCTION = drawKey();

      private static SipHash drawKey() {
        SecureRandom random = new SecureRandom();
        return new SipHash(random.nextLong(), random.nextLong());
      }
    }

    @Override
    public long nextLong() {
      // The input need not be secret, only unlikely to repeat.
      return Key.FUNCTION.hash(ThreadLocalRandom.current().nextLong());
    }
  }

  private static final class Seeded extends Randomness {
    private final SipHash function;
    private long draws;

    Seeded(SipHash function) {
      this.function = function;
    }

    @Override
    public long nextLong() {
      return function.hash(draws++);
    }
  }
}
