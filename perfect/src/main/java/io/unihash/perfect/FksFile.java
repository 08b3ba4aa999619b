package io.unihash.perfect;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A read-only map in a memory-mapped file: built once, and read by any number of processes.
 *
 * <pre>{@code
 * FksFile.write(path, Map.of("cat", 3L), Codec.strings(), Codec.longs());
 * try (FksFile<String, Long> file = FksFile.open(path, Codec.strings(), Codec.longs())) {
 *   file.get("cat");
 * }
 * }</pre>
 *
 * <p>The file holds an FKS index of about 4 to 10 bytes a key. Whatever the keys, a lookup examines
 * one bucket, at most one slot and at most one record. An open file keeps nothing on the heap for
 * each entry, except that a file is copied there if it has at most 256 KiB or cannot be mapped.
 *
 * <p>Keys are equal when their encodings are. Null, a key of another type and a key that the codec
 * refuses are absent. Values and entries compare by {@code equals}, but arrays by content, and hash
 * codes follow suit; like a {@code TreeMap} with a comparator, such a file may disagree with a
 * {@code HashMap} on whether the two are equal. Iteration is in the order written, and every read
 * decodes a new object. Mutators throw {@link UnsupportedOperationException}.
 *
 * <p>Any number of threads may read without locks, and an interrupt does not disturb them. After
 * {@link #close}, every other call on the map, its views and their iterators throws {@link
 * IllegalStateException}. A read throws {@link java.io.UncheckedIOException} if it meets damage, or
 * bytes that a codec cannot decode. Replace a file by writing it again, which is atomic and leaves
 * its readers with the old entries; never change or shorten an open file in place.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class FksFile<K, V> implements Map<K, V>, Closeable {
  /** The most entries that a file holds. */
  public static final int MAX_ENTRIES = FileLayout.MAX_ENTRIES;

  /** The longest encoding of a key: 16 MiB. */
  public static final int MAX_KEY_BYTES = FileLayout.MAX_KEY_BYTES;

  /** The longest encoding of a value: 1 GiB. */
  public static final int MAX_VALUE_BYTES = FileLayout.MAX_VALUE_BYTES;

  private final String name;

  /** Null once closed, so that the collector can release what a close could not. */
  private volatile @Nullable FileContents<K, V> contents;

  FksFile(FileContents<K, V> contents) {
    this.name = contents.name();
    this.contents = contents;
  }

  /**
   * Writes a map's entries in its order, atomically creating or replacing the file. After any
   * failure the target is as it was and no temporary file is left.
   *
   * @throws NullPointerException if a key or a value is null
   * @throws IllegalArgumentException if a key or a value cannot be encoded or is too long, or two
   *     keys have the same encoding
   * @throws IllegalStateException if the map is too large for a file
   * @throws IOException if the file cannot be written
   */
  public static <K, V> void write(
      Path path, Map<? extends K, ? extends V> map, Codec<K> keyCodec, Codec<V> valueCodec)
      throws IOException {
    try (FksFileWriter<K, V> writer = writer(path, keyCodec, valueCodec)) {
      writer.putAll(map);
      writer.commit();
    }
  }

  /**
   * Starts a file whose entries need not fit the heap. The target changes only on {@link
   * FksFileWriter#commit}. A file that is replaced passes on its POSIX permissions, but not an
   * access control list. A symbolic link is followed, even if its target does not exist yet.
   *
   * @throws IllegalArgumentException if a codec's name is empty or too long, or the key codec's
   *     type is primitive
   * @throws IOException if the target is not a regular file, or no file can be made beside it
   */
  public static <K, V> FksFileWriter<K, V> writer(Path path, Codec<K> keyCodec, Codec<V> valueCodec)
      throws IOException {
    return new FksFileWriter<>(path, keyCodec, valueCodec, FileSettings.DEFAULT);
  }

  /**
   * Opens a file and checks every byte against its checksums, in time linear in its size. If its
   * file system cannot map it, as in a jar, the whole file is copied to the heap.
   *
   * @throws IllegalArgumentException if the key codec's type is primitive
   * @throws IOException if the file cannot be read, is shortened meanwhile, or the thread is
   *     interrupted meanwhile; if it is empty, foreign, truncated, damaged, of a newer format
   *     version or written with other codecs; or if dictionary files already hold 16,384 mappings
   *     that a collection does not release. The message says which.
   */
  public static <K, V> FksFile<K, V> open(Path path, Codec<K> keyCodec, Codec<V> valueCodec)
      throws IOException {
    return new FksFile<>(
        new FileOpener<>(
                path.toString(), keyCodec, valueCodec, /* verified= */ true, FileSettings.DEFAULT)
            .open(path));
  }

  /**
   * Copies a dictionary file from a stream to the heap, and checks it as {@link #open} does. It
   * suits a resource on the class path. The stream is read to its end and not closed. Time and
   * memory are linear in the bytes that it delivers, whatever its header claims.
   *
   * @throws IllegalArgumentException if the key codec's type is primitive
   * @throws IOException if the stream fails, or holds anything but one whole dictionary file that
   *     was written with these codecs
   */
  public static <K, V> FksFile<K, V> read(InputStream in, Codec<K> keyCodec, Codec<V> valueCodec)
      throws IOException {
    Objects.requireNonNull(in, "The stream is null, as it is for a resource that does not exist");
    return new FksFile<>(
        new FileOpener<>(
                "the streamed dictionary",
                keyCodec,
                valueCodec,
                /* verified= */ true,
                FileSettings.DEFAULT)
            .copy(in));
  }

  /**
   * Opens a file and checks only its header and its length: in constant time, unless it must be
   * copied to the heap. If the rest is damaged, a read may give a wrong answer or throw {@link
   * java.io.UncheckedIOException}, but never loops, reads outside the file or allocates more than
   * the file could hold.
   *
   * @throws IllegalArgumentException if the key codec's type is primitive
   * @throws IOException as {@link #open} does, except for damage behind the header
   */
  public static <K, V> FksFile<K, V> openUnverified(
      Path path, Codec<K> keyCodec, Codec<V> valueCodec) throws IOException {
    return new FksFile<>(
        new FileOpener<>(
                path.toString(), keyCodec, valueCodec, /* verified= */ false, FileSettings.DEFAULT)
            .open(path));
  }

  /** Returns the contents, or throws if the file is closed. */
  FileContents<K, V> contents() {
    FileContents<K, V> open = contents;
    if (open == null) {
      throw new IllegalStateException(name + " is closed");
    }
    return open;
  }

  /** Returns what a mutator throws, or throws if the file is closed. */
  UnsupportedOperationException readOnly() {
    contents();
    return new UnsupportedOperationException("A dictionary file is read-only");
  }

  /** Returns the key's value, or null, in time linear in the size of the key and the value. */
  @Override
  public @Nullable V get(@Nullable Object key) {
    FileContents<K, V> open = contents();
    FileRecord record = open.find(key);
    return record == null ? null : open.value(record);
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V defaultValue) {
    V value = get(key);
    return value == null ? defaultValue : value;
  }

  /** Returns whether the key is present, without decoding its value. */
  @Override
  public boolean containsKey(@Nullable Object key) {
    return contents().find(key) != null;
  }

  /** Returns whether some key has this value, decoding values until one does. */
  @Override
  public boolean containsValue(@Nullable Object value) {
    return values().contains(value);
  }

  @Override
  public int size() {
    return contents().header().layout().entries();
  }

  @Override
  public boolean isEmpty() {
    return size() == 0;
  }

  /** Returns the keys in the order written. Iterating them does not read the values. */
  @Override
  public Set<K> keySet() {
    return new FileSetView<>(this, FileContents::key, this::containsKey);
  }

  /** Returns the values in the order written. */
  @Override
  public Collection<V> values() {
    return new FileView<>(this, FileContents::value);
  }

  /** Returns the entries in the order written. Each is a copy, which outlives {@link #close}. */
  @Override
  public Set<Entry<K, V>> entrySet() {
    return new FileSetView<>(
        this,
        (open, record) -> new FileEntry<>(open.key(record), open.value(record)),
        this::containsEntry);
  }

  private boolean containsEntry(@Nullable Object object) {
    if (!(object instanceof Entry<?, ?> entry)) {
      return false;
    }
    V value = get(entry.getKey());
    return value != null && Objects.deepEquals(value, entry.getValue());
  }

  /** Returns the figures of the file's index, in constant time. A file has no overflow keys. */
  public DictionaryStats stats() {
    FileHeader header = contents().header();
    FileLayout layout = header.layout();
    return new DictionaryStats(
        layout.entries(), layout.buckets(), header.slots(), header.draws(), 0);
  }

  /**
   * Unmaps the file at once on JDK 22 and later, if both codecs are built in. Otherwise it drops
   * the mapping, which the garbage collector then releases. Reads in progress finish or throw
   * {@link IllegalStateException}. Closing again does nothing.
   */
  @Override
  public void close() {
    FileContents<K, V> open = contents;
    contents = null;
    if (open != null) {
      open.close();
    }
  }

  @Override
  public boolean equals(@Nullable Object object) {
    contents();
    return object == this || (object instanceof Map<?, ?> map && entrySet().equals(map.entrySet()));
  }

  @Override
  public int hashCode() {
    return entrySet().hashCode();
  }

  /** Returns all entries, in the form of {@code java.util}'s maps. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    entrySet().forEach(entry -> text.add(entry.toString()));
    return text.toString();
  }

  @Override
  public V put(K key, V value) {
    throw readOnly();
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> map) {
    throw readOnly();
  }

  @Override
  public V putIfAbsent(K key, V value) {
    throw readOnly();
  }

  @Override
  public V remove(@Nullable Object key) {
    throw readOnly();
  }

  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    throw readOnly();
  }

  @Override
  public V replace(K key, V value) {
    throw readOnly();
  }

  @Override
  public boolean replace(K key, V oldValue, V newValue) {
    throw readOnly();
  }

  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    throw readOnly();
  }

  @Override
  public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    throw readOnly();
  }

  @Override
  public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    throw readOnly();
  }

  @Override
  public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    throw readOnly();
  }

  @Override
  public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
    throw readOnly();
  }

  @Override
  public void clear() {
    throw readOnly();
  }
}
