package io.unihash.core.internal.keys;

import io.unihash.core.internal.math.Mersenne61;
import io.unihash.core.internal.random.Randomness;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A randomly drawn function of a key's {@link Content}. Safe to share between threads.
 *
 * <p>{@link PolynomialSink} turns the content into a polynomial, in such a way that different
 * contents give different polynomials, and this class holds the random point at which it is
 * evaluated. By the Schwartz-Zippel lemma, contents of at most w words then share a fingerprint
 * with probability at most w / (2^61 - 1). Each depth of nested sets has variables of its own.
 */
public final class ContentHash {
  /**
   * What {@link #fingerprintUnlessOpaque} returns for an opaque key; no fingerprint is negative.
   */
  public static final long OPAQUE = -1;

  /** Where the polynomial of a sequence is evaluated, and its square. */
  final long point;

  private final long pointSquared;

  /** The r of the product of (r - element) that stands for a set. */
  final long setPoint;

  private final long innerSeed;

  /** Made on first use. A race is harmless: all threads compute the same immutable values. */
  private @Nullable ContentHash inner;

  /** Draws a function. */
  public ContentHash(RandomGenerator random) {
    point = Mersenne61.draw(random);
    pointSquared = Mersenne61.reduce(Mersenne61.multiply(point, point));
    setPoint = Mersenne61.draw(random);
    innerSeed = random.nextLong();
  }

  /**
   * Returns a 61-bit fingerprint that keys share if they are equal under {@code equality}. A key
   * whose content is opaque has a fingerprint that depends on its {@code hashCode()} alone.
   *
   * @param key a key that {@code equality} {@linkplain KeyEquality#admits admits}
   */
  public long fingerprint(Object key, KeyEquality equality) {
    if (equality.foldsAscii()) {
      // A parser's lookup must not allocate, whatever the compiler makes of a sink.
      return PolynomialSink.valueFoldingAscii(this, (CharSequence) key);
    }
    return fingerprint(key, equality, null);
  }

  long fingerprint(Object key, KeyEquality equality, @Nullable KeyTrace trace) {
    PolynomialSink sink = new PolynomialSink(this, trace);
    equality.feed(key, sink);
    return sink.value();
  }

  /** Returns the fingerprint under the keys' own equality, or {@link #OPAQUE}. */
  public long fingerprintUnlessOpaque(Object key) {
    PolynomialSink sink = new PolynomialSink(this, null);
    return Content.tryPut(key, sink) ? sink.value() : OPAQUE;
  }

  /** Takes one step of Horner's rule. The sums are folded, but not fully reduced. */
  long after(long sum, long word) {
    return Mersenne61.fold(Mersenne61.multiply(sum, point) + word);
  }

  /** Takes two steps, with multiplications that do not wait for each other. */
  long after(long sum, long first, long second) {
    long rest = Mersenne61.multiply(first, point) + second;
    return Mersenne61.fold(Mersenne61.multiply(sum, pointSquared) + rest);
  }

  /** Returns the function for the elements of a set that this function hashes. */
  ContentHash inner() {
    ContentHash result = inner;
    if (result == null) {
      result = new ContentHash(Randomness.seeded(innerSeed));
      inner = result;
    }
    return result;
  }
}
