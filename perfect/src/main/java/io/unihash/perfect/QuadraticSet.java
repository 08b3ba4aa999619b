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
import java.util.Arrays;
import java.util.stream.Collector;

/**
 * A small immutable set that reads one slot a lookup, in a table of 2n² bytes.
 *
 * <p>It has the costs and the limit of {@link QuadraticMap}: above 4,096 distinct keys, or the
 * builder's {@linkplain Builder#maxKeys limit}, every factory throws {@link
 * IllegalArgumentException}. In all else it is an {@link FksSet}.
 *
 * @param <E> the type of keys
 */
public final class QuadraticSet<E> extends ObjectStaticSet<E> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private QuadraticSet(ObjectKeyDraft draft, Options options) {
    build(draft, options);
  }

  private static <E> QuadraticSet<E> from(ObjectKeyDraft draft) {
    return new QuadraticSet<>(draft, new Options(Structure.QUADRATIC));
  }

  /**
   * Returns a set of the distinct keys in iteration order, compared by {@code equals}.
   *
   * @throws NullPointerException if a key is null
   */
  @JsonCreator
  public static <E> QuadraticSet<E> copyOf(Iterable<? extends E> keys) {
    return from(ObjectKeyDraft.of(keys));
  }

  /**
   * Returns a set of the distinct keys in the order given.
   *
   * @throws NullPointerException if a key is null
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <E> QuadraticSet<E> of(E... keys) {
    return copyOf(Arrays.asList(keys));
  }

  /** Returns a collector of a stream's distinct elements in encounter order. It refuses null. */
  public static <E> Collector<E, ?, QuadraticSet<E>> collector() {
    return Collector.<E, ObjectKeyDraft, QuadraticSet<E>>of(
        () -> new ObjectKeyDraft(0),
        ObjectKeyDraft::add,
        ObjectKeyDraft::append,
        QuadraticSet::from);
  }

  /** Returns an empty builder. */
  public static <E> Builder<E> builder() {
    return new Builder<>();
  }

  /**
   * Writes this object without its index.
   *
   * @serialData the key hasher or null, the family or null, the size as an int, and each key in
   *     insertion order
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
   * Collects keys and options, in any order, for one thread. It can go on after a build.
   *
   * @param <E> the type of keys
   */
  public static final class Builder<E> {
    private final Options options = new Options(Structure.QUADRATIC);
    private final ObjectKeyDraft keys = new ObjectKeyDraft(0);

    private Builder() {}

    /** Makes the draws, and so the statistics, repeatable. That gives up their secrecy. */
    public Builder<E> seed(long seed) {
      options.setSeed(seed);
      return this;
    }

    /**
     * Lets a hasher decide which keys are equal, and hashes the content that it feeds. {@code
     * equals} and {@code hashCode} of the set stay {@code java.util}'s, so it departs from their
     * contract as a sorted one does under a comparator.
     */
    public Builder<E> keyHasher(KeyHasher<? super E> hasher) {
      options.setKeyHasher(hasher);
      return this;
    }

    /**
     * Draws every function from a family, for the textbook construction: n² slots, rounded up to
     * the family's ranges. The family sees the keys themselves and must agree with the set's
     * equality. A query that it does not accept is absent.
     */
    public Builder<E> family(HashFamily<? super E> family) {
      options.setFamily(family);
      return this;
    }

    /**
     * Sets the most keys that {@link #build} accepts, by default 4,096. The table takes 2n² bytes.
     *
     * @throws IllegalArgumentException unless the limit is from 0 to 32,768
     */
    public Builder<E> maxKeys(int limit) {
      options.setMaxKeys(limit);
      return this;
    }

    /**
     * Adds a key, in amortised constant time.
     *
     * @throws NullPointerException if it is null
     */
    public Builder<E> add(E key) {
      keys.add(key);
      return this;
    }

    /** Adds keys in iteration order, each as {@link #add} does. */
    public Builder<E> addAll(Iterable<? extends E> more) {
      more.forEach(keys::add);
      return this;
    }

    /**
     * Returns a set of the distinct keys added so far.
     *
     * @throws IllegalArgumentException if there are too many keys, or if the family does not accept
     *     a key or fails to separate the keys in 64 draws of one function
     * @throws ClassCastException if a key is not of the key hasher's type
     */
    public QuadraticSet<E> build() {
      return new QuadraticSet<>(keys, options);
    }
  }
}
