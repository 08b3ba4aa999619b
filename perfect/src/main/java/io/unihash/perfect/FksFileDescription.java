package io.unihash.perfect;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a dictionary on disk says of itself: an immutable value. With the names, a program can open
 * a dictionary whose codecs it does not know, through codecs of its own that bear them.
 */
public final class FksFileDescription {
  private final String keyCodec;
  private final String valueCodec;
  private final long entries;
  private final long bytes;
  private final int files;

  FksFileDescription(String keyCodec, String valueCodec, long entries, long bytes, int files) {
    this.keyCodec = keyCodec;
    this.valueCodec = valueCodec;
    this.entries = entries;
    this.bytes = bytes;
    this.files = files;
  }

  /** Returns the {@linkplain Codec#name name} of the keys' codec. */
  public String keyCodec() {
    return keyCodec;
  }

  /** Returns the name of the values' codec. */
  public String valueCodec() {
    return valueCodec;
  }

  /** Returns the number of entries. */
  public long entries() {
    return entries;
  }

  /** Returns the length of the file, or of all shards together. */
  public long bytes() {
    return bytes;
  }

  /** Returns the number of shards, which is 1 for a plain file. */
  public int shards() {
    return files;
  }

  private List<Object> parts() {
    return List.of(keyCodec, valueCodec, entries, bytes, files);
  }

  /** Returns whether the other object is a description that says the same. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FksFileDescription that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  /** Returns the description on one line, for people to read. */
  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "%s to %s; entries: %,d; bytes: %,d; shards: %,d", parts().toArray());
  }
}
