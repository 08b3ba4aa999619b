package io.unihash.perfect;

import com.fasterxml.jackson.annotation.JsonCreator;
import io.unihash.core.HashFamily;
import io.unihash.core.KeyHasher;
import io.unihash.core.internal.serial.Streams;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collector;

/**
 * A small immutable map that reads one slot a lookup: a single function into n² slots, drawn until
 * no keys collide, which takes about two draws or fewer on average.
 *
 * <p>The table takes 2n² bytes and time in proportion to build, so it suits a few dozen keys. Above
 * 4,096 keys, or the builder's {@linkplain Builder#maxKeys limit}, every factory throws {@link
 * IllegalArgumentException} before it allocates the table.
 *
 * <p>In all else it is an {@link FksMap}: at most one {@code equals} call a lookup unless keys
 * overflow, insertion order, no nulls, safe to share once safely published, and serializable.
 *
 * @param <K> the type of keys
 * @param <V> the type of values
 */
public final class QuadraticMap<K, V> extends ObjectStaticMap<K, V> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private QuadraticMap() {}

  private static <K, V> QuadraticMap<K, V> from(MapDraft draft) {
    return from(draft, new Options(Structure.QUADRATIC));
  }

  private static <K, V> QuadraticMap<K, V> from(MapDraft draft, Options options) {
    QuadraticMap<K, V> map = new QuadraticMap<>();
    map.build(draft, options);
    return map;
  }

  /**
   * Returns a map of another's entries in its iteration order, with keys compared by {@code
   * equals}.
   *
   * @throws NullPointerException if a key or value is null
   * @throws IllegalArgumentException if two of the keys are equal
   */
  @JsonCreator
  public static <K, V> QuadraticMap<K, V> copyOf(Map<? extends K, ? extends V> map) {
    return from(MapDraft.copyOf(map));
  }

  /**
   * Returns a map from keys to a function of them. Repeats are dropped, and the function is called
   * once for each distinct key, in order.
   *
   * @throws NullPointerException if a key or value is null
   */
  public static <K, V> QuadraticMap<K, V> toMap(
      Iterable<? extends K> keys, Function<? super K, ? extends V> valueOf) {
    QuadraticMap<K, V> map = new QuadraticMap<>();
    map.build(keys, valueOf, new Options(Structure.QUADRATIC));
    return map;
  }

  /** Returns a map of no entry. */
  public static <K, V> QuadraticMap<K, V> of() {
    return from(MapDraft.ofPairs());
  }

  /** Returns a map of one entry. */
  public static <K, V> QuadraticMap<K, V> of(K key1, V value1) {
    return from(MapDraft.ofPairs(key1, value1));
  }

  /** Returns a map of two entries, whose keys must differ. */
  public static <K, V> QuadraticMap<K, V> of(K key1, V value1, K key2, V value2) {
    return from(MapDraft.ofPairs(key1, value1, key2, value2));
  }

  /** Returns a map of three entries, whose keys must differ. */
  public static <K, V> QuadraticMap<K, V> of(K key1, V value1, K key2, V value2, K key3, V value3) {
    return from(MapDraft.ofPairs(key1, value1, key2, value2, key3, value3));
  }

  /** Returns a map of four entries, whose keys must differ. */
  public static <K, V> QuadraticMap<K, V> of(
      K key1, V value1, K key2, V value2, K key3, V value3, K key4, V value4) {
    return from(MapDraft.ofPairs(key1, value1, key2, value2, key3, value3, key4, value4));
  }

  /** Returns a map of five entries, whose keys must differ. */
  public static <K, V> QuadraticMap<K, V> of(
      K key1, V value1, K key2, V value2, K key3, V value3, K key4, V value4, K key5, V value5) {
    return from(
        MapDraft.ofPairs(key1, value1, key2, value2, key3, value3, key4, value4, key5, value5));
  }

  /**
   * Returns a collector of a stream's elements in encounter order. As in a builder, a repeated key
   * is an {@link IllegalArgumentException}, and a null key or value a {@link NullPointerException}.
   */
  public static <T, K, V> Collector<T, ?, QuadraticMap<K, V>> collector(
      Function<? super T, ? extends K> keyOf, Function<? super T, ? extends V> valueOf) {
    return MapDraft.collector(keyOf, valueOf, QuadraticMap::from);
  }

  /** Returns an empty builder. */
  public static <K, V> Builder<K, V> builder() {
    return new Builder<>();
  }

  /**
   * Writes this object without its index.
   *
   * @serialData the key hasher or null, the family or null, the size as an int, and each key and
   *     its value in insertion order
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    writeTo(out);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    Streams.readCollection(() -> readFrom(in, Structure.QUADRATIC));
  }

  /**
   * Collects entries and options, in any order, for one thread. It can go on after a build.
   *
   * @param <K> the type of keys
   * @param <V> the type of values
   */
  public static final class Builder<K, V> {
    private final Options options = new Options(Structure.QUADRATIC);
    private final MapDraft entries = new MapDraft(0);

    private Builder() {}

    /** Makes the draws, and so the statistics, repeatable. That gives up their secrecy. */
    public Builder<K, V> seed(long seed) {
      options.setSeed(seed);
      return this;
    }

    /**
     * Lets a hasher decide which keys are equal, and hashes the content that it feeds. {@code
     * equals} and {@code hashCode} of the map stay {@code java.util}'s, so it departs from their
     * contract as a sorted one does under a comparator.
     */
    public Builder<K, V> keyHasher(KeyHasher<? super K> hasher) {
      options.setKeyHasher(hasher);
      return this;
    }

    /**
     * Draws every function from a family, for the textbook construction: n² slots, rounded up to
     * the family's ranges. The family sees the keys themselves and must agree with the map's
     * equality. A query that it does not accept is absent.
     */
    public Builder<K, V> family(HashFamily<? super K> family) {
      options.setFamily(family);
      return this;
    }

    /**
     * Sets the most keys that {@link #build} accepts, by default 4,096. The table takes 2n² bytes.
     *
     * @throws IllegalArgumentException unless the limit is from 0 to 32,768
     */
    public Builder<K, V> maxKeys(int limit) {
      options.setMaxKeys(limit);
      return this;
    }

    /**
     * Adds an entry, in amortised constant time.
     *
     * @throws NullPointerException if the key or the value is null
     */
    public Builder<K, V> put(K key, V value) {
      entries.put(key, value);
      return this;
    }

    /** Adds a map's entries in its iteration order, each as {@link #put} does. */
    public Builder<K, V> putAll(Map<? extends K, ? extends V> map) {
      map.forEach(entries::put);
      return this;
    }

    /**
     * Returns a map of the entries added so far.
     *
     * @throws IllegalArgumentException if a key is repeated, if there are too many keys, or if the
     *     family does not accept a key or fails to separate the keys in 64 draws of one function
     * @throws ClassCastException if a key is not of the key hasher's type
     */
    public QuadraticMap<K, V> build() {
      return from(entries, options);
    }
  }
}
