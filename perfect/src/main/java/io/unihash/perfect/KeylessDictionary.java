package io.unihash.perfect;

import io.unihash.core.internal.serial.Streams;
import io.unihash.perfect.MinimalPerfectHash.ProgressListener;
import io.unihash.perfect.internal.codec.CodecRules;
import io.unihash.perfect.internal.codec.Fingerprint;
import io.unihash.perfect.internal.minimal.BuildOptions;
import io.unihash.perfect.internal.minimal.EncodedKeys;
import io.unihash.perfect.internal.minimal.KeylessFormat;
import io.unihash.perfect.internal.minimal.KeylessIndex;
import io.unihash.perfect.internal.minimal.KeylessIndexer;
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
 * Keeps a small number for each of very many keys, and not the keys. With no values it is a set,
 * such as a blocklist.
 *
 * <pre>{@code
 * KeylessDictionary<String> levels =
 *     KeylessDictionary.builder(Codec.strings()).checkBits(12).build(rows, Row::host, Row::level);
 * long level = levels.getOrDefault("example.org", -1);
 * }</pre>
 *
 * <p>A stored key always gets its value. In place of the key there are a few <em>check bits</em>,
 * so any other key is taken for a stored one with a probability of about 2^-checkBits; {@link
 * #falsePositiveBound} gives the figure. Where that must never happen, use {@link FksMap}. Keys are
 * equal when their encodings are.
 *
 * <p>It takes the value bits, the check bits and about two more for each key. A query hashes the
 * key once and then takes constant time in the worst case, usually with two reads of memory. It is
 * immutable, safe to share between threads, and serializable if its codec is.
 *
 * @param <K> the type of the keys
 */
public final class KeylessDictionary<K> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  // Not final, for the sake of readObject. A fence does the same for other threads.
  private transient KeylessIndex index;
  private transient Codec<K> codec;

  private KeylessDictionary(KeylessIndex index, Codec<K> codec) {
    this.index = index;
    this.codec = codec;
    VarHandle.releaseFence();
  }

  /**
   * Returns a builder.
   *
   * @throws IllegalArgumentException if the codec's name is empty or too long
   */
  public static <K> Builder<K> builder(Codec<K> codec) {
    return new Builder<>(CodecRules.requireNamed(codec));
  }

  /**
   * Reads what {@link #writeTo} wrote, and not a byte more. Time and memory are linear in the bytes
   * that the stream delivers; for a moment it needs twice their size. It is not closed.
   *
   * @throws IOException if the stream fails; if its bytes are foreign, truncated, damaged or of a
   *     newer version; or if they were written with another codec. The message says which.
   */
  public static <K> KeylessDictionary<K> readFrom(InputStream in, Codec<K> codec)
      throws IOException {
    String name = CodecRules.requireNamed(codec).name();
    return new KeylessDictionary<>(KeylessFormat.read(in, name), codec);
  }

  /**
   * Returns a stored key's value. Any other key gets the fallback, unless it is taken for a stored
   * one. A key that the codec refuses is absent. With the built-in codecs of strings, numbers and
   * bytes it allocates nothing, unless the key is refused.
   *
   * @throws NullPointerException if the key is null
   */
  public long getOrDefault(K key, long fallback) {
    return index.valueOr(find(key), fallback);
  }

  /**
   * Returns true for every stored key, and for another only by chance. It costs what {@link
   * #getOrDefault} does.
   *
   * @throws NullPointerException if the key is null
   */
  public boolean mightContain(K key) {
    return find(key) >= 0;
  }

  private int find(K key) {
    long word;
    try {
      word = Fingerprint.of(Objects.requireNonNull(key, "key"), codec, index.point());
    } catch (IllegalArgumentException unencodable) {
      return -1;
    }
    return index.find(word);
  }

  /**
   * Returns a bound on the probability that a key which is not stored is taken for one that is:
   * 2^-checkBits, plus the chance that it shares a fingerprint with a stored key. That holds for a
   * query that is chosen without knowledge of the draws, and so of earlier answers. With no keys it
   * is 0.
   *
   * @param maxKeyBytes the length of the longest encoding, among the stored keys and the query
   * @throws IllegalArgumentException if that is negative
   */
  public double falsePositiveBound(int maxKeyBytes) {
    return index.falsePositiveBound(maxKeyBytes);
  }

  /** Returns the number of distinct keys. */
  public long size() {
    return index.size();
  }

  /** Returns the size of the stored form. The heap holds the same and a few hundred bytes more. */
  public long sizeInBits() {
    return Byte.SIZE * KeylessFormat.length(index, codec.name());
  }

  /**
   * Writes this dictionary, with a version and a checksum, in time linear in its size. The stream
   * is neither flushed nor closed.
   *
   * @throws IOException if the stream fails
   */
  public void writeTo(OutputStream out) throws IOException {
    KeylessFormat.write(index, codec.name(), out);
  }

  /** Returns the number of keys and their bits, for people to read. */
  @Override
  public String toString() {
    return "KeylessDictionary of " + index;
  }

  /**
   * Writes the dictionary.
   *
   * @serialData the codec's name as UTF, the bytes of {@code writeTo}, and the codec
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeUTF(codec.name());
    writeTo(out);
    out.writeObject(codec);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    Streams.readCollection(
        in,
        () -> {
          String name = in.readUTF();
          index = KeylessFormat.read(in, name);
          codec = SerializedCodec.read(in, name);
          VarHandle.releaseFence();
        });
  }

  /**
   * The options of a build, for one thread. It can build any number of times.
   *
   * @param <K> the type of the keys
   */
  public static final class Builder<K> {
    private final BuildOptions options = new BuildOptions();
    private final KeylessIndexer indexer = new KeylessIndexer(options);
    private final Codec<K> codec;

    private Builder(Codec<K> codec) {
      this.codec = codec;
    }

    /**
     * Sets the bits of a value. The default is the fewest that hold every value as an unsigned
     * number, so 64 if any is negative.
     *
     * @throws IllegalArgumentException unless they are from 0 to 64
     */
    public Builder<K> valueBits(int bits) {
      indexer.setValueBits(bits);
      return this;
    }

    /**
     * Sets the bits that tell other keys from stored ones, of which each halves the false
     * positives. The default is 16. With 0, any key gets some stored key's value.
     *
     * @throws IllegalArgumentException unless they are from 0 to 32
     */
    public Builder<K> checkBits(int bits) {
      indexer.setCheckBits(bits);
      return this;
    }

    /**
     * Makes the draws repeatable: the same entries then give the same bytes, in any order. Whoever
     * knows the seed can find false positives.
     */
    public Builder<K> seed(long seed) {
      options.setSeed(seed);
      return this;
    }

    /**
     * Lets an executor's threads help the caller's, which pays from about a million keys on. The
     * result is the same. The caller runs whatever the executor refuses.
     */
    public Builder<K> executor(Executor executor) {
      options.setExecutor(executor);
      return this;
    }

    /**
     * Reports progress to a listener, in place of any earlier one. Storing the values is the second
     * half of the indexing.
     */
    public Builder<K> onProgress(ProgressListener listener) {
      MinimalPerfectHash.report(options, listener);
      return this;
    }

    /**
     * Returns a dictionary of some rows, in linear time on average. A key that is repeated with one
     * value counts once. The rows are read twice, or rarely more, and each time must give the same
     * keys and values, in any order. None is kept.
     *
     * <p>It needs about 9 bytes of heap a row for the first pass. For the second it needs the
     * dictionary's own size, and if any key is repeated 4 more bytes a key.
     *
     * @throws NullPointerException if a key is null
     * @throws IllegalArgumentException if a key cannot be encoded, has two values, or has one that
     *     does not fit, which the message names; if there are more rows than {@link
     *     MinimalPerfectHash#MAX_KEYS}; or if they differ when they are read again
     */
    public <T> KeylessDictionary<K> build(
        Iterable<? extends T> rows,
        Function<? super T, ? extends K> keyOf,
        ToLongFunction<? super T> valueOf) {
      return new KeylessDictionary<>(
          indexer.index(new EncodedKeys<T, K>(rows, keyOf, valueOf, codec)), codec);
    }

    /**
     * Returns a dictionary in which each key has the value 0, built as one of {@linkplain
     * #build(Iterable, Function, ToLongFunction) rows} is.
     *
     * @throws NullPointerException if a key is null
     * @throws IllegalArgumentException if a key cannot be encoded, there are too many, or they
     *     differ when they are read again
     */
    public KeylessDictionary<K> build(Iterable<? extends K> keys) {
      return new KeylessDictionary<>(indexer.index(EncodedKeys.of(keys, codec)), codec);
    }
  }
}
