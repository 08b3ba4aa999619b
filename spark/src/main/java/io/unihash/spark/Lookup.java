package io.unihash.spark;

import io.unihash.perfect.internal.shard.Manifest;
import java.io.IOException;
import java.io.Serial;
import org.apache.spark.sql.api.java.UDF1;
import org.jspecify.annotations.Nullable;

/** The function behind a lookup column. It carries its manifest, so a query keeps its version. */
final class Lookup implements UDF1<@Nullable Object, @Nullable Object> {
  @Serial private static final long serialVersionUID = 1;

  private final Directory directory;
  private final Manifest manifest;
  private final ColumnType keyType;
  private transient @Nullable CachedVersion version;

  Lookup(Directory directory, Manifest manifest) {
    this.directory = directory;
    this.manifest = manifest;
    this.keyType = ColumnType.ofCodec(manifest.keyCodec(), directory);
  }

  @Override
  public @Nullable Object call(@Nullable Object key) throws IOException {
    byte[] encoded = key == null ? null : keyType.encode(key);
    if (encoded == null) {
      return null;
    }
    if (version == null) {
      version = CachedVersion.of(directory, manifest);
    }
    return version.get(encoded, directory);
  }
}
