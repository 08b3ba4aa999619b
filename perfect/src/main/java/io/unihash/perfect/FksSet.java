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
 * An immutable set whose lookups take constant time in the worst case, and which numbers its keys.
 *
 * <pre>{@code
 * FksSet<String> words = FksSet.of("cat", "dog", "cat");
 * words.indexOf("dog"); // 1
 * words.keyAt(0);       // "cat"
 * }</pre>
 *
 * <p>It has the costs and guarantees of {@link FksMap}. Of equal keys it keeps the first. Iteration
 * is in insertion order, mutators throw {@link UnsupportedOperationException}, and null is refused
 * when building and absent as a query. Threads may share it once it has been safely published. It
 * is serializable.
 *
 * @param <E> the type of keys
 */
public final class FksSet<E> extends ObjectStaticSet<E> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private FksSet(ObjectKeyDraft draft, Options options) {
    build(draft, options);
  }

  private static <E> FksSet<E> from(ObjectKeyDraft draft) {
    return new FksSet<>(draft, new Options(Structure.FKS));
  }

  /**
   * Returns a set of the distinct keys in iteration order, compared by {@code equals}.
   *
   * @throws NullPointerException if a key is null
   */
  @JsonCreator
  public static <E> FksSet<E> copyOf(Iterable<? extends E> keys) {
    return from(ObjectKeyDraft.of(keys));
  }

  /**
   * Returns a set of the distinct keys in the order given.
   *
   * @throws NullPointerException if a key is null
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <E> FksSet<E> of(E... keys) {
    return copyOf(Arrays.asList(keys));
  }

  /** Returns a collector of a stream's distinct elements in encounter order. It refuses null. */
  public static <E> Collector<E, ?, FksSet<E>> collector() {
    return Collector.<E, ObjectKeyDraft, FksSet<E>>of(
        () -> new ObjectKeyDraft(0), ObjectKeyDraft::add, ObjectKeyDraft::append, FksSet::from);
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
    Streams.readCollection(() -> readFrom(in, Structure.FKS));
  }

  /**
   * Collects keys and options, in any order, for one thread. It can go on after a build.
   *
   * @param <E> the type of keys
   */
  public static final class Builder<E> {
    private final Options options = new Options(Structure.FKS);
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
     * Draws every function from a family, for the textbook construction: n buckets, and b² slots
     * for a bucket of b keys, rounded up to the family's ranges. The family sees the keys
     * themselves and must agree with the set's equality. A query that it does not accept is absent.
     */
    public Builder<E> family(HashFamily<? super E> family) {
      options.setFamily(family);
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
     * @throws IllegalArgumentException if the family does not accept a key or fails to separate the
     *     keys in 64 draws of one function
     * @throws ClassCastException if a key is not of the key hasher's type
     */
    public FksSet<E> build() {
      return new FksSet<>(keys, options);
    }
  }
}
