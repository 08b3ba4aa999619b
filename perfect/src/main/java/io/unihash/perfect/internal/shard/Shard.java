package io.unihash.perfect.internal.shard;

import io.unihash.perfect.Codec;
import io.unihash.perfect.internal.file.Header;
import io.unihash.perfect.internal.file.OpenFile;
import io.unihash.perfect.internal.file.Opener;
import io.unihash.perfect.internal.file.Settings;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;

/**
 * What a manifest says of one file.
 *
 * @param checksum the one that ends the file's header
 */
public record Shard(String name, long length, int entries, int checksum) implements Serializable {
  /** Returns the line of a finished file. */
  public static Shard of(String name, Header header) {
    return new Shard(name, header.fileLength(), header.layout().entries(), header.checksum());
  }

  /** Opens a file, and throws unless it is this shard. */
  public <K, V> OpenFile<K, V> open(
      Path path, Codec<K> keyCodec, Codec<V> valueCodec, boolean verified) throws IOException {
    OpenFile<K, V> file =
        new Opener<>(path.toString(), keyCodec, valueCodec, verified, Settings.DEFAULT).open(path);
    if (!equals(of(name, file.header()))) {
      file.close();
      throw new IOException(
          path + " is a dictionary file, but not the shard that the manifest names");
    }
    return file;
  }
}
