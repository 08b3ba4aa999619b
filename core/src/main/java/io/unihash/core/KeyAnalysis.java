package io.unihash.core;

import io.unihash.core.internal.keys.KeyEquality;
import io.unihash.core.internal.keys.KeyTrace.Cause;
import io.unihash.core.internal.keys.SampleKeys;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Says whether the tables can keep their guarantee for keys like some samples, and if not, what to
 * do. It is meant for a unit test, in any framework.
 *
 * <pre>{@code
 * KeyAnalysis.of(sampleKeys).assertProtected();
 * }</pre>
 *
 * <p>Keys are <em>protected</em> if a table can read all their content, so that many of them with
 * one hash code still cost about one comparison a lookup. A part that stands for its hash code is
 * <em>opaque</em>, and spoils that. A part with the hash code of its identity, such as an enum, is
 * safe.
 *
 * <p>The analysis sees only what the samples hold: a null field or an empty list hides the parts
 * that it could have. Include keys that are equal but were built in different ways, and keys that
 * differ in just one field. Those show the mistakes in a {@link Hashable} or {@link KeyHasher}.
 *
 * <p>An analysis is immutable and keeps no sample.
 */
public final class KeyAnalysis {
  private final int samples;
  private final Map<String, Cause> opaqueParts;
  private final List<String> slips;
  private final boolean usesOrder;
  private final boolean hasTimestamps;

  private KeyAnalysis(Iterable<?> keys, KeyEquality equality) {
    SampleKeys read = new SampleKeys(keys, equality);
    samples = read.count();
    opaqueParts = read.opaqueParts();
    slips = read.slips();
    hasTimestamps = read.hasTimestamps();
    usesOrder = read.areUnprotectedOnesOrdered();
  }

  /**
   * Analyses keys as a table without a key hasher treats them. Null is a safe key. It reads each
   * sample twice, and compares it with up to 1,000 that share its hash code.
   *
   * @throws IllegalArgumentException if there is no sample, since that would show nothing
   */
  public static KeyAnalysis of(Iterable<?> samples) {
    return new KeyAnalysis(samples, KeyEquality.NATURAL);
  }

  /**
   * Analyses keys as a table with this hasher treats them. It reads each sample twice, and compares
   * each with up to 1,000 others.
   *
   * @throws IllegalArgumentException if there is no sample
   * @throws ClassCastException if a sample is not of the hasher's type
   */
  public static <K> KeyAnalysis of(
      Iterable<? extends @Nullable K> samples, KeyHasher<? super K> hasher) {
    return new KeyAnalysis(samples, KeyEquality.of(Objects.requireNonNull(hasher, "hasher")));
  }

  /**
   * Returns whether no part is opaque, equal samples feed the same content, and unequal ones of one
   * class do not. The {@code Timestamp}s of one millisecond may, since a table orders them.
   */
  public boolean isProtected() {
    return opaqueParts.isEmpty() && slips.isEmpty();
  }

  /**
   * Returns the path and class of each opaque part, such as {@code Route.target: com.shop.Target},
   * once each and in the order met. {@code []} is an element, and {@code feed()} an object that was
   * given to {@link KeySink#putObject}. The list is unmodifiable.
   */
  public List<String> opaqueParts() {
    return List.copyOf(opaqueParts.keySet());
  }

  /**
   * Fails a test unless the keys are protected.
   *
   * @throws AssertionError with {@link #toString()} as its message, unless {@link #isProtected}
   */
  public void assertProtected() {
    if (!isProtected()) {
      throw new AssertionError(toString());
    }
  }

  /** Returns the cost under a flood, and a line for each fault with its remedy. */
  @Override
  public String toString() {
    String keys = "Keys like " + (samples == 1 ? "this one" : "these " + samples);
    StringJoiner lines = new StringJoiner("\n");
    lines.add(
        "%s are %s: among k with one hash code, %s."
            .formatted(keys, isProtected() ? "protected" : "not protected", cost()));
    opaqueParts.forEach((part, cause) -> lines.add("- " + part + " " + remedyFor(cause)));
    slips.forEach(slip -> lines.add("- " + slip));
    if (hasTimestamps) {
      lines.add(
          "- A Timestamp is read only to the millisecond. Keys that differ in less cost O(log k) if"
              + " they are Timestamps, and O(k) if they hold one. An Instant is read whole.");
    }
    return lines.toString();
  }

  private String cost() {
    if (isProtected()) {
      return "a hit takes about one comparison, O(1)";
    }
    if (opaqueParts.isEmpty()) {
      return "a lookup can miss its key or take O(k) comparisons";
    }
    return usesOrder
        ? "a hit can take O(log k) comparisons, by the keys' order"
        : "a hit can take k/2 comparisons, O(k)";
  }

  private static String remedyFor(Cause cause) {
    String usual = "Implement Hashable in that class, or give the table a KeyHasher.of(...).";
    return switch (cause) {
      case UNKNOWN_CLASS -> "stands for its hash code. " + usual;
      case UNREADABLE_RECORD ->
          "is a record with its own equals or hashCode, or one that cannot be read. "
              + usual
              + " In a module, opening its package to io.unihash.core may be enough.";
      case UNSPECIFIED_COLLECTION -> "does not compare as its interface says. " + usual;
      case TOO_DEEP ->
          "lies inside eight other parts, where reading stops. Make the key flatter,"
              + " or feed its parts in a loop from a Hashable or a KeyHasher.";
    };
  }
}
