package io.unihash.core.internal.keys;

import io.unihash.core.internal.keys.KeyTrace.Cause;
import io.unihash.core.internal.random.Randomness;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads sample keys as a table would, and collects what would go wrong with many like them. */
public final class SampleKeys {
  /**
   * A sample is compared with at most so many that may equal it: the first ones, and the one just
   * before it. Those are the samples with its hash code, or under a hasher all.
   */
  private static final int MAX_COMPARED = 1_000;

  private record Sample(Object key, long fingerprint) {}

  private record ContentOfClass(Class<?> type, long fingerprint, Set<Object> identityParts) {}

  private final KeyEquality equality;

  /** Seeded, so that a test gives the same answer every time. */
  private final ContentHash function = new ContentHash(Randomness.seeded(0));

  private final Map<String, Cause> opaqueParts = new LinkedHashMap<>();

  /** One example of each mistake in each class. */
  private final Map<String, String> slips = new LinkedHashMap<>();

  private final Map<Integer, Deque<Sample>> byHashCode = new HashMap<>();
  private final Map<ContentOfClass, Object> byContent = new HashMap<>();
  private boolean ordered = true;
  private boolean hasTimestamps;
  private int count;

  /**
   * Reads the samples.
   *
   * @throws IllegalArgumentException if there is none
   */
  public SampleKeys(Iterable<?> keys, KeyEquality equality) {
    this.equality = equality;
    for (Object key : keys) {
      count++;
      if (key != null) {
        add(key);
      }
    }
    if (count == 0) {
      throw new IllegalArgumentException("There are no sample keys, so nothing would be checked");
    }
  }

  /** Returns the number of samples. */
  public int count() {
    return count;
  }

  /** Returns the opaque parts of all samples. */
  public Map<String, Cause> opaqueParts() {
    return opaqueParts;
  }

  /** Returns a sentence or two on each mistake in a {@code feed}. */
  public List<String> slips() {
    return List.copyOf(slips.values());
  }

  /** Returns whether a table could order every sample that has an opaque part. */
  public boolean areUnprotectedOnesOrdered() {
    return ordered;
  }

  /** Returns whether a sample is or holds a {@code Timestamp}, whose content is not all of it. */
  public boolean hasTimestamps() {
    return hasTimestamps;
  }

  private void add(Object key) {
    equality.requireAdmitted(key);
    KeyTrace trace = new KeyTrace(key, equality, function);
    trace.opaqueParts().forEach(opaqueParts::putIfAbsent);
    ordered &= trace.opaqueParts().isEmpty() || isOrdered(key);
    if (function.fingerprint(key, equality) != trace.fingerprint()) {
      slip(
          "%s feeds different content each time, so a table can lose it."
              + " Feed only what equality compares.",
          key, key);
      return;
    }
    compareWithEqual(new Sample(key, trace.fingerprint()));
    hasTimestamps |= trace.hasTimestamp();
    if (trace.opaqueParts().isEmpty()) {
      compareWithTied(key, trace);
    }
  }

  private void compareWithEqual(Sample sample) {
    int group = equality.hasher() == null ? sample.key.hashCode() : 0;
    Deque<Sample> others = byHashCode.computeIfAbsent(group, unused -> new ArrayDeque<>());
    for (Sample other : others) {
      if (other.fingerprint != sample.fingerprint && equality.equal(sample.key, other.key)) {
        slip(
            "%s and %s are equal but feed different content, so a table can lose them."
                + " Feed only what equality compares, in one form.",
            other.key, sample.key);
        return;
      }
    }
    if (others.size() == MAX_COMPARED) {
      others.removeLast();
    }
    others.add(sample);
  }

  private void compareWithTied(Object key, KeyTrace trace) {
    Object tied =
        byContent.putIfAbsent(
            new ContentOfClass(key.getClass(), trace.fingerprint(), trace.identityParts()), key);
    if (tied != null && !equality.equal(key, tied) && !isToldApartOtherwise(key)) {
      slip(
          "%s and %s differ but feed the same content, so a table must scan for them."
              + " Let a Hashable or KeyHasher feed every field that equality compares.",
          tied, key);
    }
  }

  private boolean isOrdered(Object key) {
    return equality.hasher() == null && ComparableClasses.of(key) != null;
  }

  private boolean isToldApartOtherwise(Object key) {
    return equality.hasher() == null
        && (ComparableClasses.mayTie(key) || key.hashCode() == System.identityHashCode(key));
  }

  private void slip(String text, Object first, Object second) {
    slips.computeIfAbsent(
        second.getClass().getName() + text,
        unused ->
            second.getClass().getTypeName()
                + ": "
                + text.formatted(ErrorText.of(first), ErrorText.of(second)));
  }
}
