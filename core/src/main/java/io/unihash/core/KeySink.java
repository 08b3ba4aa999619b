package io.unihash.core;

import io.unihash.core.internal.keys.PolynomialSink;

/**
 * Receives the content of a key from a {@link KeyHasher}, one field a call.
 *
 * <p>The sink records each field's type and length, so {@code ("ab", "c")} differs from {@code
 * ("a", "bc")}. It is valid only during the call of {@link KeyHasher#feed} that received it.
 */
public sealed interface KeySink permits PolynomialSink {
  /** Adds a 32-bit field in constant time, and returns this sink. */
  KeySink putInt(int value);

  /** Adds a 64-bit field in constant time, and returns this sink. */
  KeySink putLong(long value);

  /**
   * Adds the bytes as one field, in time linear in their number, and returns this sink.
   *
   * @throws NullPointerException if {@code value} is null
   */
  KeySink putBytes(byte[] value);

  /**
   * Adds the characters as one field, in time linear in their number, and returns this sink.
   *
   * @throws NullPointerException if {@code value} is null
   */
  KeySink putString(CharSequence value);
}
