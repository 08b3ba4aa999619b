package io.unihash.perfect;

import io.unihash.core.internal.keys.ErrorText;
import io.unihash.perfect.internal.codec.CodecRules;
import io.unihash.perfect.internal.file.NewFile;
import io.unihash.perfect.internal.file.Output;
import io.unihash.perfect.internal.file.Output.Repeat;
import io.unihash.perfect.internal.file.Output.Repeats;
import io.unihash.perfect.internal.file.Output.Step;
import io.unihash.perfect.internal.file.Replacement.Target;
import io.unihash.perfect.internal.file.Settings;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;

/**
 * Writes an {@link FksFile} or a {@link ShardedFksFile} entry by entry, however many there are.
 *
 * <pre>{@code
 * try (var writer = FksFile.writer(path, Codec.strings(), Codec.bytes())) {
 *   writer.put("cat", picture);
 *   writer.commit();
 * }
 * }</pre>
 *
 * <p>Entries go to a temporary file beside the target. {@link #commit} adds the index, syncs the
 * file and renames it; until then the target does not change. Closing without a commit, and any
 * failure to write, deletes the temporary file. The same entries in the same order give the same
 * bytes.
 *
 * <p>Besides the entry in hand, a writer needs about 2 MB of heap plus at most 1 byte a key, and
 * under 64 MB for the largest file. It is not safe for use by several threads at once.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class FksFileWriter<K, V> implements Closeable {
  /**
   * The steps of writing a file, in order. A redraw, which is rare, repeats the last two. So does
   * each shard, and repeated keys make the commit go through all three again.
   */
  public enum Phase {
    /** Entries are being put. */
    WRITING,
    /** The commit reads the keys back and hashes them. */
    HASHING,
    /** The commit builds the index. The sync and the rename follow. */
    INDEXING
  }

  /** What a commit does about entries with the same key. Those that stay keep their order. */
  public enum OnRepeat {
    /** It throws {@link RepeatedKeyException}. This is the default. */
    FAIL,
    /** It keeps the first that was put. */
    KEEP_FIRST,
    /** It keeps the last that was put. */
    KEEP_LAST
  }

  /** Hears how far a writer has come. */
  @FunctionalInterface
  public interface ProgressListener {
    /**
     * Called on the writing thread: in each phase after every few tens of thousands of entries, or
     * a small share of a large file's, and at its end. An exception cancels the writing: it
     * discards all entries, and reaches the caller of {@code put} or {@code commit}.
     *
     * @param done the entries that the phase has finished
     * @param total the entries of the file, or -1 while more may be put
     */
    void progress(Phase phase, long done, long total);
  }

  private enum State {
    OPEN("is open"),
    COMMITTING("is committing"),
    COMMITTED("has committed"),
    FAILED("has failed, and its entries are discarded"),
    CLOSED("is closed");

    private final String description;

    State(String description) {
      this.description = description;
    }
  }

  private final Path path;
  private final Codec<K> keyCodec;
  private final Codec<V> valueCodec;
  private final Output output;
  private ProgressListener listener = (phase, done, total) -> {};
  private OnRepeat policy = OnRepeat.FAIL;
  private State state = State.OPEN;

  FksFileWriter(Path path, Codec<K> keyCodec, Codec<V> valueCodec, Settings settings)
      throws IOException {
    this(
        path,
        keyCodec,
        valueCodec,
        (keys, values) -> new NewFile(new Target(path), keys, values, settings));
  }

  FksFileWriter(Path path, Codec<K> keyCodec, Codec<V> valueCodec, Start start) throws IOException {
    this.path = Objects.requireNonNull(path, "path");
    this.keyCodec = CodecRules.requireKeyCodec(keyCodec);
    this.valueCodec = Objects.requireNonNull(valueCodec, "valueCodec");
    output = start.withCodecs(keyCodec.name(), valueCodec.name());
  }

  /** Makes the output, once the arguments are known to be good. */
  interface Start {
    Output withCodecs(String keyCodec, String valueCodec) throws IOException;
  }

  /**
   * Sets what the commit does about repeated keys. The file then has the bytes that the entries
   * which stay would give alone. If there are repeats, the commit takes a few times as long, and
   * needs room for a second copy of the entries; if there are none, it costs nothing.
   *
   * @return this writer
   * @throws IllegalStateException if the writer has committed, failed or been closed
   */
  public FksFileWriter<K, V> onRepeat(OnRepeat policy) {
    checkOpen();
    this.policy = Objects.requireNonNull(policy, "policy");
    return this;
  }

  /**
   * Reports progress to a listener from now on, in place of any earlier one.
   *
   * @return this writer
   * @throws IllegalStateException if the writer has committed, failed or been closed
   */
  public FksFileWriter<K, V> onProgress(ProgressListener listener) {
    checkOpen();
    this.listener = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /**
   * Appends an entry, in time linear in its size. A repeated key is found by {@link #commit}. After
   * an unchecked exception, other than a listener's, the writer is as it was and may go on without
   * the entry.
   *
   * @throws NullPointerException if the key or the value is null
   * @throws IllegalArgumentException if a codec refuses the key or the value, or if they encode to
   *     more than {@link FksFile#MAX_KEY_BYTES} or {@link FksFile#MAX_VALUE_BYTES}
   * @throws IllegalStateException if the writer has committed, failed or been closed, or if the
   *     file is full: it holds {@link FksFile#MAX_ENTRIES} entries, or would pass 8 TiB
   * @throws IOException if writing fails, which discards all entries
   */
  public void put(K key, V value) throws IOException {
    checkOpen();
    Objects.requireNonNull(key, "A dictionary file cannot hold a null key");
    if (value == null) {
      throw new NullPointerException("The value of the key " + ErrorText.of(key) + " is null");
    }
    if (output.entries() % NewFile.PROGRESS_STEP == 0 && output.entries() > 0) {
      reportWriting();
    }
    byte[] keyBytes = encode(keyCodec, key, FksFile.MAX_KEY_BYTES, "the key ", key);
    byte[] valueBytes =
        encode(valueCodec, value, FksFile.MAX_VALUE_BYTES, "the value of the key ", key);
    try {
      output.append(keyBytes, valueBytes);
    } catch (Output.Full refused) {
      throw refused;
    } catch (Throwable e) {
      fail(e);
      throw e;
    }
  }

  /**
   * Appends a map's entries in its order, as {@link #put} would, and throws as that does. The file
   * compares keys by their bytes, whatever key hasher or comparator the map has.
   *
   * @throws IllegalStateException before any entry is put, if the map has more than still fit
   */
  public void putAll(Map<? extends K, ? extends V> map) throws IOException {
    checkOpen();
    output.requireRoom(map.size());
    for (Map.Entry<? extends K, ? extends V> entry : map.entrySet()) {
      put(entry.getKey(), entry.getValue());
    }
  }

  private void reportWriting() {
    try {
      listener.progress(Phase.WRITING, output.entries(), -1);
    } catch (Throwable cancellation) {
      fail(cancellation);
      throw cancellation;
    }
    // The listener may have closed this writer.
    checkOpen();
  }

  private <T> byte[] encode(Codec<T> codec, T object, int limit, String role, K key) {
    byte[] bytes;
    try {
      bytes = CodecRules.encode(codec, object);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "Cannot encode " + role + ErrorText.of(key) + ": " + e.getMessage(), e);
    }
    if (bytes.length > limit) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "Cannot write %s%s: it takes %,d bytes, and the limit is %,d",
              role,
              ErrorText.of(key),
              bytes.length,
              limit));
    }
    return bytes;
  }

  /**
   * Builds the index and puts the file in the target's place, in expected time linear in its size.
   * After any failure the target is as it was and the entries are discarded.
   *
   * @throws RepeatedKeyException if two keys have the same encoding, unless {@link #onRepeat} says
   *     otherwise
   * @throws IllegalStateException if the writer has committed, failed or been closed; a {@link
   *     CancellationException} if the listener closes it meanwhile
   * @throws IOException if writing, syncing or renaming the file fails. The directory is then
   *     synced where that is possible, and a failure of that is not reported.
   */
  public void commit() throws IOException {
    checkOpen();
    state = State.COMMITTING;
    try {
      Repeat repeat =
          output.commit(this::reportCommit, Repeats.valueOf(policy.name())).orElse(null);
      if (repeat != null) {
        throw new RepeatedKeyException(
            describe(repeat.key()), path, repeat.first(), repeat.later());
      }
      state = State.COMMITTED;
    } catch (Throwable e) {
      fail(e);
      throw e;
    }
  }

  private void reportCommit(Step step, long done, long total) {
    listener.progress(Phase.valueOf(step.name()), done, total);
    if (state == State.CLOSED) {
      throw new CancellationException(
          "The writer of " + path + " is closed, so its commit is cancelled");
    }
  }

  private String describe(byte[] key) {
    try {
      return ErrorText.of(keyCodec.decode(ByteBuffer.wrap(key).asReadOnlyBuffer()));
    } catch (RuntimeException undecodable) {
      // A codec for a file that is never iterated may encode keys one way only.
      return ErrorText.of(key);
    }
  }

  private void fail(Throwable cause) {
    state = state == State.CLOSED ? state : State.FAILED;
    try {
      output.close();
    } catch (IOException e) {
      cause.addSuppressed(e);
    }
  }

  private void checkOpen() {
    if (state != State.OPEN) {
      throw new IllegalStateException("The writer of " + path + " " + state.description);
    }
  }

  /**
   * Discards the entries unless they were committed. Closing again does nothing.
   *
   * @throws IOException if the temporary file cannot be deleted
   */
  @Override
  public void close() throws IOException {
    boolean unfinished = state == State.OPEN || state == State.COMMITTING;
    state = State.CLOSED;
    if (unfinished) {
      output.close();
    }
  }
}
