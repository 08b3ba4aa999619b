package io.unihash.core.internal.families;

/** The limits of families that keep random numbers for each position of a key. */
public final class Lengths {
  /** A function then takes 128 MB. Longer keys are for the families of any length. */
  public static final int LIMIT = 1 << 24;

  private Lengths() {}

  /** Refuses a maximum length beyond the limit. */
  public static void checkMaximum(int maxLength) {
    if (maxLength < 0 || maxLength > LIMIT) {
      throw new IllegalArgumentException(
          "maxLength must be from 0 to " + LIMIT + ", not " + maxLength);
    }
  }

  /** Refuses a key that is longer than the maximum. */
  public static void checkKey(int length, int maxLength) {
    if (length > maxLength) {
      throw new IllegalArgumentException(
          "This hash family takes keys of at most " + maxLength + " words, not " + length);
    }
  }
}
