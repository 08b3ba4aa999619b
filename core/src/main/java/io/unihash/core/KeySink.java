package io.unihash.core;

import io.unihash.core.internal.keys.PolynomialSink;
import org.jspecify.annotations.Nullable;

/**
 * Receives the content of a key from a {@link KeyHasher} or a {@link Hashable}, one field a call.
 *
 * <p>The sink records each field's type and length, so {@code ("ab", "c")} differs from {@code
 * ("a", "bc")}. It is valid only during the call of {@code feed} that received it.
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

  /**
   * Adds any object, or null, as one field, in time linear in its content, and returns this sink.
   * Objects that {@link java.util.Objects#deepEquals} takes to be equal feed the same, if their
   * classes keep the contracts of {@code equals} and {@code hashCode}.
   *
   * <p>Strings, numbers, collections, plain records, {@link Hashable}s and many value types of the
   * JDK are read by content, and an array by its elements. Any other object stands for its {@code
   * hashCode()}, and so does an array inside a record or collection, which is compared by identity
   * there. Reading stops at an object with parts that lies inside eight others, so a key may
   * contain itself, unless it does so through a class whose own {@code hashCode} follows the cycle.
   * {@link KeyAnalysis} names the parts that are not read.
   */
  KeySink putObject(@Nullable Object value);
}
