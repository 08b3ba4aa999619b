package io.unihash.perfect;

import io.unihash.core.HashFunction;
import io.unihash.core.internal.serial.Streams;
import io.unihash.perfect.internal.codec.CodecRules;
import io.unihash.perfect.internal.codec.Fingerprint;
import io.unihash.perfect.internal.minimal.BuildOptions;
import io.unihash.perfect.internal.minimal.EncodedKeys;
import io.unihash.perfect.internal.minimal.MinimalFormat;
import io.unihash.perfect.internal.minimal.MinimalIndex;
import io.unihash.perfect.internal.minimal.MinimalIndexer;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.lang.invoke.VarHandle;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Executor;

/**
 * Numbers a known set of n keys from 0 to n - 1, in about two bits a key. It does not store them,
 * so it suits data that sits in your own arrays or files.
 *
 * <pre>{@code
 * MinimalPerfectHash<String> number = MinimalPerfectHash.of(words, Codec.strings());
 * counts[(int) number.hash("cat")]++;
 * }</pre>
 *
 * <p>Any other key gets one of the same numbers; to tell that a key is absent, use {@link FksSet}
 * or a {@link KeylessDictionary}. Keys are equal when their encodings are. A query hashes the key
 * once and then takes constant time in the worst case, usually with one read of memory.
 *
 * <p>It is immutable, safe to share between threads, and serializable if its codec is. The
 * construction is PHast (Beling and Sanders, 2025) with the rotated layouts of PHastR (Vigna,
 * 2026).
 *
 * @param <K> the type of the keys
 */
public final class MinimalPerfectHash<K> implements HashFunction<K>, Serializable {
  /** The most keys that a function takes. */
  public static final int MAX_KEYS = MinimalIndex.MAX_WORDS;

  @Serial private static final long serialVersionUID = 1;

  /** The steps of a build, in order. A new draw, which is rare, repeats both. */
  public enum Phase {
    /** The keys are being read. */
    HASHING,
    /** Their fingerprints are being given numbers, and in a keyless dictionary values. */
    INDEXING
  }

  /** Hears how far a build has come. */
  @FunctionalInterface
  public interface ProgressListener {
    /**
     * Called on the building thread: in each phase after a small share of the keys, and at its end.
     * An exception cancels the build and reaches its caller.
     *
     * @param done the keys that the phase has finished
     * @param total the number of keys, or -1 while that is not known
     */
    void progress(Phase phase, long done, long total);
  }

  // Not final, since readObject fills them. A fence does the same for other threads.
  private transient MinimalIndex index;
  private transient Codec<K> codec;

  private MinimalPerfectHash(MinimalIndex index, Codec<K> codec) {
    this.index = index;
    this.codec = codec;
    VarHandle.releaseFence();
  }

  /**
   * Returns a function of some keys, as {@link Builder#build} does with no option.
   *
   * @throws IllegalArgumentException if a key is repeated, or for another reason of that method
   */
  public static <K> MinimalPerfectHash<K> of(Iterable<? extends K> keys, Codec<K> codec) {
    return builder(codec).build(keys);
  }

  /**
   * Returns a builder.
   *
   * @throws IllegalArgumentException if the codec's name is empty or too long
   */
  public static <K> Builder<K> builder(Codec<K> codec) {
    return new Builder<>(CodecRules.requireNamed(codec));
  }

  /** Lets a listener hear the builds under some options. */
  static void report(BuildOptions options, ProgressListener listener) {
    Objects.requireNonNull(listener, "listener");
    options.setProgress(
        (done, total) -> listener.progress(Phase.HASHING, done, total),
        (done, total) -> listener.progress(Phase.INDEXING, done, total));
  }

  /**
   * Reads what {@link #writeTo} wrote, and not a byte more. Time and memory are linear in the bytes
   * that the stream delivers. It is not closed.
   *
   * @throws IOException if the stream fails; if its bytes are foreign, truncated, damaged or of a
   *     newer version; or if they were written with another codec. The message says which.
   */
  public static <K> MinimalPerfectHash<K> readFrom(InputStream in, Codec<K> codec)
      throws IOException {
    return new MinimalPerfectHash<>(
        MinimalFormat.read(in, CodecRules.requireNamed(codec).name()), codec);
  }

