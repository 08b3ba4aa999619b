package io.unihash.core.internal.random;

import java.security.SecureRandom;
import java.util.concurrent.ThreadLocalRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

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
    /**
     * Starting SecureRandom takes milliseconds, so it waits for the first draw. That is not left to
     * a class initializer, which never runs again once it has failed. Threads that race here each
     * draw a key, and any of them will do.
     */
    private @Nullable SipHash function;

    @Override
    public long nextLong() {
      SipHash keyed = function;
      if (keyed == null) {
        SecureRandom random = new SecureRandom();
        keyed = new SipHash(random.nextLong(), random.nextLong());
        function = keyed;
      }
      // The input need not be secret, only unlikely to repeat.
      return keyed.hash(ThreadLocalRandom.current().nextLong());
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
