package io.unihash.core;

import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Says what a key's content is, and so which keys a table takes to be equal. The table hashes that
 * content with a randomly drawn function and ignores the key's own {@code hashCode} and {@code
 * equals}.
 *
 * <p>Equal keys must feed the same fields in the same order. Unequal keys should not: those that do
 * are still told apart, but by a scan. A hasher must be safe to call from several threads, and
 * {@link Serializable} if its table is to be written; the built-in ones are both.
 *
 * @param <K> the type of keys
 */
public interface KeyHasher<K> {
  /** Returns the class of keys. Null and keys of other types never reach this hasher. */
  Class<?> keyType();

  /** Returns whether the keys are equal. This must be an equivalence relation. */
  boolean equal(K a, K b);

  /** Puts the key's content into the sink. */
  void feed(K key, KeySink sink);

  /** Returns a hasher that compares byte arrays by content, in time linear in their length. */
  static KeyHasher<byte[]> byteArrays() {
    return KeyHashers.ByteArrays.INSTANCE;
  }

  /** Returns a hasher that compares int arrays by content, in time linear in their length. */
  static KeyHasher<int[]> intArrays() {
    return KeyHashers.IntArrays.INSTANCE;
  }

  /** Returns a hasher that compares long arrays by content, in time linear in their length. */
  static KeyHasher<long[]> longArrays() {
    return KeyHashers.LongArrays.INSTANCE;
  }

  /**
   * Returns a hasher that compares strings code point by code point, by the rule that {@link
   * String#equalsIgnoreCase} specifies, whatever the locale, in time linear in their length.
   */
  static KeyHasher<String> caseInsensitive() {
    return KeyHashers.CaseInsensitive.INSTANCE;
  }

  /**
   * Returns a hasher for the names in protocols, such as HTTP's headers. It takes A to Z for a to z
   * and folds nothing else, in time linear in the length.
   *
   * <p>It compares the characters of any {@code CharSequence}s, so a query may be a reusable slice
   * of a buffer. A lookup then allocates nothing, unless the table also has a family. A stored key
   * must not change.
   */
  static KeyHasher<CharSequence> asciiCaseInsensitive() {
    return KeyHashers.AsciiCaseInsensitive.INSTANCE;
  }

  /**
   * Returns a hasher for a class that cannot be made {@link Hashable}. Two keys are equal if all
   * their parts are, by {@link java.util.Objects#deepEquals}, and each part is hashed as {@link
   * KeySink#putObject} describes. The hasher is serializable if what the functions capture is.
   *
   * <pre>{@code
   * KeyHasher.of(Customer.class, Customer::getCountry, Customer::getName)
   * }</pre>
   *
   * @throws NullPointerException if the type or a part is null
   * @throws IllegalArgumentException if there is no part, or the type is primitive
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only copied.
  static <K> KeyHasher<K> of(Class<K> type, Part<? super K>... parts) {
    return new PartsHasher<>(type, parts.clone());
  }

  /**
   * Returns a hasher that compares records component by component, as a record's implicit {@code
   * equals} does, even if this record redefines it.
   *
   * <p>Numbers, strings, collections, records with the implicit {@code equals} and {@code
   * hashCode}, and the other types with a specified equality are hashed by content. Any other
   * component, an array included, contributes its {@code hashCode()}. Components are read by
   * reflection, so a hand-written hasher is faster. A record with the implicit methods and readable
   * fields needs no hasher.
   *
   * @throws IllegalArgumentException if the type is not a record class, or if its module neither
   *     opens it to {@code io.unihash.core} nor exports it as a public class
   */
  static <R extends Record> KeyHasher<R> ofRecord(Class<R> type) {
    return new RecordHasher<>(type);
  }

  /**
   * Takes a key to one of its parts, which may be null. A method reference or lambda of this type
   * is serializable; prefer the former for stored data, since a lambda's name can change when its
   * class is compiled again.
   *
   * @param <K> the type of keys
   */
  @FunctionalInterface
  interface Part<K> extends Function<K, @Nullable Object>, Serializable {}
}
