package io.unihash.core.internal.families;

import io.unihash.core.HashFamily;
import io.unihash.core.HashFunction;
import io.unihash.core.internal.keys.ErrorText;
import io.unihash.core.internal.keys.KeyEquality;
import java.util.random.RandomGenerator;

/** A function from a user's family, guarded so that a table can index an array with its values. */
public final class FamilyFunction {
  /** What {@link #hashOrRejected} returns for a key outside the family's domain. */
  public static final int REJECTED = -1;

  /** The largest power of two that is an array length. */
  private static final int MAX_RANGE = 1 << 30;

  private final HashFamily<Object> family;
  private final HashFunction<Object> function;
  private final KeyEquality equality;
  private final int range;

  /**
   * Draws a function into the family's smallest range of at least {@code minimumRange}.
   *
   * @throws IllegalArgumentException if the family has no such range that an array can hold
   */
  @SuppressWarnings("unchecked") // Keys of another type are caught in hashOrRejected.
  public FamilyFunction(
      HashFamily<?> family, KeyEquality equality, long minimumRange, RandomGenerator random) {
    this.equality = equality;
    this.range = rangeFor(family, minimumRange);
    this.family = (HashFamily<Object>) family;
    this.function = this.family.draw(range, random);
  }

  /**
   * Returns the family's smallest range of at least {@code minimumRange}.
   *
   * @throws IllegalArgumentException if the family has no such range that an array can hold
   */
  public static int rangeFor(HashFamily<?> family, long minimumRange) {
    long offered = family.rangeAtLeast(minimumRange);
    if (offered < minimumRange || offered > MAX_RANGE) {
      throw new IllegalArgumentException(
          "The table needs a range from %d to %d, but rangeAtLeast of %s gives %d"
              .formatted(minimumRange, MAX_RANGE, family, offered));
    }
    return (int) offered;
  }

  /** Returns the number of values that this function can take. */
  public int range() {
    return range;
  }

  /** Returns the family's bound for two accepted keys at this function's range. */
  public double collisionBound(Object x, Object y) {
    return family.collisionBound(formOf(x), formOf(y), range);
  }

  /**
   * Hashes a key that is to be stored.
   *
   * @throws IllegalArgumentException if the family does not accept the key
   */
  public int hash(Object key) {
    int hash = hashOrRejected(key);
    if (hash == REJECTED) {
      throw new IllegalArgumentException(
          "The hash family %s does not accept the key %s".formatted(family, ErrorText.of(key)));
    }
    return hash;
  }

  /**
   * Hashes a query, or returns {@link #REJECTED} if the family does not accept it.
   *
   * @throws IllegalStateException if the function leaves its range
   */
  public int hashOrRejected(Object key) {
    long hash;
    try {
      Object form = formOf(key);
      if (!family.accepts(form)) {
        return REJECTED;
      }
      hash = function.hash(form);
    } catch (ClassCastException otherType) {
      // Erasure hides the key type from a family that keeps the default accepts().
      return REJECTED;
    }
    if (hash < 0 || hash >= range) {
      throw new IllegalStateException(
          "A function of %s returned %d, outside its range of %d".formatted(family, hash, range));
    }
    return (int) hash;
  }

  /** Returns the form that equal keys share, unless the family takes only some other. */
  private Object formOf(Object key) {
    Object form = equality.oneFormOf(key);
    return form == key || family.accepts(form) ? form : key;
  }
}
