package io.unihash.perfect.internal.file;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a map reads: one open file, or the shards of a dictionary. */
public interface OpenDictionary<K, V> {
  /** Returns what messages call it. */
  String name();

  /** Returns its header or manifest, which through their checksums stand for every byte. */
  Object version();

  /** Returns its files, of which there is at least one. */
  List<OpenFile<K, V>> files();

  /** Returns the value of a key, or null. */
  @Nullable V get(@Nullable Object key);

  /** Returns whether a key is there, without decoding its value. */
  boolean contains(@Nullable Object key);

  /** Returns the number of entries, in constant time. */
  long count();
}
