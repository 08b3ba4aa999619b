package io.unihash.perfect.internal.shard;

import io.unihash.perfect.Codec;
import io.unihash.perfect.internal.file.OpenDictionary;
import io.unihash.perfect.internal.file.OpenFile;
import java.io.IOException;
import java.io.Serial;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The open files of one version of a sharded dictionary. Immutable. */
public final class OpenShards<K, V> implements OpenDictionary<K, V> {
  /** The newest manifest names a shard that is not there. */
  public static final class Missing extends NoSuchFileException {
    @Serial private static final long serialVersionUID = 1;

    Missing(@Nullable String file) {
      super(file, null, "this shard is missing");
    }
  }

  private final String name;
  private final Manifest manifest;
  private final Router router;
  private final long count;
  private final List<OpenFile<K, V>> files;

  private OpenShards(String name, Manifest manifest, List<OpenFile<K, V>> files) {
    this.name = name;
    this.manifest = manifest;
    this.router = manifest.router();
    this.count = manifest.entries();
    this.files = List.copyOf(files);
  }

  /**
   * Opens every shard of the newest version, and starts again if a commit removes one meanwhile.
   */
  public static <K, V> OpenShards<K, V> open(
      Path directory, Codec<K> keyCodec, Codec<V> valueCodec, boolean verified) throws IOException {
    Store store = new LocalStore(directory);
    while (true) {
      Manifest manifest = Manifest.latest(store);
      List<OpenFile<K, V>> files = new ArrayList<>();
      try {
        for (String shard : manifest.shardNames()) {
          files.add(
              manifest.openShard(
                  files.size(), directory.resolve(shard), keyCodec, valueCodec, verified));
        }
        return new OpenShards<>(directory.toString(), manifest, files);
      } catch (NoSuchFileException missing) {
        if (Manifest.latest(store).equals(manifest)) {
          throw new Missing(missing.getFile());
        }
      } finally {
        if (files.size() < manifest.shards().size()) {
          files.forEach(OpenFile::close);
        }
      }
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Object version() {
    return manifest;
  }

  @Override
  public List<OpenFile<K, V>> files() {
    return files;
  }

  @Override
  public long count() {
    return count;
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    byte[] encoded = files.get(0).encodeQuery(key);
    return encoded == null ? null : files.get(router.shardOf(encoded)).valueOf(encoded);
  }

  @Override
  public boolean contains(@Nullable Object key) {
    byte[] encoded = files.get(0).encodeQuery(key);
    return encoded != null && files.get(router.shardOf(encoded)).find(encoded) != null;
  }
}
