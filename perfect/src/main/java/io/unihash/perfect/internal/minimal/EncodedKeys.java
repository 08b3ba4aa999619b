package io.unihash.perfect.internal.minimal;

import io.unihash.core.internal.keys.Keys;
import io.unihash.perfect.Codec;
import io.unihash.perfect.internal.codec.Fingerprint;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Keys whose words are the fingerprints of their encodings. */
public final class EncodedKeys<K> implements WordSource {
  private final Iterable<? extends K> keys;
  private final Codec<K> codec;

  /** How many keys the first reading gave, or -1 before it. */
  private long count = -1;

  /** Reads nothing yet. */
  public EncodedKeys(Iterable<? extends K> keys, Codec<K> codec) {
    this.keys = Objects.requireNonNull(keys, "keys");
    this.codec = codec;
  }

  static IllegalArgumentException repeated(Object key) {
    return new IllegalArgumentException("The key " + Keys.describe(key) + " is repeated");
  }

  @Override
  public long size() {
    return keys instanceof Collection<?> all ? all.size() : count;
  }

  @Override
  public void forEach(long point, LongConsumer words) {
    read(key -> words.accept(fingerprint(key, point)));
  }

  @Override
  public void refuseRepeat(long point, LongPredicate isTied) {
    Set<ByteBuffer> seen = new HashSet<>();
    read(
        key -> {
          if (isTied.test(fingerprint(key, point))
              && !seen.add(ByteBuffer.wrap(codec.encode(key)))) {
            throw repeated(key);
          }
        });
  }

  private long fingerprint(K key, long point) {
    Objects.requireNonNull(key, "A minimal perfect hash takes no null key");
    try {
      return Fingerprint.of(key, codec, point);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "Cannot encode the key " + Keys.describe(key) + ": " + e.getMessage(), e);
    }
  }

  private void read(Consumer<K> action) {
    Iterator<? extends K> iterator;
    try {
      iterator = keys.iterator();
    } catch (IllegalStateException usedUp) {
      throw count < 0 ? usedUp : notReadAgain(usedUp);
    }
    long read = 0;
    for (; iterator.hasNext(); read++) {
      action.accept(iterator.next());
    }
    if (count >= 0 && read != count) {
      throw notReadAgain(null);
    }
    count = read;
  }

  private static IllegalArgumentException notReadAgain(@Nullable Throwable cause) {
    return new IllegalArgumentException(
        "A key is probably repeated. To tell, the keys must be read again, but the Iterable does not give the same keys twice.",
        cause);
  }
}
