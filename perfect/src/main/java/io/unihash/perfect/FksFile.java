package io.unihash.perfect;

import io.unihash.perfect.internal.file.DecodedEntry;
import io.unihash.perfect.internal.file.Header;
import io.unihash.perfect.internal.file.Layout;
import io.unihash.perfect.internal.file.OpenFile;
import io.unihash.perfect.internal.file.Opener;
import io.unihash.perfect.internal.file.RecordSpan;
import io.unihash.perfect.internal.file.Settings;
import io.unihash.perfect.internal.index.Figures;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.function.Predicate;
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
public final class FksFile<K, V> extends ReadOnlyMap<K, V> implements Map<K, V>, Closeable {
  /** The most entries that a file holds. */
  public static final int MAX_ENTRIES = Layout.MAX_ENTRIES;

  /** The longest encoding of a key: 16 MiB. */
  public static final int MAX_KEY_BYTES = Layout.MAX_KEY_BYTES;

  /** The longest encoding of a value: 1 GiB. */
  public static final int MAX_VALUE_BYTES = Layout.MAX_VALUE_BYTES;

  private final String name;

  /** Null once closed, so that the collector can release what a close could not. */
  private volatile @Nullable OpenFile<K, V> contents;

  FksFile(OpenFile<K, V> contents) {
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
    return new FksFileWriter<>(path, keyCodec, valueCodec, Settings.DEFAULT);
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
        new Opener<>(path.toString(), keyCodec, valueCodec, /* verified= */ true, Settings.DEFAULT)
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
        new Opener<>(
                "the streamed dictionary",
                keyCodec,
                valueCodec,
                /* verified= */ true,
                Settings.DEFAULT)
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
        new Opener<>(path.toString(), keyCodec, valueCodec, /* verified= */ false, Settings.DEFAULT)
            .open(path));
  }

  /** Returns the contents, or throws if the file is closed. */
  OpenFile<K, V> contents() {
    OpenFile<K, V> open = contents;
    if (open == null) {
      throw new IllegalStateException(name + " is closed");
    }
    return open;
  }

  @Override
  RuntimeException readOnly() {
    contents();
    return new UnsupportedOperationException("A dictionary file is read-only");
  }

  @Override
  boolean isSameValue(V stored, @Nullable Object query) {
    return Objects.deepEquals(stored, query);
  }

  /** Returns the key's value, or null, in time linear in the size of the key and the value. */
  @Override
  public @Nullable V get(@Nullable Object key) {
    return contents().get(key);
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

  /** Returns the keys in the order written. Iterating them does not read the values. */
  @Override
  public Set<K> keySet() {
    return new SetView<>(OpenFile::key, this::containsKey);
  }

  /** Returns the values in the order written. */
  @Override
  public Collection<V> values() {
    return new View<>(OpenFile::value);
  }

  /** Returns the entries in the order written. Each is a copy, which outlives {@link #close}. */
  @Override
  public Set<Entry<K, V>> entrySet() {
    return new SetView<>(
        (open, record) -> new DecodedEntry<>(open.key(record), open.value(record)),
        this::containsEntry);
  }

  /** Returns the figures of the file's index, in constant time. A file has no overflow keys. */
  public DictionaryStats stats() {
    Header header = contents().header();
    Layout layout = header.layout();
    return new DictionaryStats(
        layout.entries(), new Figures(layout.buckets(), header.slots(), header.draws(), 0));
  }

  /**
   * Unmaps the file at once on JDK 22 and later, if both codecs are built in. Otherwise it drops
   * the mapping, which the garbage collector then releases. Reads in progress finish or throw
   * {@link IllegalStateException}. Closing again does nothing.
   */
  @Override
  public void close() {
    OpenFile<K, V> open = contents;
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

  /**
   * One element for each record. It asks the file for its contents at every step, so it notices a
   * close and does not keep the mapping alive.
   */
  private class View<E> extends ReadOnlyCollection<E> {
    private final BiFunction<OpenFile<K, V>, RecordSpan, E> decoder;

    View(BiFunction<OpenFile<K, V>, RecordSpan, E> decoder) {
      contents();
      this.decoder = decoder;
    }

    @Override
    RuntimeException readOnly() {
      return FksFile.this.readOnly();
    }

    @Override
    Object owner() {
      return this instanceof Set<?> ? this : FksFile.this;
    }

    @Override
    int hashCodeOf(E element) {
      return DecodedEntry.contentHashCode(element);
    }

    @Override
    public int size() {
      return FksFile.this.size();
    }

    @Override
    public boolean contains(@Nullable Object object) {
      return stream().anyMatch(element -> Objects.deepEquals(element, object));
    }

    @Override
    public boolean containsAll(Collection<?> elements) {
      contents();
      return super.containsAll(elements);
    }

    @Override
    public Spliterator<E> spliterator() {
      return Spliterators.spliterator(iterator(), size(), characteristics());
    }

    @Override
    public Iterator<E> iterator() {
      return new Iterator<>() {
        private long position = contents().header().layout().recordsStart();
        private int done;

        @Override
        public boolean hasNext() {
          return done < size();
        }

        @Override
        public E next() {
          if (!hasNext()) {
            throw new NoSuchElementException();
          }
          OpenFile<K, V> open = contents();
          RecordSpan record = open.recordAt(position);
          position = record.end();
          done++;
          return decoder.apply(open, record);
        }

        @Override
        public void remove() {
          throw readOnly();
        }
      };
    }
  }

  /** The keys or the entries, whose membership is decided by a lookup. */
  private final class SetView<E> extends View<E> implements Set<E> {
    private final Predicate<@Nullable Object> membership;

    SetView(
        BiFunction<OpenFile<K, V>, RecordSpan, E> decoder, Predicate<@Nullable Object> membership) {
      super(decoder);
      this.membership = membership;
    }

    @Override
    public boolean contains(@Nullable Object object) {
      contents();
      return membership.test(object);
    }
  }
}
