package io.unihash.core;

import io.unihash.core.internal.math.Frequency;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The result of one check of a {@link CollisionAnalysis}: how often an event occurred, and whether
 * that refutes what was claimed of its probability. Where a check watches many events, this is the
 * one that speaks most against the claim. Immutable, but it shares the keys that were checked.
 *
 * <p>A claim that {@linkplain #holds() holds} is not proved. The probability may be anywhere from
 * {@link #lower()} to {@link #upper()}, and more draws narrow that interval.
 *
 * @param <K> the type of keys
 */
public final class Verdict<K> {
  /** Enough digits to tell a rate from its bound at any practical number of draws. */
  private static final MathContext PRINTED_DIGITS = new MathContext(4);

  /** What is claimed of the event's probability. */
  enum Claim {
    AT_MOST,
    EXACTLY
  }

  private final List<K> keys;

  /** Lazy, since most verdicts are never printed and keys can be long. */
  private final Supplier<String> event;

  private final Frequency frequency;
  private final Claim claim;
  private final double bound;
  private final double threshold;

  /** How a function gave one key two hashes, which refutes any claim; or null if none did. */
  private final @Nullable String twoAnswers;

  Verdict(
      List<K> keys,
      Supplier<String> event,
      Frequency frequency,
      Claim claim,
      double bound,
      double threshold,
      @Nullable String twoAnswers) {
    this.twoAnswers = twoAnswers;
    this.keys = keys;
    this.event = event;
    this.frequency = frequency;
    this.claim = claim;
    this.bound = bound;
    this.threshold = threshold;
  }

  /** Returns the keys that the event is about: after a search, the worst pair. */
  public List<K> keys() {
    return keys;
  }

  /** Returns the number of functions that were drawn. */
  public int draws() {
    return frequency.draws();
  }

  /** Returns the share of draws in which the event occurred. */
  public double rate() {
    return frequency.rate();
  }

  /**
   * Returns the lower end of a confidence interval for the event's probability. The interval misses
   * with at most the analysis's false-alarm rate, even if the event was picked from many.
   */
  public double lower() {
    return frequency.limit(0, threshold);
  }

  /** Returns the upper end of the interval that {@link #lower()} begins. */
  public double upper() {
    return frequency.limit(1, threshold);
  }

  /** Returns the claimed probability: an upper bound for collisions, exact for distributions. */
  public double bound() {
    return bound;
  }

  /**
   * Returns whether the confidence interval contains a probability that the claim allows, and no
   * function was seen to give one key two hashes.
   */
  public boolean holds() {
    return twoAnswers == null && evidenceAgainst() <= threshold;
  }

  /**
   * Fails a test, in any framework, if the claim is refuted. The bound 1 always holds; {@link
   * #assertUniversal} fails on that too.
   *
   * @throws AssertionError with {@link #toString()} as its message, unless the claim {@link #holds}
   */
  public void assertHolds() {
    if (!holds()) {
      throw new AssertionError(toString());
    }
  }

  /**
   * Fails a test, in any framework, if the claim is refuted or if it tested nothing: no draws can
   * refute the bound 1, which a family states for keys that it cannot tell apart. Any lower bound
   * will do, such as 2/m. It also passes if the draws were too few to refute anything; {@link
   * #assertWithin} does not.
   *
   * @throws AssertionError with {@link #toString()} as its message, unless the claim {@link #holds}
   *     and its {@link #bound} is below 1
   */
  public void assertUniversal() {
    if (!holds() || testsNothing()) {
      throw new AssertionError(toString());
    }
  }

  /**
   * Fails a test as {@link #assertUniversal} does, and also unless the draws show that the
   * probability is at most {@code factor} times the bound. So it cannot pass for lack of draws.
   * After a search it speaks of the worst pair alone, so search among pairs that have one bound.
   *
   * @throws AssertionError unless the claim holds, its bound is below 1, and {@link #upper} is at
   *     most {@code factor * bound()}. In the last case the message says how many draws would
   *     either show that or refute the claim.
   * @throws IllegalArgumentException unless the factor is finite and at least 1
   */
  public void assertWithin(double factor) {
    if (!Double.isFinite(factor) || factor < 1) {
      throw new IllegalArgumentException("The factor must be finite and at least 1, not " + factor);
    }
    assertUniversal();
    if (upper() > factor * bound) {
      throw new AssertionError(
          "%s. The draws are too few to show that it is within %s times that. %s"
              .formatted(this, print(factor), adviceOnDraws(factor)));
    }
  }

  private String adviceOnDraws(double factor) {
    double needed = Frequency.drawsToTellApart(bound, factor * bound, threshold);
    if (Double.isInfinite(needed)) {
      return "No number of draws is sure to decide that.";
    }
    return String.format(
        Locale.ROOT,
        "%,.0f draws would decide; a smaller range or a larger factor needs fewer.",
        needed);
  }

  /**
   * Returns one line with the family, the keys, the rate, its interval and the bound; or with the
   * key that got two hashes.
   */
  @Override
  public String toString() {
    if (twoAnswers != null) {
      return twoAnswers;
    }
    return String.format(
        Locale.ROOT,
        "%s in %,d of %,d draws: rate %s (%s to %s), %s the claim of %s %s",
        event.get(),
        frequency.hits(),
        draws(),
        print(rate()),
        print(lower()),
        print(upper()),
        testsNothing() ? "but nothing was tested by" : holds() ? "which allows" : "which refutes",
        claim == Claim.AT_MOST ? "at most" : "exactly",
        print(bound));
  }

  boolean testsNothing() {
    return bound >= 1;
  }

  double evidenceAgainst() {
    double evidence = frequency.evidence(bound);
    return claim == Claim.AT_MOST ? evidence : Math.abs(evidence);
  }

  private static String print(double probability) {
    return BigDecimal.valueOf(probability).round(PRINTED_DIGITS).stripTrailingZeros().toString();
  }
}
