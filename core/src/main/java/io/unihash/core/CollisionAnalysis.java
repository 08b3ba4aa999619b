package io.unihash.core;

import io.unihash.core.Verdict.Claim;
import io.unihash.core.internal.families.FamilyKeys;
import io.unihash.core.internal.families.Ranges;
import io.unihash.core.internal.math.Frequency;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tests what is claimed of a family, at one range, by drawing many functions from it.
 *
 * <pre>{@code
 * CollisionAnalysis.of(family, 16).worstPair(HardPairs.longs(16)).assertWithin(1.5);
 * }</pre>
 *
 * <p>A true claim fails a check with at most the {@linkplain #falseAlarmRate false-alarm rate},
 * however many pairs or values the check compares. Use a small range: a fault shows only if the
 * draws see enough collisions. A check costs one draw, and one hash of each key, for each of the
 * {@link #draws}.
 *
 * <p>Each check also hashes its keys twice under some of the functions, and a copy of each array,
 * string or {@code Long}. A function that gives two answers refutes any claim.
 *
 * <p>Keys must be distinct, arrays and character sequences by content, and accepted by the family,
 * or the check throws {@link IllegalArgumentException}. A function that leaves its range causes an
 * {@link IllegalStateException}. An analysis is immutable: each option returns a new one.
 *
 * @param <K> the type of keys
 */
public final class CollisionAnalysis<K> {
  /** At range 16, enough to refute the bound 1/m for a pair that collides at 1.4/m. */
  private static final int DEFAULT_DRAWS = 10_000;

  /** A value that never occurs then stands out at e^-64, far beyond any false-alarm rate. */
  private static final int DEFAULT_DRAWS_PER_OUTCOME = 64;

  /** Even at range 2, a function that answers at random then goes unseen once in 2^32 checks. */
  private static final long REPEATS_PER_KEY = 32;

  /** Keeps a check of a distribution to some seconds. */
  private static final int MAX_OUTCOMES = 1 << 18;

  /** A thousand checks of true claims then all pass, except one time in a million. */
  private static final double DEFAULT_FALSE_ALARM_RATE = 1e-9;

  private final HashFamily<K> family;
  private final long range;
  private final @Nullable Integer draws;
  private final long seed;
  private final double falseAlarmRate;
  private final @Nullable Double claimedBound;

  private CollisionAnalysis(
      HashFamily<K> family,
      long range,
      @Nullable Integer draws,
      long seed,
      double falseAlarmRate,
      @Nullable Double claimedBound) {
    this.family = family;
    this.range = range;
    this.draws = draws;
    this.seed = seed;
    this.falseAlarmRate = falseAlarmRate;
    this.claimedBound = claimedBound;
  }

  /**
   * Returns an analysis with the default options.
   *
   * @throws IllegalArgumentException if the family does not support the range
   */
  public static <K> CollisionAnalysis<K> of(HashFamily<K> family, long range) {
    Ranges.checkSupported(Objects.requireNonNull(family, "family"), range);
    return new CollisionAnalysis<>(family, range, null, 0, DEFAULT_FALSE_ALARM_RATE, null);
  }

  /**
   * Sets the number of functions that each check draws. The default is 10,000, or for a
   * distribution 64 for each possible outcome if that is more.
   *
   * @throws IllegalArgumentException if {@code draws} is less than 1
   */
  public CollisionAnalysis<K> draws(int draws) {
    if (draws < 1) {
      throw new IllegalArgumentException("draws must be at least 1, not " + draws);
    }
    return new CollisionAnalysis<>(family, range, draws, seed, falseAlarmRate, claimedBound);
  }

  /** Sets the seed from which each check starts. The default is 0, so results always repeat. */
  public CollisionAnalysis<K> seed(long seed) {
    return new CollisionAnalysis<>(family, range, draws, seed, falseAlarmRate, claimedBound);
  }

  /**
   * Sets how likely, at most, one check is to refute a true claim. The default is 10^-9.
   *
   * @throws IllegalArgumentException unless {@code rate} is above 0 and below 1
   */
  public CollisionAnalysis<K> falseAlarmRate(double rate) {
    if (Double.isNaN(rate) || rate <= 0 || rate >= 1) {
      throw new IllegalArgumentException(
          "The false-alarm rate must be above 0 and below 1, not " + rate);
    }
    return new CollisionAnalysis<>(family, range, draws, seed, rate, claimedBound);
  }

  /**
   * Sets the bound that {@link #collisionRate} and {@link #worstPair} test, in place of the
   * family's own {@link HashFamily#collisionBound}.
   *
   * @throws IllegalArgumentException if {@code bound} is not from 0 to 1
   */
  public CollisionAnalysis<K> claimedBound(double bound) {
    CollisionBounds.checkProbability(bound);
    return new CollisionAnalysis<>(family, range, draws, seed, falseAlarmRate, bound);
  }

  /** Tests the bound on the probability that two keys collide. */
  public Verdict<K> collisionRate(K x, K y) {
    List<K> pair = checked(List.of(x, y));
    return collisions(List.of(pair), this::pairBound);
  }

  /**
   * Tests the bound on every pair, with the same draws, and returns the verdict on the pair that
   * speaks most against it. If none refutes it, a pair with the bound 1 comes first, since nothing
   * was tested for that pair. The false-alarm rate and the interval allow for that choice. Pairs of
   * equal keys, and those with a key that the family does not accept, are passed over.
   *
   * @throws IllegalArgumentException if that leaves no pair
   */
  public Verdict<K> worstPair(Iterable<? extends KeyPair<? extends K>> candidates) {
    List<List<K>> pairs = new ArrayList<>();
    for (KeyPair<? extends K> pair : candidates) {
      if (family.accepts(pair.first())
          && family.accepts(pair.second())
          && !FamilyKeys.same(pair.first(), pair.second())) {
        pairs.add(List.of(pair.first(), pair.second()));
      }
    }
    if (pairs.isEmpty()) {
      throw new IllegalArgumentException(
          "No candidate is a pair of distinct keys that " + family + " accepts");
    }
    return collisions(pairs, this::pairBound);
  }

  /**
   * Tests k-universality: that these k keys all collide with probability at most 1/range^(k-1).
   *
   * @throws IllegalArgumentException if there are fewer than two keys
   */
  public Verdict<K> universality(List<? extends K> keys) {
    List<K> group = checked(keys);
    checkCount("universality", group, 2);
    return collisions(List.of(group), all -> Math.pow((double) range, 1.0 - all.size()));
  }

  /**
   * Tests that every hash of this key is equally likely.
   *
   * @throws IllegalArgumentException if the range exceeds 2^18
   */
  public Verdict<K> uniformity(K key) {
    return independence(List.of(key));
  }

  /**
   * Tests k-wise independence: that all range^k combinations of these k keys' hashes are equally
   * likely.
   *
   * @throws IllegalArgumentException if there are no keys, or more than 2^18 combinations
   */
  public Verdict<K> independence(List<? extends K> keys) {
    List<K> group = checked(keys);
    checkCount("independence", group, 1);
    return distribution(
        group,
        group.size(),
        function -> {
          long outcome = 0;
          for (K key : group) {
            outcome = outcome * range + hash(function, key);
          }
          return outcome;
        },
        outcome -> "hashed to " + digits(outcome, group.size()));
  }

  /**
   * Tests that every value of h(x) - h(y) modulo the range is equally likely.
   *
   * @throws IllegalArgumentException if the range exceeds 2^18
   */
  public Verdict<K> uniformDifference(K x, K y) {
    return distribution(
        checked(List.of(x, y)),
        1,
        function -> Math.floorMod(hash(function, x) - hash(function, y), range),
        outcome -> "had hashes that differ by " + outcome);
  }

  /**
   * Tests that every value of h(x) XOR h(y) is equally likely.
   *
   * @throws IllegalArgumentException if the range is not a power of two, or exceeds 2^18
   */
  public Verdict<K> xorUniversality(K x, K y) {
    Ranges.bits("xorUniversality", range, Integer.numberOfTrailingZeros(MAX_OUTCOMES));
    return distribution(
        checked(List.of(x, y)),
        1,
        function -> hash(function, x) ^ hash(function, y),
        outcome -> "had hashes that XOR to " + outcome);
  }

  /** Counts, for each group, the draws in which all its keys collide. */
  private Verdict<K> collisions(List<List<K>> groups, ToDoubleFunction<List<K>> boundOf) {
    double[] bounds = groups.stream().mapToDouble(boundOf).toArray();
    int count = Objects.requireNonNullElse(draws, DEFAULT_DRAWS);
    int[] hits = new int[groups.size()];
    String twoAnswers =
        forEachDraw(
            count,
            groups.stream().flatMap(List::stream).toList(),
            function -> {
              for (int index = 0; index < hits.length; index++) {
                hits[index] += allCollide(function, groups.get(index)) ? 1 : 0;
              }
            });
    double threshold = Frequency.threshold(falseAlarmRate, hits.length);
    return worst(
        hits.length,
        index ->
            new Verdict<>(
                groups.get(index),
                event(groups.get(index), () -> "collided"),
                new Frequency(hits[index], count),
                Claim.AT_MOST,
                bounds[index],
                threshold,
                twoAnswers));
  }

  /** Counts the draws that give each of range^dimensions outcomes, claimed equally likely. */
  private Verdict<K> distribution(
      List<K> keys,
      int dimensions,
      ToLongFunction<HashFunction<K>> outcomeOf,
      IntFunction<String> describe) {
    double outcomes = Math.pow((double) range, dimensions);
    if (outcomes > MAX_OUTCOMES) {
      throw new IllegalArgumentException(
          "The check would count %s^%s outcomes; the limit is %s. Use a smaller range or fewer keys."
              .formatted(range, dimensions, MAX_OUTCOMES));
    }
    int[] hits = new int[(int) outcomes];
    int count =
        Objects.requireNonNullElse(
            draws, Math.max(DEFAULT_DRAWS, DEFAULT_DRAWS_PER_OUTCOME * hits.length));
    String twoAnswers =
        forEachDraw(count, keys, function -> hits[(int) outcomeOf.applyAsLong(function)]++);
    double threshold = Frequency.threshold(falseAlarmRate, hits.length);
    return worst(
        hits.length,
        outcome ->
            new Verdict<>(
                keys,
                event(keys, () -> describe.apply(outcome)),
                new Frequency(hits[outcome], count),
                Claim.EXACTLY,
                1 / outcomes,
                threshold,
                twoAnswers));
  }

  private Verdict<K> worst(int count, IntFunction<Verdict<K>> verdictOf) {
    Comparator<Verdict<K>> byOutcome =
        Comparator.comparingInt(verdict -> !verdict.holds() ? 2 : verdict.testsNothing() ? 1 : 0);
    return IntStream.range(0, count)
        .mapToObj(verdictOf)
        .max(
            byOutcome
                .thenComparingDouble(Verdict::evidenceAgainst)
                .thenComparingDouble(Verdict::rate))
        .orElseThrow();
  }

  /** Returns how a function gave one of the keys two hashes, or null if none was seen to. */
  private @Nullable String forEachDraw(int count, List<K> keys, Consumer<HashFunction<K>> action) {
    RandomGenerator random = new SplittableRandom(seed);
    long repeatsPerDraw = (REPEATS_PER_KEY * keys.size() + count - 1) / count;
    String twoAnswers = null;
    int next = 0;
    for (int draw = 0; draw < count; draw++) {
      HashFunction<K> function = family.draw(range, random);
      action.accept(function);
      for (long left = repeatsPerDraw; left > 0 && twoAnswers == null; left--) {
        twoAnswers = hashAgain(function, keys.get(next));
        next = (next + 1) % keys.size();
      }
    }
    return twoAnswers;
  }

  private @Nullable String hashAgain(HashFunction<K> function, K key) {
    long first = hash(function, key);
    long again = hash(function, key);
    long second = again == first ? hash(function, FamilyKeys.copyOf(key)) : again;
    if (second == first) {
      return null;
    }
    return "Under %s at range %s, one function hashed %s to %s and %s to %s, which refutes any claim: equal keys must get one answer"
        .formatted(
            family,
            range,
            FamilyKeys.describe(key),
            first,
            again == first ? "a copy of it" : "then",
            second);
  }

  private boolean allCollide(HashFunction<K> function, List<K> keys) {
    long first = hash(function, keys.get(0));
    for (int index = 1; index < keys.size(); index++) {
      if (hash(function, keys.get(index)) != first) {
        return false;
      }
    }
    return true;
  }

  private long hash(HashFunction<K> function, K key) {
    return Ranges.checkedHash(function, key, range);
  }

  private double pairBound(List<K> pair) {
    if (claimedBound != null) {
      return claimedBound;
    }
    // A formula such as 2/m exceeds 1 at the smallest range, and is then true.
    double bound = Math.min(1, family.collisionBound(pair.get(0), pair.get(1), range));
    return CollisionBounds.checkProbability(bound);
  }

  private List<K> checked(List<? extends K> keys) {
    List<K> copy = List.copyOf(keys);
    Set<Object> seen = new HashSet<>();
    for (K key : copy) {
      if (!family.accepts(key)) {
        throw new IllegalArgumentException(
            family + " does not accept the key " + FamilyKeys.describe(key));
      }
      if (!seen.add(FamilyKeys.of(key))) {
        throw new IllegalArgumentException(
            "Bounds are for distinct keys, but " + FamilyKeys.describe(key) + " is given twice");
      }
    }
    return copy;
  }

  private static void checkCount(String check, List<?> keys, int minimum) {
    if (keys.size() < minimum) {
      throw new IllegalArgumentException(
          check + " needs " + minimum + " or more keys, not " + keys.size());
    }
  }

  private Supplier<String> event(List<K> keys, Supplier<String> whatHappened) {
    return () ->
        "Under %s at range %s, %s %s"
            .formatted(
                family,
                range,
                keys.stream().map(FamilyKeys::describe).collect(Collectors.joining(" and ")),
                whatHappened.get());
  }

  /** Returns the hashes that an outcome of {@link #independence} stands for. */
  private String digits(int outcome, int count) {
    List<String> digits = new ArrayList<>();
    for (long rest = outcome; digits.size() < count; rest /= range) {
      digits.add(0, Long.toString(rest % range));
    }
    return String.join(" and ", digits);
  }
}
