package io.unihash.perfect;

import io.unihash.core.internal.serial.Streams;
import io.unihash.perfect.MinimalPerfectHash.ProgressListener;
import io.unihash.perfect.internal.minimal.ArrayKeys;
import io.unihash.perfect.internal.minimal.BuildOptions;
import io.unihash.perfect.internal.minimal.KeylessFormat;
import io.unihash.perfect.internal.minimal.KeylessIndex;
import io.unihash.perfect.internal.minimal.KeylessIndexer;
import io.unihash.perfect.internal.minimal.MinimalFormat;
import io.unihash.perfect.internal.table.Draft;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.lang.invoke.VarHandle;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * A {@link KeylessDictionary} of longs, which needs no codec and no boxes.
 *
 * <pre>{@code
 * LongKeylessDictionary ages = LongKeylessDictionary.builder().build(ids, years);
 * long age = ages.getOrDefault(ids[0], -1);
 * }</pre>
 *
 * <p>It is immutable, safe to share between threads, and serializable.
 */
public final class LongKeylessDictionary implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  // Not final, for the sake of readObject. A fence does the same for other threads.
  private transient KeylessIndex index;

  private LongKeylessDictionary(KeylessIndex index) {
    this.index = index;
    VarHandle.releaseFence();
  }

  /** Returns a builder. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Reads what {@link #writeTo} wrote, as {@link KeylessDictionary#readFrom} does.
   *
   * @throws IOException if the stream fails, or does not begin with a whole dictionary of this
   *     class
   */
  public static LongKeylessDictionary readFrom(InputStream in) throws IOException {
    return new LongKeylessDictionary(KeylessFormat.read(in, MinimalFormat.NO_CODEC));
  }

  /**
   * Returns a stored key's value, in constant time in the worst case and with no allocation. Any
   * other key gets the fallback, unless it is taken for a stored one.
   */
  public long getOrDefault(long key, long fallback) {
    return index.valueOr(index.find(key), fallback);
  }

  /**
   * Returns true for every stored key, and for another only by chance. It costs what {@link
   * #getOrDefault} does.
   */
  public boolean mightContain(long key) {
    return index.find(key) >= 0;
  }

  /**
   * Returns the probability that a key which is not stored is taken for one that is: 2^-checkBits,
   * or 0 if there are no keys. That holds for a query that is chosen without knowledge of the
   * draws, and so of earlier answers.
   */
  public double falsePositiveBound() {
    return index.falsePositiveBound();
  }

  /** Returns the number of distinct keys. */
  public long size() {
    return index.size();
  }

  /** Returns the size of the stored form. The heap holds the same and a few hundred bytes more. */
  public long sizeInBits() {
    return Byte.SIZE * KeylessFormat.length(index, MinimalFormat.NO_CODEC);
  }

  /**
   * Writes this dictionary, with a version and a checksum, in time linear in its size. The stream
   * is neither flushed nor closed.
   *
   * @throws IOException if the stream fails
   */
  public void writeTo(OutputStream out) throws IOException {
    KeylessFormat.write(index, MinimalFormat.NO_CODEC, out);
  }

  /** Returns the number of keys and their bits, for people to read. */
  @Override
  public String toString() {
    return "LongKeylessDictionary of " + index;
  }

  /**
   * Writes the dictionary.
   *
   * @serialData the bytes of {@code writeTo}
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    writeTo(out);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    Streams.readCollection(
        in,
        () -> {
          index = KeylessFormat.read(in, MinimalFormat.NO_CODEC);
          VarHandle.releaseFence();
        });
  }

  /** The options of a build, for one thread. It can build any number of times. */
  public static final class Builder {
    private final BuildOptions options = new BuildOptions();
    private final KeylessIndexer indexer = new KeylessIndexer(options);

    private Builder() {}

    /**
     * Sets the bits of a value. The default is the fewest that hold every value as an unsigned
     * number, so 64 if any is negative.
     *
     * @throws IllegalArgumentException unless they are from 0 to 64
     */
    public Builder valueBits(int bits) {
      indexer.setValueBits(bits);
      return this;
    }

    /**
     * Sets the bits that tell other keys from stored ones, of which each halves the false
     * positives. The default is 16. With 0, any key gets some stored key's value.
     *
     * @throws IllegalArgumentException unless they are from 0 to 32
     */
    public Builder checkBits(int bits) {
      indexer.setCheckBits(bits);
      return this;
    }

    /**
     * Makes the draws repeatable: the same entries then give the same bytes, in any order. Whoever
     * knows the seed can find false positives.
     */
    public Builder seed(long seed) {
      options.setSeed(seed);
      return this;
    }

    /**
     * Lets an executor's threads help the caller's, which pays from about a million keys on. The
     * result is the same. The caller runs whatever the executor refuses.
     */
    public Builder executor(Executor executor) {
      options.setExecutor(executor);
      return this;
    }

    /**
     * Reports progress to a listener, in place of any earlier one. Storing the values is the second
     * half of the indexing.
     */
    public Builder onProgress(ProgressListener listener) {
      MinimalPerfectHash.report(options, listener);
      return this;
    }

    /**
     * Returns a dictionary from each key to the value at the same index, with the time and heap of
     * {@link KeylessDictionary.Builder#build(Iterable, Function, ToLongFunction)}. A key that is
     * repeated with one value counts once. The arrays are neither changed nor kept.
     *
     * @throws IllegalArgumentException if the arrays differ in length or are longer than {@link
     *     MinimalPerfectHash#MAX_KEYS}; or if a key has two values, or one that does not fit, which
     *     the message names
     */
    public LongKeylessDictionary build(long[] keys, long[] values) {
      ArrayKeys rows = new ArrayKeys(keys, Objects.requireNonNull(values, "values"));
      Draft.requireOneLength(keys.length, values.length);
      return new LongKeylessDictionary(indexer.index(rows));
    }

    /**
     * Returns a dictionary in which each key has the value 0, built as {@linkplain #build(long[],
     * long[]) one with values} is.
     *
     * @throws IllegalArgumentException if there are more than {@link MinimalPerfectHash#MAX_KEYS}
     */
    public LongKeylessDictionary build(long... keys) {
      return new LongKeylessDictionary(indexer.index(new ArrayKeys(keys, null)));
    }
  }
}
