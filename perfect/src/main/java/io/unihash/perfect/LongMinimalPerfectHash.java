package io.unihash.perfect;

import io.unihash.core.LongHashFunction;
import io.unihash.perfect.MinimalPerfectHash.ProgressListener;
import io.unihash.perfect.internal.minimal.ArrayKeys;
import io.unihash.perfect.internal.minimal.BuildOptions;
import io.unihash.perfect.internal.minimal.MinimalFormat;
import io.unihash.perfect.internal.minimal.MinimalIndex;
import io.unihash.perfect.internal.minimal.MinimalIndexer;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.OutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Locale;
import java.util.concurrent.Executor;

/**
 * A {@link MinimalPerfectHash} of longs, which needs no codec and no boxes.
 *
 * <pre>{@code
 * LongMinimalPerfectHash number = LongMinimalPerfectHash.of(ids);
 * scores[(int) number.hash(ids[0])] = 0.5;
 * }</pre>
 *
 * <p>It is immutable, safe to share between threads, and serializable.
 */
public final class LongMinimalPerfectHash implements LongHashFunction, Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final transient MinimalIndex index;

  private LongMinimalPerfectHash(MinimalIndex index) {
    this.index = index;
  }

  /**
   * Returns a function of some keys, as {@link Builder#build} does with no option.
   *
   * @throws IllegalArgumentException if a key is repeated, or there are too many
   */
  public static LongMinimalPerfectHash of(long... keys) {
    return builder().build(keys);
  }

  /** Returns a builder. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Reads what {@link #writeTo} wrote, as {@link MinimalPerfectHash#readFrom} does.
   *
   * @throws IOException if the stream fails, or does not begin with a whole function of this class
   */
  public static LongMinimalPerfectHash readFrom(InputStream in) throws IOException {
    return new LongMinimalPerfectHash(MinimalFormat.read(in, MinimalFormat.NO_CODEC));
  }

  /**
   * Returns a key's number, in constant time in the worst case. A key that is not of the set gets
   * any number below the range.
   *
   * @throws IllegalArgumentException if the set is empty
   */
  @Override
  public long hash(long key) {
    return index.find(key);
  }

  /** Returns n, the number of keys. */
  @Override
  public long range() {
    return index.size();
  }

  /** Returns the size of the stored form. The heap holds the same and a few hundred bytes more. */
  public long sizeInBits() {
    return Byte.SIZE * MinimalFormat.length(index, MinimalFormat.NO_CODEC);
  }

  /**
   * Writes this function, with a version and checksums, in time linear in its size. The stream is
   * neither flushed nor closed.
   *
   * @throws IOException if the stream fails
   */
  public void writeTo(OutputStream out) throws IOException {
    MinimalFormat.write(index, MinimalFormat.NO_CODEC, out);
  }

  /** Returns the number of keys and the size, for people to read. */
  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "LongMinimalPerfectHash of %,d keys in %,d bits", range(), sizeInBits());
  }

  @Serial
  private Object writeReplace() {
    return new MinimalPerfectHash.Stored(this);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("A minimal perfect hash is read through its stored form");
  }

  /** The options of a build, for one thread. It can build any number of times. */
  public static final class Builder {
    private final BuildOptions options = new BuildOptions();

    private Builder() {}

    /** Makes the draws repeatable: the same keys then give the same bytes, in any order. */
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

    /** Reports progress to a listener, in place of any earlier one. */
    public Builder onProgress(ProgressListener listener) {
      MinimalPerfectHash.report(options, listener);
      return this;
    }

    /**
     * Returns a function of some keys, in linear time on average and with about 9 bytes of heap for
     * each. The array is neither changed nor kept.
     *
     * @throws IllegalArgumentException if a key is repeated, which the message names, or there are
     *     more than {@link MinimalPerfectHash#MAX_KEYS}
     */
    public LongMinimalPerfectHash build(long... keys) {
      return new LongMinimalPerfectHash(MinimalIndexer.index(new ArrayKeys(keys, null), options));
    }
  }
}