  /**
   * Returns a key's number. A key that is not of the set, or that the codec refuses, gets any
   * number below the range. With the built-in codecs of strings, numbers and bytes it allocates
   * nothing, unless the key is refused.
   *
   * @throws NullPointerException if the key is null
   * @throws IllegalArgumentException if the set is empty
   */
  @Override
  public long hash(K key) {
    long word;
    try {
      word = Fingerprint.of(Objects.requireNonNull(key, "key"), codec, index.point());
    } catch (IllegalArgumentException unencodable) {
      return index.anyNumber();
    }
    return index.find(word);
  }

  /** Returns n, the number of keys. */
  @Override
  public long range() {
    return index.size();
  }

  /** Returns the size of the stored form. The heap holds the same and a few hundred bytes more. */
  public long sizeInBits() {
    return Byte.SIZE * MinimalFormat.length(index, codec.name());
  }

  /**
   * Writes this function, with a version and checksums, in time linear in its size. The stream is
   * neither flushed nor closed.
   *
   * @throws IOException if the stream fails
   */
  public void writeTo(OutputStream out) throws IOException {
    MinimalFormat.write(index, codec.name(), out);
  }

  /** Returns the number of keys and the size, for people to read. */
  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "MinimalPerfectHash of %,d keys in %,d bits", range(), sizeInBits());
  }

  /** With a built-in codec the stream is one that every release reads. */
  @Serial
  private Object writeReplace() {
    return CodecRules.isBuiltIn(codec) ? new Stored(this) : this;
  }

  /**
   * Writes a function with a user's codec.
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
          index = MinimalFormat.read(in, name);
          codec = SerializedCodec.read(in, name);
          VarHandle.releaseFence();
        });
  }

  /** What stands in a stream for either kind of function, if no codec can refer back to it. */
  static final class Stored implements Serializable {
    @Serial private static final long serialVersionUID = 1;

    private transient Object function;

    Stored(Object function) {
      this.function = function;
    }

    /**
     * Writes the function.
     *
     * @serialData the codec, or null for a function of longs; then the bytes of {@code writeTo}
     */
    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
      out.defaultWriteObject();
      if (function instanceof MinimalPerfectHash<?> ofObjects) {
        out.writeObject(ofObjects.codec);
        ofObjects.writeTo(out);
      } else {
        out.writeObject(null);
        ((LongMinimalPerfectHash) function).writeTo(out);
      }
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      Streams.readCollection(
          in,
          () -> {
            Codec<?> codec = (Codec<?>) in.readObject();
            function = codec == null ? LongMinimalPerfectHash.readFrom(in) : readFrom(in, codec);
          });
    }

    @Serial
    private Object readResolve() {
      return function;
    }
  }

  /**
   * The options of a build, for one thread. It can build any number of times.
   *
   * @param <K> the type of the keys
   */
  public static final class Builder<K> {
    private final BuildOptions options = new BuildOptions();
    private final Codec<K> codec;

    private Builder(Codec<K> codec) {
      this.codec = codec;
    }

    /** Makes the draws repeatable: the same keys then give the same bytes, in any order. */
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

    /** Reports progress to a listener, in place of any earlier one. */
    public Builder<K> onProgress(ProgressListener listener) {
      report(options, listener);
      return this;
    }

    /**
     * Returns a function of some keys, in linear time on average. It keeps none of them, and needs
     * about 9 bytes of heap for each. They are read once, and again only if two share a
     * fingerprint, so every iterator must give the same keys.
     *
     * @throws NullPointerException if a key is null
     * @throws IllegalArgumentException if a key is repeated or cannot be encoded, which the message
     *     names; if there are more than {@link #MAX_KEYS}; or if they differ when they are read
     *     again
     */
    public MinimalPerfectHash<K> build(Iterable<? extends K> keys) {
      return new MinimalPerfectHash<>(
          MinimalIndexer.index(EncodedKeys.of(keys, codec), options), codec);
    }
  }
}
