package io.unihash.perfect;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * One version of a dictionary on disk: a file, a directory of shards, or a {@linkplain
 * ReloadingDictionary#snapshot snapshot}. Each is a read-only map that behaves as {@link FksFile}
 * describes.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public sealed interface FileDictionary<K, V> extends Map<K, V>, Closeable
    permits FksFile, ShardedFksFile, Snapshot {
  /**
   * Opens a file as {@link FksFile#open} does, or a directory as {@link ShardedFksFile#open} does,
   * in time linear in its size.
   *
   * @throws IllegalArgumentException if the key codec's type is primitive
   * @throws IOException if it is missing or damaged, or for another reason of those methods
   */
  static <K, V> FileDictionary<K, V> open(Path path, Codec<K> keyCodec, Codec<V> valueCodec)
      throws IOException {
    return Files.isDirectory(path)
        ? ShardedFksFile.open(path, keyCodec, valueCodec)
        : FksFile.open(path, keyCodec, valueCodec);
  }

  /**
   * Returns the number of entries in constant time, also where {@link #size} cannot.
   *
   * @throws IllegalStateException if the dictionary is closed
   */
  long count();

  /** Ends the use of this dictionary, and throws nothing. Closing again does nothing. */
  @Override
  void close();
}
