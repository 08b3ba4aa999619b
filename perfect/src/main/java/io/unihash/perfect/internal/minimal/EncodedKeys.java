package io.unihash.perfect.internal.minimal;

import io.unihash.core.internal.keys.ErrorText;
import io.unihash.perfect.Codec;
import io.unihash.perfect.internal.codec.CodecRules;
import io.unihash.perfect.internal.codec.Fingerprint;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Rows of any type, whose words are the fingerprints of their keys' encodings. */
public final class EncodedKeys<T, K> extends WordSource {
  private final Iterable<? extends T> rows;
  private final Function<? super T, ? extends K> keyOf;
  private final ToLongFunction<? super T> valueOf;
  private final Codec<K> codec;

  private Iterator<? extends T> iterator = Collections.emptyIterator();
  private @Nullable K key;
  private long value;

  /** Reads nothing yet. */
  public EncodedKeys(
      Iterable<? extends T> rows,
      Function<? super T, ? extends K> keyOf,
      ToLongFunction<? super T> valueOf,
      Codec<K> codec) {
    this.rows = Objects.requireNonNull(rows, "rows");
    this.keyOf = Objects.requireNonNull(keyOf, "keyOf");
    this.valueOf = Objects.requireNonNull(valueOf, "valueOf");
    this.codec = codec;
  }

  /** Returns the source of keys alone. */
  public static <K> WordSource of(Iterable<? extends K> keys, Codec<K> codec) {
    return new EncodedKeys<K, K>(Objects.requireNonNull(keys, "keys"), key -> key, key -> 0, codec);
  }

  @Override
  long statedSize() {
    return rows instanceof Collection<?> all ? all.size() : -1;
  }

  @Override
  void rewind() {
    iterator = rows.iterator();
  }

  @Override
  boolean advance() {
    if (!iterator.hasNext()) {
      return false;
    }
    T row = iterator.next();
    key = keyOf.apply(row);
    value = valueOf.applyAsLong(row);
    return true;
  }

  @Override
  long word(long point) {
    try {
      return Fingerprint.of(key(), codec, point);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "Cannot encode the key " + ErrorText.of(key) + ": " + e.getMessage(), e);
    }
  }

  @Override
  long value() {
    return value;
  }

  @Override
  K key() {
    return Objects.requireNonNull(key, "A build takes no null key");
  }

  @Override
  Object identity() {
    // An Iterable may fill one array with key after key.
    return ByteBuffer.wrap(CodecRules.encode(codec, key()).clone());
  }
}
