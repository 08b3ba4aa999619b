package io.unihash.perfect.internal.minimal;

import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;

/** The keys of a build, which can be read as words any number of times. */
public interface WordSource {
  /** Returns the number of keys, or -1 if that is not known beforehand. */
  long size();

  /** Passes on each key's word. A fingerprint is evaluated at the point. */
  void forEach(long point, LongConsumer words);

  /**
   * Looks at the keys whose word is a certain one, which is known to occur twice.
   *
   * @throws IllegalArgumentException if two of them are equal
   */
  void refuseRepeat(long point, LongPredicate isTied);

  /** Returns the source of some longs, which are their own words. */
  static WordSource of(long[] keys) {
    return new WordSource() {
      @Override
      public long size() {
        return keys.length;
      }

      @Override
      public void forEach(long point, LongConsumer words) {
        Arrays.stream(keys).forEach(words);
      }

      @Override
      public void refuseRepeat(long point, LongPredicate isTied) {
        Arrays.stream(keys)
            .filter(isTied)
            .findFirst()
            .ifPresent(
                key -> {
                  throw EncodedKeys.repeated(key);
                });
      }
    };
  }
}
